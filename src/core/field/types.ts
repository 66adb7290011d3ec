/**
 * The types of the fields that users write. The hint types exist only to appear in the first line
 * of a compile error, where they say how to fix it.
 */
import type { None, Some } from 'fp-ts/lib/Option.js'
import type { Ability } from '../typeclass/instances.js'
import type { Accessor } from './data.js'

/**
 * An accessor of `A` with its options. `Lacks` lists the operations that the field does not
 * support, so that passing it to a builder that needs one is a compile error.
 *
 * @example
 * import { eqBy, field, type Field } from 'eqby'
 *
 * interface Point { x: number }
 * interface Pin { at: Point }
 * const byX = eqBy<Point>(p => p.x)
 * const at: Field<Pin, 'hash' | 'compare'> = field((pin: Pin) => pin.at, { using: byX })
 * eqBy<Pin>(at).equals({ at: { x: 1 } }, { at: { x: 1 } }) // => true
 */
export interface Field<A, Lacks extends Ability = never> {
  readonly _tag: 'eqby/Field'
  /** For the type checker only. */
  readonly _types?: (a: A) => Lacks
}

/**
 * The values that have a natural order. Other libraries' types are recognized by their members.
 * Records are left out, because they sort by the names of their keys, which is seldom intended.
 *
 * @example
 * import { ordBy, type Orderable } from 'eqby'
 *
 * const by = <A>(get: (a: A) => Orderable) => ordBy<A>(get)
 * by((word: string) => word.length).compare('fig', 'apple') // => -1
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

// `_Hint` is unused. It is a type parameter so that the compiler prints it in errors.

/**
 * What `showBy` takes: any accessor or field.
 *
 * @example
 * import { showBy, type ShowField } from 'eqby'
 *
 * interface User { name: string; age: number }
 * const fields: ShowField<User>[] = [u => u.name, u => u.age]
 * showBy<User>(...fields).show({ name: 'Ada', age: 36 }) // => '{name = Ada, age = 36}'
 */
export type ShowField<A, _Hint = Hint> = Accessor<A> | Field<A, Ability>

/**
 * What `eqBy` takes: an accessor, or a field that has equality.
 *
 * @example
 * import { eqBy, type EqField } from 'eqby'
 *
 * interface User { id: number; name: string }
 * const fields: EqField<User>[] = [u => u.id]
 * eqBy<User>(...fields).equals({ id: 1, name: 'Ada' }, { id: 1, name: 'Bo' }) // => true
 */
export type EqField<A, _Hint = Hint> = Accessor<A> | Field<A, 'hash' | 'compare'>

/**
 * What `hashBy` and `derive` take: an accessor, or a field that has equality and a hash.
 *
 * @example
 * import { hashBy, type HashField } from 'eqby'
 *
 * interface User { id: number; name: string }
 * const fields: HashField<User>[] = [u => u.id]
 * const byId = hashBy<User>(...fields)
 * byId.hash({ id: 1, name: 'Ada' }) === byId.hash({ id: 1, name: 'Bo' }) // => true
 */
export type HashField<A, _Hint = HashFieldHint> = Accessor<A> | Field<A, 'compare'>

/**
 * What `ordBy` takes: an accessor or a field that has an order.
 *
 * @example
 * import { desc, ordBy, type OrdField } from 'eqby'
 *
 * interface User { name: string; age: number }
 * const oldestFirst: OrdField<User>[] = [desc(u => u.age), u => u.name]
 * ordBy<User>(...oldestFirst).compare({ name: 'Bo', age: 40 }, { name: 'Ada', age: 36 }) // => -1
 */
export type OrdField<A, _Hint = OrderHint> = Accessor<A, Orderable> | Field<A, 'hash'>
