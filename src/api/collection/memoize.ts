import { structural } from '../builder/structural.js'
import { operationsOf } from '../combinator/combine.js'
import { atLeast, check, checkOptions, FUNCTION } from '../../core/internal/check.js'
import { isObject, tagOf } from '../../core/internal/objects.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Equality, Hash } from '../../core/typeclass/instances.js'
import { hashIndependently } from '../../core/walk/hashing.js'
import { HASH_INSTANCE, Table } from './Table.js'

/** One cached call. The entries form a circular list, ordered by how recently they were used. */
class Entry {
  newer: Entry = this
  older: Entry = this
  isDropped = false
  result: unknown

  constructor(
    readonly args: readonly unknown[] = [],
    /**
     * It is stored, so that the entry can be dropped even if an argument has been mutated since.
     */
    readonly hash = 0,
  ) {}

  unlink(): void {
    this.newer.older = this.older
    this.older.newer = this.newer
    this.newer = this.older = this
  }
}

class Cache {
  private readonly table: Table<Entry>
  /** A sentinel between the oldest entry (`ends.newer`) and the newest (`ends.older`). */
  private readonly ends = new Entry()

  constructor(
    equals: Equality,
    private readonly max: number,
  ) {
    // An entry that is being dropped is matched only by identity, because its arguments may have
    // been mutated.
    const isSame = (a: Entry, b: Entry): boolean =>
      a === b || (!b.isDropped && equals(a.args, b.args))
    const instance = { equals: isSame, hash: (entry: Entry) => entry.hash }
    this.table = new Table('memoize', withShape(instance, { type: 'leaf' }))
  }

  /** The entry with the same arguments, if there is one. */
  find(wanted: Entry): Entry | undefined {
    const position = this.table.find(wanted)
    if (position < 0) return undefined
    const entry = this.table.keys[position] as Entry
    this.makeNewest(entry)
    return entry
  }

  add(entry: Entry): void {
    // The function may have called itself with the same arguments.
    this.makeNewest(this.table.keys[this.table.intern(entry)] as Entry)
    if (this.table.size > this.max) this.drop(this.ends.newer)
  }

  drop(entry: Entry): void {
    entry.isDropped = true
    entry.unlink()
    this.table.delete(entry)
  }

  clear(): void {
    while (this.table.size > 0) this.drop(this.ends.newer)
  }

  private makeNewest(entry: Entry): void {
    entry.unlink()
    entry.older = this.ends.older
    entry.newer = this.ends
    entry.older.newer = this.ends.older = entry
  }
}

/**
 * Other thenables are excluded, because calling `then` on one, such as a query builder, may start
 * its work.
 */
const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && (value instanceof Promise || tagOf(value) === 'Promise')

/**
 * Caches the results of a function by the value of its arguments. Beyond `max` results, the least
 * recently used one is dropped. Errors and rejected promises are not cached.
 *
 * @example
 * import { memoize } from 'eqby'
 *
 * interface Point { x: number; y: number }
 * const mirror = memoize((p: Point) => ({ x: p.y, y: p.x }), { max: 100 })
 * mirror({ x: 1, y: 2 }) === mirror({ x: 1, y: 2 }) // => true
 */
export function memoize<Args extends readonly unknown[], Result>(
  f: (this: void, ...args: Args) => Result,
  options: {
    /** A `Hash` of the list of arguments. The default is `structural()`. */
    readonly using?: Hash<NoInfer<Args>> | undefined
    /** The maximum number of results to keep. The default is 1,000. */
    readonly max?: number | undefined
  } = {},
): ((...args: Args) => Result) & { clear(): void } {
  check('memoize', 'the first argument', f, FUNCTION)
  checkOptions('memoize', options, { using: HASH_INSTANCE, max: atLeast(1) })
  const { equals, hash } = operationsOf('memoize', options.using ?? structural())
  const cache = new Cache(equals, options.max ?? 1000)
  function memoized(...args: Args): Result {
    const entry = new Entry(args, hashIndependently(hash, args))
    const known = cache.find(entry)
    if (known) return known.result as Result
    const result = (entry.result = f(...args))
    cache.add(entry)
    if (isPromise(result)) result.then(undefined, () => cache.drop(entry))
    return result
  }
  return Object.assign(memoized, { clear: () => cache.clear() })
}
