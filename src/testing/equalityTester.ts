import { kindOf } from '../structural/kindOf.js'
import { SELF_EQUATING } from '../structural/kinds/instances.js'
import { STRUCTURAL } from '../structural/rules.js'
import { isObject } from '../typeclass/objects.js'
import { KEYED_BY } from '../typeclass/protocol.js'

const knowsBest = (value: unknown): boolean =>
  isObject(value) && (kindOf(value) === SELF_EQUATING || KEYED_BY in value)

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
