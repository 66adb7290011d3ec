import { firstPass, isUnranked, listEquals } from '../equality/listEquals.js'
import { hashFields } from '../equality/listHash.js'
import { type FieldData, type Fields, type Get, isField, lacks } from '../field/data.js'
import { parseFieldList } from '../field/FieldList.js'
import type {
  EqField,
  HashField,
  HashFieldHint,
  Hint,
  OrderHint,
  OrdField,
} from '../field/types.js'
import { compareFields } from '../order/list.js'
import type { Ability, Ordering } from '../typeclass/instances.js'
import { compareBases, compareGroups, falseIfPrivateIsMissing, mayEqual } from './rule.js'

type Listed = readonly (Get | FieldData)[]

/** The fields come anew on each call. Most lists need no preparing, and run as they are. */
function isReady(fields: readonly unknown[], needs: Ability): fields is Listed {
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]
    if (typeof field === 'function') continue
    if (!isField(field) || field.expand || !isUnranked(field) || lacks(field, needs)) return false
  }
  return fields.length > 0
}

/** Any other list is parsed as a builder's is, which also gives the error for a wrong one. */
const prepared = (where: string, fields: readonly unknown[], needs: Ability): Listed =>
  isReady(fields, needs) ? fields : parseFieldList(where, fields, [needs], {}).fields

/**
 * The body of an `equals` method. It is false for `null`, for primitives, and for other classes
 * unless both are `FlexiblyEqual`.
 *
 * @example
 * equals(other: unknown): boolean { return isEqual(this, other, e => e.first, e => e.last) }
 */
export function isEqual<A extends object>(
  self: A,
  other: unknown,
  ...fields: EqField<NoInfer<A>, Hint>[]
): boolean {
  if (!mayEqual(self, other)) return false
  const list = prepared('isEqual', fields, 'equals')
  try {
    if (list !== (fields as unknown)) return listEquals(list as Fields)(self, other)
    let rest = self === other || firstPass(list, self, other)
    while (typeof rest !== 'boolean') rest = rest.equals(rest.left, rest.right) && rest.next
    return rest
  } catch (error) {
    return falseIfPrivateIsMissing(error, self, list)
  }
}

/**
 * The body of a `hashCode` method. List the fields that `equals` lists, or fewer.
 *
 * @example
 * hashCode(): number { return buildHashCode(this, e => e.first, e => e.last) }
 */
export function buildHashCode<A extends object>(
  self: A,
  ...fields: HashField<NoInfer<A>, HashFieldHint>[]
): number {
  return hashFields(prepared('buildHashCode', fields, 'hash'), self)
}

/**
 * The body of a `compareTo` method. Objects that `isEqual` holds apart by class never give 0.
 *
 * @example
 * compareTo(other: Employee): number { return buildCompareTo(this, other, e => e.last) }
 */
export function buildCompareTo<A extends object>(
  self: A,
  other: A,
  ...fields: OrdField<NoInfer<A>, OrderHint>[]
): Ordering {
  const where = 'buildCompareTo'
  const list = prepared(where, fields, 'compare')
  if (mayEqual(self, other)) return compareFields(list, where, self, other)
  return (
    compareGroups(where, self, other) ||
    compareFields(list, where, self, other) ||
    compareBases(self, other)
  )
}
