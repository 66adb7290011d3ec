import { type FieldData, type Fields, type Get, isField, lacks } from '../field/data.js'
import { type Arguments, OPTION_RULES, type Options, parseFieldList } from '../field/FieldList.js'
import { compareFields } from '../field/listCompare.js'
import { firstPass, isUnranked, listEquals } from '../field/listEquals.js'
import { hashFields } from '../field/listHash.js'
import { sourceOf } from '../field/names.js'
import type {
  EqField,
  HashField,
  HashFieldHint,
  Hint,
  OrderHint,
  OrdField,
  ShowField,
} from '../field/types.js'
import type { Ability, Ordering } from '../typeclass/instances.js'
import { runShow } from '../view/runShow.js'
import { compareGroups, compareKinds, falseIfPrivateIsMissing, mayEqual } from './rule.js'

type Listed = readonly (Get | FieldData)[]

/** The fields come anew on each call. Most lists need no preparing, and run as they are. */
function isReady(fields: readonly unknown[], needs: Ability): fields is Listed {
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]
    if (typeof field === 'function') continue
    if (!isField(field) || !isUnranked(field) || lacks(field, needs)) return false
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
    compareKinds(self, other)
  )
}

/**
 * The body of a `toString` method. The options `name` and `style` may come before the fields.
 *
 * @example
 * toString(): string { return buildToString(this, e => e.first, e => e.last) }
 */
export function buildToString<A extends object>(
  self: A,
  ...fields: Arguments<ShowField<NoInfer<A>, Hint>, Omit<Options, 'cacheHash'>>
): string {
  const list = parseFieldList('buildToString', fields, [], {
    name: OPTION_RULES.name!,
    style: OPTION_RULES.style!,
  })
  // The accessors are new on each call, so a cycle is known by their text.
  return runShow(list, list.fields.map(field => sourceOf(field.get)).join())(self)
}
