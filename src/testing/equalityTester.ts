import { STRUCTURAL } from '../core/equality/structural.js'
import { isObject, isPlain, type Props } from '../core/internal/objects.js'
import { equalsKeyOf } from '../core/internal/protocol.js'
import { KEYED_BY } from '../core/internal/shared.js'
import { contains } from '../core/kind/contents.js'

function knowsBest(value: unknown): value is object {
  if (!isObject(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return false
  return KEYED_BY in value || equalsKeyOf(value as Props, isPlain(value)) !== undefined
}

const isMatcher = (value: unknown): boolean =>
  isObject(value) && typeof (value as Props).asymmetricMatch === 'function'

/** What Vitest and Jest give a tester as `this`. */
interface Runner {
  equals?(a: unknown, b: unknown, testers?: unknown): boolean
}

const nativeOf = (collection: object): object =>
  'get' in collection
    ? new Map(collection as Map<unknown, unknown>)
    : new Set(collection as Set<unknown>)

/** The pairs that the runner is being asked about. It knows a cycle by identity, which the natives lack. */
const open: (readonly [object, object])[] = []

/** The runner is more lenient than eqby, as with `undefined` properties. It is so here as for a `Map`. */
function passAsNatives(runner: Runner, a: object, b: object, testers: unknown): boolean {
  if (open.some(pair => pair[0] === a && pair[1] === b)) return true
  open.push([a, b])
  try {
    return runner.equals?.(nativeOf(a), nativeOf(b), testers) ?? false
  } finally {
    open.pop()
  }
}

/**
 * Makes `toEqual` and its kin in Vitest and Jest ask objects that have an `equals`. All other
 * values are left to the test runner, and so are those with a matcher such as `expect.any` inside.
 *
 * @example
 * expect.addEqualityTesters([equalityTester])
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined
export function equalityTester(
  this: unknown,
  a: unknown,
  b: unknown,
  testers?: unknown,
): boolean | undefined {
  if (!knowsBest(a) || !knowsBest(b) || contains([a, b], isMatcher)) return undefined
  if (STRUCTURAL.equals(a, b)) return true
  const areCollections = [a, b].every(it => KEYED_BY in it && equalsKeyOf(it, false) === undefined)
  return areCollections && passAsNatives(this ?? {}, a, b, testers)
}
