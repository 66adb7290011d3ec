/** The types of the fields that users write. */
import type { Accessor } from '../core/field/data.js'
import type { Ability } from '../core/typeclass/instances.js'

/**
 * One of the values that make up an `A`, with its options. `Lacks` lists the abilities that it
 * cannot supply, so that a builder which needs one does not compile.
 *
 * @example
 * const at: Field<{ at: Point }, 'hash' | 'compare'> = field(it => it.at, { using: eqBy<Point>(p => p.x) })
 */
export interface Field<A, Lacks extends Ability = never> {
  readonly _tag: 'eqby/mini/Field'
  /** For the type checker only. */
  readonly _types?: (a: A) => Lacks
}

/**
 * The options of a field, apart from `using`. The type parameter is for `eqby`, whose options print.
 *
 * @example
 * const newestFirst: FieldOptions<Date> = { desc: true, nulls: 'first' }
 */
export interface FieldOptions<_Value = unknown> {
  /** `false`: out of equality, hash and order. */
  readonly eq?: boolean | undefined
  /** `false`: compared but not hashed, as a mutable field should be. */
  readonly hash?: boolean | undefined
  /** Descending order. */
  readonly desc?: boolean | undefined
  /** Where `null` and `undefined` sort, in either direction. The default is `'last'`. */
  readonly nulls?: 'first' | 'last' | undefined
  /** Only `eqby` has this option. */
  readonly show?: never
  /** Only `eqby` has this option. */
  readonly format?: never
  /** Only `eqby` has this option. */
  readonly name?: never
  /** Only `eqby` has this option. */
  readonly rank?: never
}

/**
 * The values that `eqby/mini` can sort without a `using`.
 *
 * @example
 * const by = <T>(get: (t: T) => Orderable) => ordBy<T>(get)
 */
export type Orderable =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | { equals(other: never): boolean; compareTo(other: never): number }
  | { readonly _URI: unknown; readonly _A: Orderable } // newtype-ts
  | readonly Orderable[]

// The compiler prints `_Hint` in the first line of an error, where it gives the mend.

/**
 * What `eqBy` and `isEqual` take.
 *
 * @example
 * const fields: EqField<Employee>[] = [e => e.first, e => e.last]
 */
export type EqField<A, _Hint = never> = Accessor<A> | Field<A, 'hash' | 'compare'>

/**
 * What `hashBy` and `buildHashCode` take.
 *
 * @example
 * const fields: HashField<Employee>[] = [e => e.last, field(e => e.salary, { hash: false })]
 */
export type HashField<A, _Hint = never> = Accessor<A> | Field<A, 'compare'>

/**
 * What `ordBy` and `buildCompareTo` take.
 *
 * @example
 * const fields: OrdField<Employee>[] = [desc(e => e.salary), e => e.last]
 */
export type OrdField<A, _Hint = never> = Accessor<A, Orderable> | Field<A, 'hash'>
