import { structural } from '../builder/structural.js'
import { operationsOf } from '../combinator/combine.js'
import { atLeast, check, checkOptions, FUNCTION } from '../../core/internal/check.js'
import { isObject, tagOf } from '../../core/internal/objects.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Equality, Hash } from '../../core/typeclass/instances.js'
import { hashIndependently } from '../../core/walk/hashing.js'
import { HASH_INSTANCE, Table } from './Table.js'

/** One remembered call, in a ring that runs from the most recently used to the least. */
class Entry {
  newer: Entry = this
  older: Entry = this
  isDropped = false
  result: unknown

  constructor(
    readonly args: readonly unknown[] = [],
    /** Kept, so that the entry can be dropped even if an argument has changed since. */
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
  /** Stands between the two ends of the ring. */
  private readonly ends = new Entry()

  constructor(
    equals: Equality,
    private readonly max: number,
  ) {
    // One that is dropped is found by its identity alone, as its arguments may have changed.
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

/** Any other thenable, such as a query builder, may start its work when it is asked. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && (value instanceof Promise || tagOf(value) === 'Promise')

/**
 * Remembers the results of a function by the value of its arguments. Past `max`, the least recently
 * used goes. An error or a rejected promise is not kept.
 *
 * @example
 * const mirror = memoize((p: Point) => new Point(p.y, p.x), { max: 100 })
 * mirror(new Point(1, 2)) === mirror(new Point(1, 2)) // => true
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
