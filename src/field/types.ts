/**
 * The types of the fields that users write. The texts in them do nothing but appear in the first
 * line of a compile error, where they say what is missing and the mend.
 */
import type { Ability, Untyped } from '../typeclass/instances.js'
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
  | { valueOf(): number | bigint }
  | { getHighBitsUnsigned(): number }
  | { readonly _bsontype: string; toHexString(): string }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | ReadonlySet<Orderable>
  | ReadonlyMap<Orderable, Orderable>
  | readonly Orderable[]

/** Any value but `void`. The compiler would take `{} | null | undefined` for `unknown`, which has it. */
type Something = string | number | bigint | boolean | symbol | object | null | undefined

/** The types that are found in an `A`. They let an accessor give one that is `unknown` or generic. */
type FoundIn<A> = A | A[keyof A] | Deeper<A, []>

type Deeper<A, Depth extends unknown[]> = Depth['length'] extends 3
  ? never
  : A extends string | number | bigint | boolean | symbol | Date
    ? never
    : A extends Iterable<infer Item>
      ? Item | Deeper<Item, [...Depth, 0]>
      : A extends () => infer Result
        ? Result
        : A[keyof A] | Deeper<A[keyof A], [...Depth, 0]>

/** The first signature makes the compiler give a body with no `return` the type `void`. */
type Returning<A, B> = Accessor<A, Untyped> & Accessor<A, B>

type Reader<A, Also> = Returning<A, Something | NoInfer<FoundIn<A>> | Also>

export type Hint = 'give an accessor that returns a value, such as e => e.name'
export type OrderHint =
  'give an accessor that returns a value with an order, or field(…, { using })'

// `Also` is a further type that an accessor may give. The compiler prints `_Hint`.
/* eslint-disable @typescript-eslint/no-unused-vars */
export type ShowField<A, _Hint, Also = never> = Reader<A, Also> | Field<A, Ability>
export type EqField<A, _Hint, Also = never> = Reader<A, Also> | Field<A, 'hash' | 'compare'>
export type HashField<A, _Hint, Also = never> = Reader<A, Also> | Field<A, 'compare'>
export type OrdField<A, _Hint> = Returning<A, Orderable> | Field<A, 'hash'>

type Problem<Lacks> = 'equals' extends Lacks
  ? 'equals is missing: give a using that has it, or { eq: false }'
  : Exclude<Ability, 'equals' | 'show'> extends Lacks
    ? 'hash and compare are missing: give a using that has them, or { hash: false } for the hash'
    : 'hash' extends Lacks
      ? 'a hash is missing: give a using that has one, or { hash: false }'
      : 'an order is missing: give a using that has compare'

/** A field that says what it lacks. */
export type FieldLacking<A, Lacks extends Ability> = [Lacks] extends [never]
  ? Field<A>
  : Field<A, Lacks> & { readonly note?: Problem<Lacks> }
