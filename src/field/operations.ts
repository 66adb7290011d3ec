/** Equality, hash and order for the value of one field, with its options applied. */
import { compareOf, type Equality, equalsOf, type Hashing, hashOf } from '../structural/adopt.js'
import type { Comparer } from '../structural/compare.js'
import { hashIdentity } from '../structural/hash.js'
import { shapeOf } from '../structural/own.js'
import type { Ordering } from '../typeclass/instances.js'
import { refusal, refused } from '../typeclass/refusal.js'
import type { FieldData } from './data.js'
import { labelOf } from './names.js'

/** Whether the field keeps `null` and `undefined` away from its instance. */
export const screensNulls = (field: FieldData): boolean =>
  field.using !== undefined && field.nulls !== undefined

export const equalsOrNull =
  (equals: Equality): Equality =>
  (x, y) =>
    x == null || y == null ? x === y : equals(x, y)

export const hashOrNull =
  (hash: Hashing): Hashing =>
  x =>
    x == null ? hashIdentity(x) : hash(x)

/** For two values of which one at least is nullish. `null` comes before `undefined`. */
export function compareNulls(x: unknown, y: unknown, nulls: 'first' | 'last' = 'last'): Ordering {
  if (x == null && y == null) return x === y ? 0 : x === null ? -1 : 1
  return (x == null) === (nulls === 'last') ? 1 : -1
}

export const fieldEquals = (field: FieldData): Equality =>
  screensNulls(field) ? equalsOrNull(equalsOf(field.using)) : equalsOf(field.using)

export const fieldHash = (field: FieldData): Hashing =>
  screensNulls(field) ? hashOrNull(hashOf(field.using)) : hashOf(field.using)

/** Puts the name of the innermost field on a refusal. Any other error passes unchanged. */
export function blame(error: unknown, where: string, label: () => string): unknown {
  const holds = refused(error)
  return holds ? refusal(`${where}: ${label()} holds ${holds}. Give it { using }.`) : error
}

export function fieldCompare(field: FieldData, index: number, where: string): Comparer {
  const { using, nulls, desc } = field
  const label = (): string => labelOf(field, index)
  const compare = compareOf(using)
  // Automatic fields are never null and name themselves, which saves a stack frame for each level.
  if (field.automatic && !desc) return compare
  // Another instance may have its own idea of null, such as that it equals the empty string.
  const placesNulls = !using || nulls !== undefined || shapeOf(using)?.nullable === true
  return (x, y) => {
    if (placesNulls && (x == null || y == null)) return compareNulls(x, y, nulls)
    try {
      return desc ? compare(y, x) : compare(x, y)
    } catch (error) {
      throw blame(error, where, label)
    }
  }
}
