import { equals } from '../structural/equals.js'
import { CUSTOM, kindOf } from '../structural/kind.js'
import { KEYED_BY } from '../structural/protocol.js'
import { isObject } from '../typeclass/check.js'

const knowsBest = (value: unknown): boolean =>
  isObject(value) && (kindOf(value) === CUSTOM || KEYED_BY in value)

/**
 * Makes `toEqual` and its kin in Vitest and Jest ask objects that have an `equals`. All other
 * values are left to the test runner.
 *
 * @example
 * expect.addEqualityTesters([equalityTester])
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return knowsBest(a) && knowsBest(b) ? equals(a, b) : undefined
}
