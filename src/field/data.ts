import type { Equality } from '../structural/adopt.js'
import { describe, isObject } from '../typeclass/check.js'
import type { Ability, Instance } from '../typeclass/instances.js'

export type Accessor<A, B = unknown> = (a: A) => B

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

/** The values that have a natural order. */
export type Orderable =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | ArrayBufferView
  | { compareTo(other: never): number }
  | readonly Orderable[]

export type ShowField<A> = Accessor<A> | Field<A, Ability>
export type EqField<A> = Accessor<A> | Field<A, 'hash' | 'compare'>
export type HashField<A> = Accessor<A> | Field<A, 'compare'>
export type OrdField<A> = Accessor<A, Orderable> | Field<A, 'hash'>

/** A field as the library holds it. */
export interface FieldData {
  readonly _tag: 'eqby/Field'
  readonly get: Accessor<unknown>
  /** The property that `get` reads, if it was made from a key. */
  readonly key?: string
  readonly using?: Instance
  readonly name?: string
  readonly eq: boolean
  readonly hash: boolean
  readonly show: boolean | ((value: unknown) => string)
  readonly rank: number
  readonly desc?: boolean
  readonly nulls?: 'first' | 'last'
  /** Set by `allFields`. */
  readonly automatic?: Automatic
  /** Set on every field but a bare accessor. */
  readonly support?: Support
}

/** The code that applies options. Fields bring it along, so a bundle with none has none of it. */
export interface Support {
  /** Checks that the fields have what a builder needs, and gives the fields to run. */
  readonly prepare: (where: string, declared: Fields, needs: readonly Ability[]) => Fields
  /** The compared fields, in groups of one rank, in the order in which equality takes them. */
  readonly ranksOf: (fields: Fields) => Fields[]
  readonly fieldEquals: (field: FieldData) => Equality
  readonly plainEquals: (fields: Fields, admits?: Equality) => Equality
}

export type Fields = readonly FieldData[]

export interface Automatic {
  readonly exclude: readonly string[]
  readonly getters: boolean
  /** Binds the automatic fields of a list to it, since its explicit fields replace some. */
  readonly bind: (fields: readonly FieldData[]) => readonly FieldData[]
}

export const bare = (get: Accessor<unknown>): FieldData => ({
  _tag: 'eqby/Field',
  get,
  eq: true,
  hash: true,
  show: true,
  rank: 0,
})

export const isField = (value: unknown): value is FieldData =>
  isObject(value) && (value as Partial<FieldData>)._tag === 'eqby/Field'

export function toField(where: string, value: unknown, position: number): FieldData {
  if (typeof value === 'function') return bare(value as Accessor<unknown>)
  if (isField(value)) return value
  throw new TypeError(
    `${where}: field ${position} is ${describe(value)}. Give an accessor, such as e => e.name.`,
  )
}

// Which fields take part in what. Hashing a subset of what equality reads keeps the two in step.
export const isCompared = (field: FieldData): boolean => field.eq
export const isHashed = (field: FieldData): boolean => field.eq && field.hash
/** Secret or masked. */
export const isConcealed = (field: FieldData): boolean => field.show !== true
export const isSecret = (field: FieldData): boolean => field.show === false
