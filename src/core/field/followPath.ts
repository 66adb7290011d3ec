/**
 * Finds the path that an accessor reads by running it on a proxy. This is for engines that keep no
 * source text, such as Hermes.
 */
import { attempt } from '../internal/refusal.js'
import type { Get } from './data.js'
import { joinPath, propertyOfGetter } from './path.js'

/** The step that represents a method call. */
const CALL = '()'

/** Without a limit, an accessor that loops over a linked list would never stop. */
const MAX_READS = 64

/**
 * The proxy traps that a plain path never triggers, because it only reads properties and calls
 * `getX()` methods.
 */
const OTHER_TRAPS = ['has', 'ownKeys', 'getOwnPropertyDescriptor', 'getPrototypeOf', 'set']

interface Run {
  readonly steps: string[]
  /** Whether the accessor did anything other than follow one chain of properties. */
  hasLeftPath: boolean
  /** The proxy or sample value that the accessor received from its last step. */
  found?: unknown
  /** What the accessor returned, in an array, or `undefined` if it threw. */
  result?: [unknown]
}

let isRunning = false

/**
 * Runs an accessor on a chain of proxies. Step number `length` returns `end` in place of a proxy.
 */
function run(get: Get, length = Infinity, end?: unknown): Run {
  // An accessor may print its own `this`, which needs the field names again and would recurse
  // forever.
  if (isRunning) throw new TypeError('eqby: this call only looked for a name. Let this error pass.')
  const outcome: Run = { steps: [], hasLeftPath: false }
  function leavePath(): never {
    outcome.hasLeftPath = true
    throw new TypeError('eqby: this accessor is no plain path.')
  }
  const chain: unknown[] = []
  let reads = 0
  // An accessor may take a step twice, as `e.a == null ? undefined : e.a.b` does.
  function step(from: number, key: unknown): unknown {
    if (typeof key !== 'string' || (outcome.steps[from] ??= key) !== key || ++reads > MAX_READS)
      leavePath()
    if (from === chain.length)
      chain.push((outcome.found = from + 1 === length ? end : proxyAfter(from + 1)))
    return chain[from]
  }
  const proxyAfter = (count: number): object =>
    new Proxy(propertyOfGetter(outcome.steps[count - 1] ?? '') ? () => {} : {}, {
      ...Object.fromEntries(OTHER_TRAPS.map(trap => [trap, leavePath])),
      get: (_, key) => step(count, key),
      apply: (_, __, args) => step(count, args.length === 0 && CALL),
    })
  isRunning = true
  outcome.result = attempt(() => [get(proxyAfter(0))])
  isRunning = false
  return outcome
}

/** The properties that an accessor reads first, whether or not it is a plain path. */
export const firstReadsOf = (get: Get): string => run(get).steps.join('.')

/**
 * Returns the path of an accessor if it is a plain path: it reads one chain of properties, and
 * returns whatever is at the end unchanged. The accessor is run again with several sample values at
 * the end of the chain, to detect a default such as `?? 0` or a conversion such as `.trim()`.
 */
export function followPath(get: Get): string | undefined {
  const first = run(get)
  const { steps } = first
  const followsSteps = (outcome: Run, length: number): boolean =>
    !outcome.hasLeftPath && outcome.steps.join() === steps.slice(0, length).join()
  const returnsEnd = (outcome: Run): boolean =>
    followsSteps(outcome, steps.length) &&
    outcome.result !== undefined &&
    outcome.result[0] === outcome.found
  // At a nullish link, `a.b` throws and `a?.b` returns `undefined`. Any other result is a fallback.
  const stopsAt = (length: number): boolean =>
    [undefined, null]
      .map(end => run(get, length, end))
      .every(outcome => followsSteps(outcome, length) && outcome.result?.[0] === undefined)
  const sampleEnds = [{}, undefined, null, 0, '', ' aB ', true, false]
  const isPlain =
    steps.length > 0 &&
    returnsEnd(first) &&
    sampleEnds.every(end => returnsEnd(run(get, steps.length, end))) &&
    steps.slice(1).every((_, i) => stopsAt(i + 1))
  if (!isPlain) return undefined
  return steps
    .map((key, i) => (steps[i + 1] === CALL ? propertyOfGetter(key)! : key))
    .filter(key => key !== CALL)
    .reduce(joinPath, '')
}
