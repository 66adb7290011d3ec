import { STRUCTURAL } from '../structural/rules.js'
import { isObject, isPlain, type Props } from '../typeclass/objects.js'
import { equalsKeyOf, KEYED_BY } from '../typeclass/protocol.js'

function knowsBest(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return false
  return KEYED_BY in value || equalsKeyOf(value as Props, isPlain(value)) !== undefined
}

/**
 * Makes `toEqual` and its kin in Vitest and Jest ask objects that have an `equals`. All other
 * values are left to the test runner.
 *
 * @example
 * expect.addEqualityTesters([equalityTester])
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return knowsBest(a) && knowsBest(b) ? STRUCTURAL.equals(a, b) : undefined
}
