import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'

/**
 * An `Eq` that also hashes. Its law: if `equals(a, b)`, then `hash(a) === hash(b)`. A hash is a
 * signed 32-bit integer. It may change between releases, so do not store it.
 *
 * @example
 * import { type Hash, hashBy } from 'eqby'
 *
 * type User = { id: number; name: string }
 * const byId: Hash<User> = hashBy<User>(u => u.id)
 * byId.hash({ id: 1, name: 'Ada' }) === byId.hash({ id: 1, name: 'Bo' }) // => true
 */
export interface Hash<A> extends Eq<A> {
  readonly hash: (a: A) => number
}

/**
 * An `Eq`, `Hash`, `Ord` and `Show` in one. `compare` returns 0 exactly when `equals` is true.
 *
 * @example
 * import { derive, type Derived } from 'eqby'
 *
 * type Point = { x: number; y: number }
 * const point: Derived<Point> = derive<Point>(p => p.x, p => p.y)
 * point.compare({ x: 1, y: 2 }, { x: 1, y: 3 }) // => -1
 */
export interface Derived<A> extends Hash<A>, Ord<A>, Show<A> {}

export type Ordering = -1 | 0 | 1

/**
 * The name of a method that an instance may have.
 *
 * @example
 * import { type Ability, ignoreCase } from 'eqby'
 *
 * const needed: Ability[] = ['equals', 'hash']
 * needed.every(name => name in ignoreCase) // => true
 */
export type Ability = 'equals' | 'hash' | 'compare' | 'show'

/**
 * The value type when the user names none. It is `any` so that `eqBy(e => e.first)` compiles under
 * `strict`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

/**
 * Any instance, whether it comes from eqby or from fp-ts.
 *
 * @example
 * import { type AnyInstance, arrayOf, ignoreCase } from 'eqby'
 *
 * const listOf = <I extends AnyInstance>(item: I) => arrayOf(item)
 * listOf(ignoreCase).equals(['a'], ['A']) // => true
 */
export type AnyInstance = Eq<Untyped> | Show<Untyped>

/** The internal type of an instance, used once the public signature has checked the value type. */
export type Instance = Partial<Derived<unknown>>

/**
 * The type of value that the instance `I` works on.
 *
 * @example
 * import { ignoreCase, type ValueOf } from 'eqby'
 *
 * const text: ValueOf<typeof ignoreCase> = 'a'
 * ignoreCase.equals(text, 'A') // => true
 */
export type ValueOf<I> = I extends Eq<infer A> ? A : I extends Show<infer A> ? A : never

/**
 * An instance for `A` that has the methods named in `K`. Combinators return this type.
 *
 * @example
 * import { arrayOf, type Having, ignoreCase } from 'eqby'
 *
 * const words: Having<'equals' | 'hash', readonly string[]> = arrayOf(ignoreCase)
 * words.equals(['a'], ['A']) // => true
 */
export type Having<K, A> = [Ability] extends [K]
  ? Derived<A>
  : ('equals' extends K ? Eq<A> : unknown) &
      ('hash' extends K ? Hash<A> : unknown) &
      ('compare' extends K ? Ord<A> : unknown) &
      ('show' extends K ? Show<A> : unknown)

/**
 * Identifies the walk that a call belongs to. A walk is a traversal that handles cycles, depth and
 * shared parts. eqby's operations pass this argument to the operations for a value's parts, so a
 * call without it comes from the user's code. It counts only if it is the `Query`, `Pass` or
 * `PartialHash` that is currently running (see `core/walk`). Any other argument is ignored.
 */
export type Walk = object

/**
 * Pass `walk` only if you AND the results together, because `true` may be provisional. See
 * `walkEquals`.
 */
export type Equality = (a: unknown, b: unknown, walk?: Walk) => boolean
export type Hashing = (value: unknown, walk?: Walk) => number
export type Comparer = (a: unknown, b: unknown) => Ordering
export type Printer = (value: unknown) => string

/**
 * The operations of an instance in their internal form: safe on cycles, with normalized results.
 */
export interface Operations {
  readonly equals: Equality
  readonly hash: Hashing
  readonly compare: Comparer
  readonly show: Printer
}

/** An object that has the named operations. */
export type Can<Name extends Ability> = Pick<Operations, Name>
export type Equivalence = Can<'equals' | 'hash'>
export type Relations = Can<'equals' | 'hash' | 'compare'>

export const ABILITIES: readonly Ability[] = ['equals', 'hash', 'compare', 'show']

export const sign = (n: number): Ordering => (n < 0 ? -1 : n > 0 ? 1 : 0)

/** Compares with JavaScript's own `<` and `>`. */
export const natural = <A>(a: A, b: A): Ordering => (a < b ? -1 : a > b ? 1 : 0)

/** The text that the compiler shows in its error when an instance lacks a required `hash`. */
export type HashHint = 'a hash is needed: use hashBy, derive or structural()'
