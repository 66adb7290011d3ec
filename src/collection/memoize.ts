import { structural } from '../builder/structural.js'
import { operationsOf } from '../combinator/combine.js'
import { check, checkOptions, FUNCTION, type Rule } from '../typeclass/check.js'
import type { Equality, Hash } from '../typeclass/instances.js'
import { isObject, tagOf } from '../typeclass/objects.js'
import { hashAfresh } from '../walk/hashing.js'
import { HASH_INSTANCE } from './Table.js'

/** One remembered call, in a ring that runs from the most recently used to the least. */
class Entry {
  newer: Entry = this
  older: Entry = this

  constructor(
    readonly args: readonly unknown[] = [],
    /** Kept, so that the entry can be dropped even if an argument has changed since. */
    readonly hash = 0,
    readonly result?: unknown,
  ) {}

  unlink(): void {
    this.newer.older = this.older
    this.older.newer = this.newer
    this.newer = this.older = this
  }
}

class Cache {
  private readonly byHash = new Map<number, Entry[]>()
  /** Stands between the two ends of the ring. */
  private readonly ends = new Entry()
  private size = 0

  constructor(
    private readonly equals: Equality,
    private readonly max: number,
  ) {}

  find(args: readonly unknown[], hash: number): Entry | undefined {
    const entry = this.byHash.get(hash)?.find(it => this.equals(it.args, args))
    if (entry) this.makeNewest(entry)
    return entry
  }

  add(entry: Entry): void {
    this.byHash.set(entry.hash, [entry, ...(this.byHash.get(entry.hash) ?? [])])
    this.makeNewest(entry)
    if (++this.size > this.max) this.drop(this.ends.newer)
  }

  drop(entry: Entry): void {
    if (entry.newer === entry) return
    const rest = this.byHash.get(entry.hash)!.filter(it => it !== entry)
    if (rest.length > 0) this.byHash.set(entry.hash, rest)
    else this.byHash.delete(entry.hash)
    entry.unlink()
    this.size--
  }

  clear(): void {
    while (this.size > 0) this.drop(this.ends.newer)
  }

  private makeNewest(entry: Entry): void {
    entry.unlink()
    entry.older = this.ends.older
    entry.newer = this.ends
    entry.older.newer = this.ends.older = entry
  }
}

const MAX: Rule = [
  'a whole number above 0, or Infinity',
  value => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
]

/** Any other thenable, such as a query builder, may start its work when it is asked. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && (value instanceof Promise || tagOf(value) === 'Promise')

/**
 * Remembers the results of a function by the value of its arguments. Past `max`, the least recently
 * used goes. An error or a rejected promise is not kept.
 *
 * @example
 * const route = memoize((from: Point, to: Point) => search(from, to), { max: 100 })
 */
export function memoize<Args extends readonly unknown[], Result>(
  f: (this: void, ...args: Args) => Result,
  options: {
    /** A `Hash` of the list of arguments. The default is `structural()`. */
    readonly using?: Hash<NoInfer<Args>> | undefined
    /** The default is 1,000. */
    readonly max?: number | undefined
  } = {},
): ((...args: Args) => Result) & { clear(): void } {
  check('memoize', 'the first argument', f, FUNCTION)
  checkOptions('memoize', options, { using: HASH_INSTANCE, max: MAX })
  const { equals, hash } = operationsOf('memoize', options.using ?? structural())
  const cache = new Cache(equals, options.max ?? 1000)
  function memoized(...args: Args): Result {
    const code = hashAfresh(hash, args)
    const known = cache.find(args, code)
    if (known) return known.result as Result
    const result = f(...args)
    const entry = new Entry(args, code, result)
    cache.add(entry)
    if (isPromise(result)) result.then(undefined, () => cache.drop(entry))
    return result
  }
  return Object.assign(memoized, { clear: () => cache.clear() })
}
