/** Searches the samples for values that break a law, shrinks them, and reports them in an error. */
import { isObject } from '../core/internal/objects.js'
import { containsSecret } from '../core/print/secrets/index.js'
import type { Ability, Instance, Printer } from '../core/typeclass/instances.js'
import { type Law, LAWS, type Subject } from './laws.js'
import type { Sample } from './samples.js'
import { watchedCopy } from './watchedCopy.js'

export interface LawCheck {
  readonly where: string
  readonly subject: Subject<unknown>
  readonly abilities: readonly Ability[]
  readonly show: Printer
  /** The instance under test. It is used only to find out which values hold secrets. */
  readonly instance?: Instance
  /** Laws to check in addition to the standard ones. */
  readonly laws?: readonly Law[]
}

/**
 * Returns the same operations, but taking indexes into the pool. They cache their results, because
 * each pair occurs in many triples.
 */
function withCachedResults(subject: Subject<unknown>, pool: readonly Sample[]): Subject<number> {
  const cached = <R>(operation: (a: unknown, b: unknown) => R): ((i: number, j?: number) => R) => {
    const results = new Array<[R] | undefined>(pool.length ** 2).fill(undefined)
    return (i, j = 0) =>
      (results[i * pool.length + j] ??= [operation(pool[i]!.value, pool[j]!.value)])[0]
  }
  const { equals, hash, compare, show } = subject
  return {
    equals: cached(equals),
    hash: cached(hash),
    compare: cached(compare),
    show: cached(show),
  }
}

/**
 * Returns `undefined` if the law holds. An operation that throws breaks the law, with that error as
 * the `cause`.
 */
function violationOf<A>(law: Law, subject: Subject<A>, a: A, b: A, c: A): ErrorOptions | undefined {
  try {
    return law.holds(subject, a, b, c) ? undefined : {}
  } catch (cause) {
    return { cause }
  }
}

const violationBySamples = (
  law: Law,
  { subject }: LawCheck,
  [a, b, c]: readonly Sample[],
): ErrorOptions | undefined => violationOf(law, subject, a?.value, b?.value, c?.value)

function findCounterexample(
  law: Law,
  lawCheck: LawCheck,
  pool: readonly Sample[],
  cachedSubject: Subject<number>,
): Sample[] | undefined {
  const upTo = (position: number): number => (law.arity >= position ? pool.length : 1)
  for (let i = 0; i < pool.length; i++) {
    for (let j = 0; j < upTo(2); j++) {
      for (let k = 0; k < upTo(3); k++) {
        const broken = law.repeats
          ? violationBySamples(law, lawCheck, [pool[i]!, pool[j]!])
          : violationOf(law, cachedSubject, i, j, k)
        if (broken) return [i, j, k].slice(0, law.arity).map(at => pool[at]!)
      }
    }
  }
  return undefined
}

/** Yields each way to make one sample smaller. Twins shrink together, so that they stay identical. */
function* smallerSamples(samples: readonly Sample[]): Iterable<Sample[]> {
  for (const { origin } of samples) {
    const streams = samples.map(it =>
      it.origin === origin ? it.shrink?.()[Symbol.iterator]() : undefined,
    )
    for (;;) {
      const steps = streams.map(stream => stream?.next())
      if (!steps.some(Boolean) || steps.some(step => step?.done)) break
      yield samples.map((sample, i) => (steps[i]?.value as Sample | undefined) ?? sample)
    }
  }
}

const MAX_SHRINKS = 5000

function shrink(law: Law, lawCheck: LawCheck, found: Sample[]): Sample[] {
  let best = found
  let tries = 0
  for (let improved = true; improved;) {
    improved = false
    for (const candidate of smallerSamples(best)) {
      if (++tries > MAX_SHRINKS) return best
      improved = violationBySamples(law, lawCheck, candidate) !== undefined
      if (!improved) continue
      best = candidate
      break
    }
  }
  return best
}

function failure(law: Law, lawCheck: LawCheck, samples: readonly Sample[]): Error {
  const violation = violationBySamples(law, lawCheck, samples) ?? {}
  const lines = samples.map(({ value }, i) => `  ${'abc'[i]} = ${lawCheck.show(value)}`)
  // An error may quote the value that caused it.
  const options = samples.some(({ value }) => containsSecret(value, lawCheck.instance))
    ? {}
    : violation
  if ('cause' in violation) {
    lines.push(
      `It threw ${'cause' in options ? String(options.cause) : 'an error, which is withheld as it may hold a secret.'}`,
    )
  }
  return new Error(
    [
      `${lawCheck.where}: ${law.name} is broken. The law: ${law.statement}. It fails for`,
      ...lines,
    ].join('\n'),
    options,
  )
}

/**
 * Returns a copy of the sample, if the copy works and is equal to it. A short list of samples may have
 * no equal pair to test the laws on.
 */
function twinOf({ value }: Sample, { subject, abilities }: LawCheck): Sample[] {
  if (!isObject(value) || !abilities.includes('equals')) return []
  const copy = Array.isArray(value) ? [...(value as unknown[])] : watchedCopy(value)
  try {
    for (const ability of abilities) subject[ability](copy, value)
    return subject.equals(value, copy) && subject.equals(copy, value) ? [{ value: copy }] : []
  } catch {
    // The copy lacks `#private` fields and the internal state of built-ins, so an operation may throw.
    return []
  }
}

export function checkLaws(lawCheck: LawCheck, pools: readonly Sample[][]): void {
  const laws = [...LAWS, ...(lawCheck.laws ?? [])].filter(law =>
    lawCheck.abilities.includes(law.needs),
  )
  for (const given of pools) {
    const listed = given.filter(sample => !sample.shrink).slice(0, 20)
    const pool = [...given, ...listed.flatMap(sample => twinOf(sample, lawCheck))]
    const cachedSubject = withCachedResults(lawCheck.subject, pool)
    for (const law of laws) {
      const found = findCounterexample(law, lawCheck, pool, cachedSubject)
      if (found) throw failure(law, lawCheck, shrink(law, lawCheck, found))
    }
  }
  if (new Set(pools.flat().map(sample => sample.value)).size < 2) {
    throw new TypeError(
      `${lawCheck.where}: too few samples to test anything. Give at least two distinct values.`,
    )
  }
}
