import { isObject } from '../core/internal/objects.js'
import { containsSecret } from '../core/print/secrets/index.js'
import type { Ability, Instance, Printer } from '../core/typeclass/instances.js'
import { type Law, LAWS, type Subject } from './laws.js'
import type { Sample } from './samples.js'
import { standIn } from './standIn.js'

export interface Trial {
  readonly where: string
  readonly subject: Subject<unknown>
  readonly abilities: readonly Ability[]
  readonly show: Printer
  /** The instance under test, for its secrets. */
  readonly instance?: Instance
  readonly laws?: readonly Law[]
}

/** The subject over positions in a pool, with results remembered: there are many triples. */
function remembering(subject: Subject<unknown>, pool: readonly Sample[]): Subject<number> {
  const remember = <R>(
    operation: (a: unknown, b: unknown) => R,
  ): ((i: number, j?: number) => R) => {
    const results = new Array<[R] | undefined>(pool.length ** 2).fill(undefined)
    return (i, j = 0) =>
      (results[i * pool.length + j] ??= [operation(pool[i]!.value, pool[j]!.value)])[0]
  }
  const { equals, hash, compare, show } = subject
  return {
    equals: remember(equals),
    hash: remember(hash),
    compare: remember(compare),
    show: remember(show),
  }
}

/** `undefined` if the law holds. To throw is to break it. */
function breach<A>(law: Law, subject: Subject<A>, a: A, b: A, c: A): ErrorOptions | undefined {
  try {
    return law.holds(subject, a, b, c) ? undefined : {}
  } catch (cause) {
    return { cause }
  }
}

const breachBy = (
  law: Law,
  { subject }: Trial,
  [a, b, c]: readonly Sample[],
): ErrorOptions | undefined => breach(law, subject, a?.value, b?.value, c?.value)

function search(
  law: Law,
  trial: Trial,
  pool: readonly Sample[],
  quick: Subject<number>,
): Sample[] | undefined {
  const upTo = (place: number): number => (law.arity >= place ? pool.length : 1)
  for (let i = 0; i < pool.length; i++) {
    for (let j = 0; j < upTo(2); j++) {
      for (let k = 0; k < upTo(3); k++) {
        const broken = law.repeats
          ? breachBy(law, trial, [pool[i]!, pool[j]!])
          : breach(law, quick, i, j, k)
        if (broken) return [i, j, k].slice(0, law.arity).map(at => pool[at]!)
      }
    }
  }
  return undefined
}

/** Each way to make one sample smaller. Twins shrink in step, so that they stay twins. */
function* smaller(samples: readonly Sample[]): Iterable<Sample[]> {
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

const MOST_SHRINKS = 5000

function shrink(law: Law, trial: Trial, found: Sample[]): Sample[] {
  let best = found
  let tries = 0
  for (let improved = true; improved;) {
    improved = false
    for (const candidate of smaller(best)) {
      if (++tries > MOST_SHRINKS) return best
      improved = breachBy(law, trial, candidate) !== undefined
      if (!improved) continue
      best = candidate
      break
    }
  }
  return best
}

function failure(law: Law, trial: Trial, samples: readonly Sample[]): Error {
  const breached = breachBy(law, trial, samples) ?? {}
  const lines = samples.map(({ value }, i) => `  ${'abc'[i]} = ${trial.show(value)}`)
  // An error may quote the value that caused it.
  const options = samples.some(({ value }) => containsSecret(value, trial.instance)) ? {} : breached
  if ('cause' in breached) {
    lines.push(
      `It threw ${'cause' in options ? String(options.cause) : 'an error, which is withheld as it may hold a secret.'}`,
    )
  }
  return new Error(
    [
      `${trial.where}: ${law.name} is broken. The law: ${law.statement}. It fails for`,
      ...lines,
    ].join('\n'),
    options,
  )
}

/** A copy of a sample tries the laws on an equal pair, which a short list may lack. */
function twinOf({ value }: Sample, { subject, abilities }: Trial): Sample[] {
  if (!isObject(value) || !abilities.includes('equals')) return []
  const copy = Array.isArray(value) ? [...(value as unknown[])] : standIn(value)
  try {
    for (const ability of abilities) subject[ability](copy, value)
    return subject.equals(value, copy) && subject.equals(copy, value) ? [{ value: copy }] : []
  } catch {
    // Private fields and the insides of built-ins are not copied.
    return []
  }
}

export function checkLaws(trial: Trial, pools: readonly Sample[][]): void {
  const laws = [...LAWS, ...(trial.laws ?? [])].filter(law => trial.abilities.includes(law.needs))
  for (const given of pools) {
    const listed = given.filter(sample => !sample.shrink).slice(0, 20)
    const pool = [...given, ...listed.flatMap(sample => twinOf(sample, trial))]
    const quick = remembering(trial.subject, pool)
    for (const law of laws) {
      const found = search(law, trial, pool, quick)
      if (found) throw failure(law, trial, shrink(law, trial, found))
    }
  }
  if (new Set(pools.flat().map(sample => sample.value)).size < 2) {
    throw new TypeError(
      `${trial.where}: too few samples to test anything. Give at least two distinct values.`,
    )
  }
}
