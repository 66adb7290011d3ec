import { STRUCTURAL } from '../equality/structural.js'
import { isObject, isPlain, type Props } from '../internal/objects.js'
import { equalsKeyOf, KEYED_BY } from '../internal/protocol.js'
import { contains } from '../kind/contents.js'

function knowsBest(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return false
  return KEYED_BY in value || equalsKeyOf(value as Props, isPlain(value)) !== undefined
}

const isMatcher = (value: unknown): boolean =>
  isObject(value) && typeof (value as Props).asymmetricMatch === 'function'

/**
 * Makes `toEqual` and its kin in Vitest and Jest ask objects that have an `equals`. All other
 * values are left to the test runner, and so are those with a matcher such as `expect.any` inside.
 *
 * @example
 * expect.addEqualityTesters([equalityTester])
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  if (!knowsBest(a) || !knowsBest(b) || contains([a, b], isMatcher)) return undefined
  return STRUCTURAL.equals(a, b)
}
