/** The internal form of a field, and the tests for which operations it takes part in. */
import { can, describe } from '../internal/check.js'
import { isObject, type Props } from '../internal/objects.js'
import type { Ability, Instance } from '../typeclass/instances.js'

/**
 * A pure function from a value to one of its parts.
 *
 * @example
 * import { type Accessor, eqBy } from 'eqby'
 *
 * interface User { id: number; name: string }
 * const id: Accessor<User, number> = u => u.id
 * eqBy<User>(id).equals({ id: 1, name: 'Ada' }, { id: 1, name: 'Bo' }) // => true
 */
export type Accessor<A, B = unknown> = (a: A) => B
export type Get = Accessor<unknown>

/**
 * An accessor made by `props` has a property with this name, which holds the key that the accessor
 * reads. That key cannot be parsed from the accessor's source text.
 */
export const KEY = '~eqby/key'

export const keyReadBy = (get: Get): string | undefined => (get as { [KEY]?: string })[KEY]

/** One accessor with its options, as it was declared. */
export interface FieldData {
  readonly _tag: 'eqby/Field'
  readonly get: Get
  /** The property that `get` reads, if it was made from a key. */
  readonly key?: string | number
  readonly using?: Instance
  readonly name?: string
  readonly eq: boolean
  readonly hash: boolean
  /** `false` makes the field a secret. A function is a mask: its result is printed instead. */
  readonly show: boolean | ((value: unknown) => string)
  readonly format?: (value: unknown) => string
  /** Equality compares fields of higher rank first. This never changes the result. */
  readonly rank: number
  readonly desc?: boolean
  readonly nulls?: 'first' | 'last'
  /** For a property of a codec or a value class: its declared name, which no option changes. */
  readonly prop?: string
  /** Whether outputs leave the field out although it is not a secret, as for a call to `super`. */
  readonly unprinted?: boolean
}

export type Fields = readonly FieldData[]

/** Shaped for the JIT: fields have the same properties in the same order, whatever their options. */
export const fieldOf = (get: Get, options: Partial<FieldData>): FieldData => ({
  _tag: 'eqby/Field',
  get,
  using: options.using,
  name: options.name,
  eq: options.eq ?? true,
  hash: options.hash ?? true,
  show: options.show ?? true,
  format: options.format,
  rank: options.rank ?? 0,
  desc: options.desc,
  nulls: options.nulls,
})

export const plainField = (get: Get): FieldData => fieldOf(get, {})

export const fieldForKey = (key: string | number): FieldData => ({
  ...plainField(value => (value as Props)[key]),
  key,
})

/** Returns a copy of the field with these options. An option that is `undefined` is ignored. */
export function withOptions(base: FieldData, options: object): FieldData {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  return { ...base, ...Object.fromEntries(given) }
}

export const isField = (value: unknown): value is FieldData =>
  isObject(value) && (value as Partial<FieldData>)._tag === 'eqby/Field'

export function toField(where: string, value: unknown, position: number): FieldData {
  if (typeof value === 'function') return plainField(value as Accessor<unknown>)
  if (isField(value)) return value
  throw new TypeError(
    `${where}: field ${position} is ${describe(value)}. Give an accessor, such as e => e.name.`,
  )
}

// Only compared fields are hashed, so equal values always have equal hashes.
export const isCompared = (field: Pick<FieldData, 'eq'>): boolean => field.eq
export const isHashed = (field: FieldData): boolean => field.eq && field.hash
export const isSecretOrMasked = (field: Pick<FieldData, 'show'>): boolean => field.show !== true
export const isSecret = (field: Pick<FieldData, 'show'>): boolean => field.show === false

/**
 * Whether the field handles `null` and `undefined` itself, without passing them to its instance.
 */
export const handlesNulls = (field: Pick<FieldData, 'using' | 'nulls'>): boolean =>
  field.using !== undefined && field.nulls !== undefined

/** Whether the field takes part in this operation, but its `using` has no method for it. */
export const lacks = (field: FieldData, ability: Ability): boolean =>
  field.using !== undefined &&
  !can(field.using, ability) &&
  (ability === 'hash' ? isHashed(field) : isCompared(field))
