import { areAccessors, firstPass, type Get } from '../builder/accessors.js'
import { plainEquals } from '../builder/runEquals.js'
import { parse, type Spec } from '../builder/spec.js'
import type { EqField } from '../field/data.js'
import { equals } from '../structural/equals.js'
import { falseForCounterfeit, mayEqual } from './rule.js'

const specFor = (count: number, ...fields: unknown[]): Spec =>
  parse('isEqual', fields.slice(0, count), ['equals'], {})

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
): boolean
// The fields are fixed parameters for the JIT, which then need not put them in an array.
export function isEqual(
  a: object,
  b: unknown,
  f0?: unknown,
  f1?: unknown,
  f2?: unknown,
  f3?: unknown,
  ...more: unknown[]
): boolean {
  if (!mayEqual(a, b)) return false
  const count = arguments.length - 2
  const bare =
    typeof f0 === 'function' &&
    (count < 2 || typeof f1 === 'function') &&
    (count < 3 || typeof f2 === 'function') &&
    (count < 4 || typeof f3 === 'function') &&
    (count < 5 || areAccessors(more))
  try {
    if (!bare) return plainEquals(specFor(count, f0, f1, f2, f3, ...more))(a, b)
    const pass =
      a === b || firstPass(a, b, f0 as Get, f1 as Get, f2 as Get, f3 as Get, more as Get[])
    if (typeof pass === 'boolean') return pass
    for (let i = 0; i < pass.length; i += 2) if (!equals(pass[i], pass[i + 1])) return false
    return true
  } catch (error) {
    return falseForCounterfeit(error, a, specFor(count, f0, f1, f2, f3, ...more))
  }
}
