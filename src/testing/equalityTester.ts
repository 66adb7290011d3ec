import { STRUCTURAL } from '../core/equality/structural.js'
import { isObject, isPlain, type Props } from '../core/internal/objects.js'
import { equalsKeyOf } from '../core/internal/protocol.js'
import { KEYED_BY } from '../core/internal/shared.js'
import { contains } from '../core/kind/contents.js'

/** Whether the value is a `HashMap`, a `HashSet`, or an object with its own equality method. */
function hasOwnEquality(value: unknown): value is object {
  if (!isObject(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return false
  return KEYED_BY in value || equalsKeyOf(value as Props, isPlain(value)) !== undefined
}

const isMatcher = (value: unknown): boolean =>
  isObject(value) && typeof (value as Props).asymmetricMatch === 'function'

/** What Vitest and Jest pass to a tester as `this`. */
interface Runner {
  equals?(a: unknown, b: unknown, testers?: unknown): boolean
}

const nativeOf = (collection: object): object =>
  'get' in collection
    ? new Map(collection as Map<unknown, unknown>)
    : new Set(collection as Set<unknown>)

/**
 * The pairs of collections that the runner is comparing now. It detects cycles by identity, which
 * fails here because each comparison makes new native copies.
 */
const pendingPairs: (readonly [object, object])[] = []

/**
 * Lets the runner compare two collections as a native `Map` or `Set`. Its more lenient rules, such as
 * ignoring `undefined` properties, then apply to their contents too.
 */
function areEqualAsNatives(runner: Runner, a: object, b: object, testers: unknown): boolean {
  if (pendingPairs.some(pair => pair[0] === a && pair[1] === b)) return true
  pendingPairs.push([a, b])
  try {
    return runner.equals?.(nativeOf(a), nativeOf(b), testers) ?? false
  } finally {
    pendingPairs.pop()
  }
}

/**
 * Makes `toEqual` and similar matchers in Vitest and Jest use an object's `equals` method. All other
 * values are left to the test runner, and so are those that contain a matcher such as `expect.any`.
 *
 * @example
 * import { equalityTester } from 'eqby/testing'
 * import { expect } from 'vitest'
 *
 * expect.addEqualityTesters([equalityTester])
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined
export function equalityTester(
  this: unknown,
  a: unknown,
  b: unknown,
  testers?: unknown,
): boolean | undefined {
  if (!hasOwnEquality(a) || !hasOwnEquality(b) || contains([a, b], isMatcher)) return undefined
  if (STRUCTURAL.equals(a, b)) return true
  const areCollections = [a, b].every(it => KEYED_BY in it && equalsKeyOf(it, false) === undefined)
  return areCollections && areEqualAsNatives(this ?? {}, a, b, testers)
}
