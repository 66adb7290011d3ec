import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'

/**
 * An `Eq` that also hashes. Its law: if `equals(a, b)`, then `hash(a) === hash(b)`.
 * A hash is a signed 32-bit integer, and may change between releases: do not store it.
 *
 * @example
 * const byId: Hash<User> = hashBy(u => u.id)
 */
export interface Hash<A> extends Eq<A> {
  readonly hash: (a: A) => number
}

/**
 * All four instances in one. `compare` is 0 exactly when `equals` is true.
 *
 * @example
 * const user: Derived<User> = derive(u => u.id, u => u.email)
 */
export interface Derived<A> extends Hash<A>, Ord<A>, Show<A> {}

export type Ordering = -1 | 0 | 1

/**
 * The name of a method that an instance may have.
 *
 * @example
 * const lacking: Ability = 'hash'
 */
export type Ability = 'equals' | 'hash' | 'compare' | 'show'

/** The type of a value that nothing names: `eqBy(e => e.first)` must compile under `strict`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

/**
 * Any instance at all, ours or fp-ts's.
 *
 * @example
 * const listOf = <I extends AnyInstance>(item: I) => arrayOf(item)
 */
export type AnyInstance = Eq<Untyped> | Show<Untyped>

/** An instance as the library holds it, once the types at its edge have been checked. */
export type Instance = Partial<Derived<unknown>>

/**
 * The type of value that the instance `I` works on.
 *
 * @example
 * const text: ValueOf<typeof ignoreCase> = 'a'
 */
export type ValueOf<I> = I extends Eq<infer A> ? A : I extends Show<infer A> ? A : never

/**
 * The instance for `A` that has the abilities among the keys `K`. Combinators give this type.
 *
 * @example
 * const words: Having<'equals' | 'hash', readonly string[]> = arrayOf(ignoreCase)
 */
export type Having<K, A> = [Ability] extends [K]
  ? Derived<A>
  : ('equals' extends K ? Eq<A> : unknown) &
      ('hash' extends K ? Hash<A> : unknown) &
      ('compare' extends K ? Ord<A> : unknown) &
      ('show' extends K ? Show<A> : unknown)

/**
 * The walk that a call is part of. eqby's own operations hand it on to those of a value's parts. A
 * call without it comes from the user's code. It is the `Goal`, `Pass` or `Sketch` that the context
 * has open, so any other argument in its place counts as none.
 */
export type Walk = object

/** Only a caller that is unequal if these two are may hand on `walk`. See `walkEquals`. */
export type Equality = (a: unknown, b: unknown, walk?: Walk) => boolean
export type Hashing = (value: unknown, walk?: Walk) => number
export type Comparer = (a: unknown, b: unknown) => Ordering
export type Printer = (value: unknown) => string

/** The operations of an instance as the library runs them: safe on cycles, and with results in range. */
export interface Operations {
  readonly equals: Equality
  readonly hash: Hashing
  readonly compare: Comparer
  readonly show: Printer
}

export type Can<Name extends Ability> = Pick<Operations, Name>
export type Equivalence = Can<'equals' | 'hash'>
export type Relations = Can<'equals' | 'hash' | 'compare'>

export const ABILITIES: readonly Ability[] = ['equals', 'hash', 'compare', 'show']

export const sign = (n: number): Ordering => (n < 0 ? -1 : n > 0 ? 1 : 0)

export const natural = <A>(a: A, b: A): Ordering => (a < b ? -1 : a > b ? 1 : 0)

export type HashHint = 'a hash is needed: use hashBy, derive or structural()'
