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
 * const at: Field<{ at: Point }, 'hash' | 'compare'> = field(it => it.at, { using: eqBy<Point>(p => p.x) })
 */
export interface Field<A, Lacks extends Ability = never> {
  readonly _tag: 'eqby/Field'
  /** For the type checker only. */
  readonly _types?: (a: A) => Lacks
}

/**
 * The values that have a natural order. Other libraries' types are named by a member that they have.
 * A record sorts by the names of its keys, which is seldom meant, and so is left out.
 *
 * @example
 * const by = <A>(get: (a: A) => Orderable) => ordBy<A>(get)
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
  | { readonly _URI: unknown; readonly _A: Orderable } // newtype-ts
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

/**
 * What `showBy` takes: any accessor or field.
 *
 * @example
 * const columns: ShowField<Employee>[] = [e => e.first, e => e.last]
 */
export type ShowField<A, _Hint = Hint> = Accessor<A> | Field<A, Ability>

/**
 * What `eqBy` takes: an accessor, or a field that has equality.
 *
 * @example
 * const name: EqField<Employee>[] = [e => e.first, e => e.last]
 */
export type EqField<A, _Hint = Hint> = Accessor<A> | Field<A, 'hash' | 'compare'>

/**
 * What `hashBy` and `derive` take: an accessor, or a field that has equality and a hash.
 *
 * @example
 * const key: HashField<Employee>[] = [e => e.first, e => e.last]
 */
export type HashField<A, _Hint = HashFieldHint> = Accessor<A> | Field<A, 'compare'>

/**
 * What `ordBy` takes: an accessor or a field that has an order.
 *
 * @example
 * const byPay: OrdField<Employee>[] = [desc(e => e.salary), e => e.last]
 */
export type OrdField<A, _Hint = OrderHint> = Accessor<A, Orderable> | Field<A, 'hash'>
