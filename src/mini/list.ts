/** Equality, hash and order over a list of fields. All three read the same list, so they agree. */
import type { Get } from '../core/field/data.js'
import { can } from '../core/internal/check.js'
import { MINI_STRUCTURAL } from '../core/internal/shared.js'
import { compareNulls } from '../core/order/byType.js'
import { type Ability, type Instance, type Ordering, sign } from '../core/typeclass/instances.js'
import { compare } from './compare.js'
import { equals } from './equals.js'
import { hash, hashItems } from './hash.js'
import type { FieldOptions } from './types.js'

const TAG = 'eqby/mini/Field'

/** The internal form of a field. */
export interface FieldData extends FieldOptions {
  readonly _tag: typeof TAG
  readonly get: Get
  readonly using?: Instance | undefined
  /**
   * Set by `props`, and called by `desc`. It reverses each key separately, so that nulls stay last.
   */
  readonly descending?: () => FieldData
}

type Fields = readonly FieldData[]

export function toField(where: string, given: unknown): FieldData {
  if (typeof given === 'function') return { _tag: TAG, get: given as Get }
  if ((given as FieldData | undefined)?._tag === TAG) return given as FieldData
  throw new TypeError(`${where}: give an accessor, such as e => e.name, or a field from eqby/mini.`)
}

/** Wraps an instance as a field whose value is the whole object. */
export const wholeValueField = (using: Instance): FieldData => ({ _tag: TAG, get: a => a, using })

export const takesPart = (field: FieldData, ability: Ability): boolean =>
  field.eq !== false && (ability !== 'hash' || field.hash !== false)

export const lacks = ({ using }: FieldData, ability: Ability): boolean =>
  using !== undefined && !can(using, ability)

/**
 * Returns the fields that take part in an operation. It throws if the `using` of one lacks that
 * ability.
 */
export function fieldsFor(where: string, given: readonly unknown[], ability: Ability): Fields {
  if (given.length === 0) throw new TypeError(`${where}: give an accessor, such as e => e.name.`)
  const fields = given.map(it => toField(where, it)).filter(it => takesPart(it, ability))
  if (fields.some(it => lacks(it, ability))) {
    throw new TypeError(`${where}: an instance or a using has no ${ability}. Give it one that has.`)
  }
  return fields
}

export function sameFields(fields: Fields, a: unknown, b: unknown): boolean {
  if (a === b) return true
  for (const { get, using, nulls } of fields) {
    const left = get(a)
    const right = get(b)
    // With `nulls`, the instance never receives null or undefined.
    const bypassesUsing = nulls && (left == null || right == null)
    if (!(using && !bypassesUsing ? using.equals!(left, right) : equals(left, right))) return false
  }
  return true
}

export const hashFields = (fields: Fields, a: unknown): number =>
  hashItems(fields, ({ get, using, nulls }) => {
    const value = get(a)
    const bypassesUsing = nulls && value == null
    return using && !bypassesUsing ? using.hash!(value) : hash(value)
  })

export function compareFields(fields: Fields, a: unknown, b: unknown): Ordering {
  if (a === b) return 0
  for (const field of fields) {
    const order = compareValues(field, field.get(a), field.get(b))
    if (order !== 0) return order
  }
  return 0
}

function compareValues({ using, desc, nulls }: FieldData, a: unknown, b: unknown): Ordering {
  // `desc` does not move nulls. However, without the option `nulls`, a `using` other than
  // `structural()` or `nullable` receives them and orders them itself.
  const placesNulls = nulls || !using || MINI_STRUCTURAL in using
  if (placesNulls && (a == null || b == null)) return compareNulls(a, b, nulls)
  const left = desc ? b : a
  const right = desc ? a : b
  return using ? sign(using.compare!(left, right)) : compare(left, right)
}
