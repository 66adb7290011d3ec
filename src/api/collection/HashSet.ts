import type { Eq } from 'fp-ts/lib/Eq.js'
import { check, FUNCTION, ITERABLE } from '../../core/internal/check.js'
import { isObject } from '../../core/internal/objects.js'
import { KEYED_BY } from '../../core/internal/shared.js'
import type { Hash, HashHint } from '../../core/typeclass/instances.js'
import { KeyedCollection, normalized, type PrintMapper } from './KeyedCollection.js'

/**
 * The compiler prints `_Hint` in an error. HashMap.ts repeats this type, because a user's
 * declaration files could not name an imported one.
 */
type HashNeeded<A, _Hint> = Hash<A> & Eq<A>

/** A `Set`, a `HashSet`, or anything else that the native set methods take. */
interface SetLike<A> {
  keys(): Iterator<A>
}

/**
 * A mutable `Set` whose members are compared by a `Hash`. It keeps insertion order, and keeps the
 * first of equal members.
 *
 * @example
 * import { hashBy, HashSet } from 'eqby'
 *
 * interface Point { x: number; y: number }
 * const seen = new HashSet(hashBy<Point>(p => p.x, p => p.y), [{ x: 1, y: 2 }])
 * seen.has({ x: 1, y: 2 }) // => true
 */
export class HashSet<A> extends KeyedCollection<A, never> implements ReadonlySet<A> {
  constructor(hash: HashNeeded<A, HashHint>, items?: Iterable<A> | null) {
    super('HashSet', hash)
    if (items == null) return
    check('HashSet', 'the items', items, ITERABLE)
    for (const item of items) this.add(item)
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet'
  }

  add(item: A): this {
    this.table.intern(normalized(item))
    return this
  }

  values(): ReturnType<Set<A>['values']> {
    return this.iterate(item => item)
  }

  keys(): ReturnType<Set<A>['keys']> {
    return this.values()
  }

  entries(): ReturnType<Set<A>['entries']> {
    return this.iterate(item => [item, item])
  }

  [Symbol.iterator](): ReturnType<Set<A>['values']> {
    return this.values()
  }

  forEach(visit: (item: A, same: A, set: HashSet<A>) => void, thisArg?: unknown): void {
    check('HashSet.forEach', 'the callback', visit, FUNCTION)
    for (const item of this) visit.call(thisArg, item, item, this)
  }

  toJSON(): unknown {
    return [...this]
  }

  // The methods below belong to ReadonlySet since ES2025. They compare the members of both sets by
  // this set's Hash.

  union<B>(other: SetLike<B>): HashSet<A | B> {
    return this.#newSet([...this, ...this.#copyOf(other)])
  }

  intersection<B>(other: SetLike<B>): HashSet<A & B> {
    const that = this.#membershipOf(other)
    return this.#newSet([...this].filter(item => that.has(item)))
  }

  difference<B>(other: SetLike<B>): HashSet<A> {
    const that = this.#membershipOf(other)
    return this.#newSet([...this].filter(item => !that.has(item)))
  }

  symmetricDifference<B>(other: SetLike<B>): HashSet<A | B> {
    const that = this.#copyOf(other)
    return this.#newSet([...this.difference(that), ...that.difference(this)])
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.difference(other).size === 0
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return checked(other).size !== Infinity && this.#copyOf(other).isSubsetOf(this)
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.intersection(other).size === 0
  }

  /** @internal */
  protected toNative(shown: PrintMapper = it => it): object {
    return new Set(Array.from(this, shown))
  }

  #newSet<B>(items: Iterable<A>): HashSet<B> {
    return new HashSet(this[KEYED_BY].instance, items) as unknown as HashSet<B>
  }

  #copyOf(other: SetLike<unknown>): HashSet<A> {
    checked(other)
    return this.#newSet({ [Symbol.iterator]: () => other.keys() as Iterator<A> })
  }

  /**
   * Chooses the membership test for the other set: this set's Hash if the other's keys can be
   * listed, and otherwise the other's own `has`.
   */
  #membershipOf(other: SetLike<unknown>): { has(item: A): boolean } {
    const that = checked(other)
    const keys = that.size === Infinity ? undefined : tryToList(other)
    return keys ? this.#newSet<A>(keys as A[]) : that
  }
}

function checked(other: unknown): ReadonlySet<unknown> {
  // An array has `keys` too, but they are its indexes.
  check('HashSet', 'the other set', other, ['a set', it => isObject(it) && 'has' in it])
  return other as ReadonlySet<unknown>
}

function tryToList(set: SetLike<unknown>): unknown[] | undefined {
  try {
    return [...{ [Symbol.iterator]: () => set.keys() }]
  } catch {
    return undefined
  }
}
