/**
 * The types of the fields that users write. The hints do nothing but appear in the first line of
 * a compile error, where they give the mend.
 */
import type { None, Some } from 'fp-ts/lib/Option.js'
import type { Ability } from '../typeclass/instances.js'
import type { Accessor } from './data.js'

/**
 * One of the values that make up an `A`, with its options. `Lacks` lists the abilities that it
 * cannot supply, so that a builder which needs one does not compile.
 *
 * @example
 * const home: Field<Employee, 'hash' | 'compare'> = field(e => e.home, { using: eqHome })
 */
export interface Field<A, Lacks extends Ability = never> {
  readonly _tag: 'eqby/Field'
  /** For the type checker only. */
  readonly _types?: (a: A) => Lacks
}

/**
 * The values that have a natural order. Other libraries' types are named by a member that they have.
 * A record sorts by the names of its keys, which is seldom meant, and so is left out.
 */
export type Orderable =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | ArrayBufferView
  | RegExp
  | { readonly href: string; readonly searchParams: unknown }
  | { append(name: never, value: never): void; has(name: never): boolean }
  | { compareTo(other: never): number }
  | { cmp(other: never): number }
  | { comparedTo(other: never): number | null }
  | { compare(other: never): number }
  | { readonly _bsontype: 'Decimal128' }
  | { valueOf(): number | bigint }
  | { getHighBitsUnsigned(): number }
  | { readonly _bsontype: string; toHexString(): string }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | None
  | Some<Orderable>
  | ReadonlySet<Orderable>
  | ReadonlyMap<Orderable, Orderable>
  | readonly Orderable[]

export type Hint = 'give an accessor, such as e => e.name, or a field'
export type HashFieldHint =
  'give an accessor or a field. If a hash is missing: give a using that has one, or { hash: false }'
export type OrderHint =
  'give an accessor that returns a value with an order. If an order is missing: give a using that has compare'

// The compiler prints `_Hint`.
export type ShowField<A, _Hint> = Accessor<A> | Field<A, Ability>
export type EqField<A, _Hint> = Accessor<A> | Field<A, 'hash' | 'compare'>
export type HashField<A, _Hint> = Accessor<A> | Field<A, 'compare'>
export type OrdField<A, _Hint> = Accessor<A, Orderable> | Field<A, 'hash'>
