import type { Eq } from 'fp-ts/lib/Eq.js'
import { check, FUNCTION, ITERABLE, type Check } from '../../core/internal/check.js'
import { isObject } from '../../core/internal/objects.js'
import type { Hash, HashHint } from '../../core/typeclass/instances.js'
import { KeyedCollection, normalized, type PrintMapper } from './KeyedCollection.js'

/**
 * The compiler prints `_Hint` in an error. HashSet.ts repeats this type, because a user's
 * declaration files could not name an imported one.
 */
type HashNeeded<A, _Hint> = Hash<A> & Eq<A>

const ENTRY: Check = ['a [key, value] pair', isObject]

/**
 * A mutable `Map` whose keys are compared by a `Hash`. It keeps insertion order, and keeps the
 * first of equal keys.
 *
 * @example
 * import { hashBy, HashMap } from 'eqby'
 *
 * interface Point { x: number; y: number }
 * const names = new HashMap<Point, string>(hashBy<Point>(p => p.x, p => p.y))
 * names.set({ x: 0, y: 0 }, 'origin').get({ x: 0, y: 0 }) // => 'origin'
 */
export class HashMap<K, V> extends KeyedCollection<K, V> implements ReadonlyMap<K, V> {
  constructor(hash: HashNeeded<K, HashHint>, entries?: Iterable<readonly [K, V]> | null) {
    super('HashMap', hash)
    if (entries == null) return
    check('HashMap', 'the entries', entries, ITERABLE)
    for (const entry of entries) {
      check('HashMap', 'each entry', entry, ENTRY)
      this.set(entry[0], entry[1])
    }
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap'
  }

  get(key: K): V | undefined {
    const position = this.table.find(key)
    return position < 0 ? undefined : this.table.values[position]
  }

  set(key: K, value: V): this {
    const position = this.table.intern(normalized(key))
    this.table.values[position] = value
    return this
  }

  /**
   * Returns the value for the key. If there is none, it stores and returns the result of `compute`.
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    check('HashMap.getOrInsertComputed', 'the callback', compute, FUNCTION)
    const position = this.table.find(key)
    if (position >= 0) return this.table.values[position] as V
    // The callback may change the map, so the key is looked up again.
    const value = compute(normalized(key))
    this.set(key, value)
    return value
  }

  keys(): ReturnType<Map<K, V>['keys']> {
    return this.iterate(key => key)
  }

  values(): ReturnType<Map<K, V>['values']> {
    return this.iterate((_, position) => this.table.values[position])
  }

  entries(): ReturnType<Map<K, V>['entries']> {
    return this.iterate((key, position) => [key, this.table.values[position]])
  }

  [Symbol.iterator](): ReturnType<Map<K, V>['entries']> {
    return this.entries()
  }

  forEach(visit: (value: V, key: K, map: HashMap<K, V>) => void, thisArg?: unknown): void {
    check('HashMap.forEach', 'the callback', visit, FUNCTION)
    for (const [key, value] of this) visit.call(thisArg, value, key, this)
  }

  toJSON(): unknown {
    return [...this]
  }

  /** @internal */
  protected toNative(shownKey: PrintMapper = it => it, shownValue = shownKey): object {
    return new Map(Array.from(this, ([key, value]) => [shownKey(key), shownValue(value)]))
  }
}
