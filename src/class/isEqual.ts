import { areAccessors, firstPass, type Get } from '../builder/accessors.js'
import { plainEquals } from '../builder/runEquals.js'
import { parse, type Spec } from '../builder/spec.js'
import type { EqField } from '../field/data.js'
import type { Equality } from '../structural/adopt.js'
import { equals } from '../structural/equals.js'
import { falseForCounterfeit, mayEqual } from './rule.js'

/** The number of fields, the first four, and the rest. */
type Listed<R> = (
  count: number,
  f0: unknown,
  f1: unknown,
  f2: unknown,
  f3: unknown,
  more: unknown[],
) => R

const specFor: Listed<Spec> = (count, f0, f1, f2, f3, more) =>
  parse('isEqual', [f0, f1, f2, f3, ...more].slice(0, count), ['equals'], {})

const equalityFor: Listed<Equality> = (...listed) => plainEquals(specFor(...listed))

const recover = (error: unknown, self: object, ...listed: Parameters<Listed<void>>): false =>
  falseForCounterfeit(error, self, specFor(...listed))

const isBare: Listed<boolean> = (count, f0, f1, f2, f3, more) =>
  typeof f0 === 'function' &&
  (count < 2 || typeof f1 === 'function') &&
  (count < 3 || typeof f2 === 'function') &&
  (count < 4 || typeof f3 === 'function') &&
  (count < 5 || areAccessors(more))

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
// Shaped for the JIT: the fields are fixed parameters, and all that the usual call runs is just
// small enough for V8 to inline. The benchmark shows a severalfold loss when it is not.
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
  try {
    if (!isBare(count, f0, f1, f2, f3, more)) return equalityFor(count, f0, f1, f2, f3, more)(a, b)
    const pass =
      a === b || firstPass(a, b, f0 as Get, f1 as Get, f2 as Get, f3 as Get, more as Get[])
    if (typeof pass === 'boolean') return pass
    for (let i = 0; i < pass.length; i += 2) if (!equals(pass[i], pass[i + 1])) return false
    return true
  } catch (error) {
    return recover(error, a, count, f0, f1, f2, f3, more)
  }
}
