/** The types of the fields that users write. */
import type { Accessor } from '../core/field/data.js'
import type { Ability } from '../core/typeclass/instances.js'

/**
 * One of the values that make up an `A`, with its options. `Lacks` lists the abilities that it
 * cannot supply, so that a builder which needs one does not compile.
 *
 * @example
 * import { field, type Field, ignoreCase } from 'eqby/mini'
 *
 * const name: Field<{ name: string }> = field(user => user.name, { using: ignoreCase })
 */
export interface Field<A, Lacks extends Ability = never> {
  readonly _tag: 'eqby/mini/Field'
  /** For the type checker only. */
  readonly _types?: (a: A) => Lacks
}

/**
 * The options of a field, apart from `using`. The type parameter is unused, and exists to match
 * `eqby`, whose printing options need it.
 *
 * @example
 * import type { FieldOptions } from 'eqby/mini'
 *
 * const newestFirst: FieldOptions<Date> = { desc: true, nulls: 'first' }
 */
export interface FieldOptions<_Value = unknown> {
  /** `false` leaves the field out of equality, hash and order. */
  readonly eq?: boolean | undefined
  /** `false` compares the field but does not hash it, which suits a mutable field. */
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
 * import { ordBy, type Orderable } from 'eqby/mini'
 *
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

// In the types below, `_Hint` holds advice, which the compiler prints in the first line of an
// error.

/**
 * What `eqBy` and `isEqual` take.
 *
 * @example
 * import type { EqField } from 'eqby/mini'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const fields: EqField<Employee>[] = [e => e.first, e => e.last]
 */
export type EqField<A, _Hint = never> = Accessor<A> | Field<A, 'hash' | 'compare'>

/**
 * What `hashBy` and `buildHashCode` take.
 *
 * @example
 * import { field, type HashField } from 'eqby/mini'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const fields: HashField<Employee>[] = [e => e.last, field(e => e.salary, { hash: false })]
 */
export type HashField<A, _Hint = never> = Accessor<A> | Field<A, 'compare'>

/**
 * What `ordBy` and `buildCompareTo` take.
 *
 * @example
 * import { desc, type OrdField } from 'eqby/mini'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const fields: OrdField<Employee>[] = [desc(e => e.salary), e => e.last]
 */
export type OrdField<A, _Hint = never> = Accessor<A, Orderable> | Field<A, 'hash'>
