import { plainEquals, plainlyDiffer } from '../builder/runEquals.js'
import { parse } from '../builder/spec.js'
import type { Accessor, EqField } from '../field/data.js'
import { falseForCounterfeit, mayEqual } from './rule.js'

function byAllFields(self: object, other: unknown, fields: readonly unknown[]): boolean {
  const spec = parse('isEqual', fields, ['equals'], {})
  try {
    return plainEquals(spec)(self, other)
  } catch (error) {
    return falseForCounterfeit(error, self, spec)
  }
}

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
  ...fields: EqField<NoInfer<A>>[]
): boolean {
  return mayEqual(self, other) && byAllFields(self, other, fields)
}
