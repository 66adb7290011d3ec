/**
 * Finds the path that an accessor follows by running it on a proxy. That is for engines that keep no
 * source text, such as Hermes.
 */
import { attempt } from '../internal/refusal.js'
import type { Get } from './data.js'
import { join, propertyOfGetter } from './path.js'

/** Stands for a call among the steps. */
const CALL = '()'

/** An accessor that walks a linked list would never stop. */
const MOST_READS = 64

/** Any use of an object but to read it, or to call a getter. */
const OTHER_TRAPS = ['has', 'ownKeys', 'getOwnPropertyDescriptor', 'getPrototypeOf', 'set']

interface Run {
  readonly steps: string[]
  /** Whether it did anything but to follow one chain. */
  hasStrayed: boolean
  /** What its last step gave. */
  found?: unknown
  /** What it returned, in an array. `undefined` if it threw. */
  result?: [unknown]
}

let isRunning = false

/** Runs an accessor on a chain of proxies. After `length` steps it finds `end`. */
function run(get: Get, length = Infinity, end?: unknown): Run {
  // An accessor may print its own `this`, and so ask for names in its turn, round a cycle.
  if (isRunning) throw new TypeError('eqby: this call only looked for a name. Let this error pass.')
  const it: Run = { steps: [], hasStrayed: false }
  function stray(): never {
    it.hasStrayed = true
    throw new TypeError('eqby: this accessor is no plain path.')
  }
  const chain: unknown[] = []
  let reads = 0
  // It may take a step twice, as `e.a == null ? undefined : e.a.b` does.
  function step(from: number, key: unknown): unknown {
    if (typeof key !== 'string' || (it.steps[from] ??= key) !== key || ++reads > MOST_READS) stray()
    if (from === chain.length)
      chain.push((it.found = from + 1 === length ? end : proxyAfter(from + 1)))
    return chain[from]
  }
  const proxyAfter = (count: number): object =>
    new Proxy(propertyOfGetter(it.steps[count - 1] ?? '') ? () => {} : {}, {
      ...Object.fromEntries(OTHER_TRAPS.map(trap => [trap, stray])),
      get: (_, key) => step(count, key),
      apply: (_, __, args) => step(count, args.length === 0 && CALL),
    })
  isRunning = true
  it.result = attempt(() => [get(proxyAfter(0))])
  isRunning = false
  return it
}

/** The properties that an accessor reads first, whether or not it is a plain path. */
export const firstReadsOf = (get: Get): string => run(get).steps.join('.')

/** A plain path reads one chain of properties, and gives back whatever it finds at the end. */
export function followPath(get: Get): string | undefined {
  const first = run(get)
  const { steps } = first
  const keepsTo = (it: Run, length: number): boolean =>
    !it.hasStrayed && it.steps.join() === steps.slice(0, length).join()
  const givesBack = (it: Run): boolean =>
    keepsTo(it, steps.length) && it.result !== undefined && it.result[0] === it.found
  // Where the chain breaks off, `a.b` throws and `a?.b` gives `undefined`. Neither has a fallback.
  const stopsAt = (length: number): boolean =>
    [undefined, null]
      .map(end => run(get, length, end))
      .every(it => keepsTo(it, length) && it.result?.[0] === undefined)
  const ends = [{}, undefined, null, 0, '', ' aB ', true, false]
  const isPlain =
    steps.length > 0 &&
    givesBack(first) &&
    ends.every(end => givesBack(run(get, steps.length, end))) &&
    steps.slice(1).every((_, i) => stopsAt(i + 1))
  if (!isPlain) return undefined
  return steps
    .map((key, i) => (steps[i + 1] === CALL ? propertyOfGetter(key)! : key))
    .filter(key => key !== CALL)
    .reduce(join, '')
}
