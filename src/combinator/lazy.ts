import { check, FUNCTION } from '../internal/check.js'
import { isObject } from '../internal/objects.js'
import type { AnyInstance, Having, Instance, Operations, ValueOf } from '../typeclass/instances.js'
import { walkEquals } from '../walk/equality.js'
import { walkHash } from '../walk/hashing.js'
import { walkedCompare } from '../walk/order.js'
import { walkedShow } from '../walk/printing.js'
import { combine, handingOn, operationsOf } from './combine.js'

/**
 * An instance that is looked up on first use, for types that contain themselves. It ends on cycles.
 *
 * @example
 * const tree: Derived<Tree> = derive(t => t.value, field(t => t.children, { using: arrayOf(lazy(() => tree)) }))
 */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<I extends AnyInstance>(define: () => I): Having<keyof I, ValueOf<I>> {
  check('lazy', 'the argument', define, FUNCTION)
  let target: Instance | undefined
  let operations: Operations | undefined
  const force = (): Instance => (target ??= define() as unknown as Instance)
  const forced = (): Operations =>
    (operations ??= operationsOf('lazy', force(), "its function's result"))
  // This is where a type leads back to itself, and so where the walk must count a level.
  const all: Operations = {
    equals: (a, b, walk = undefined) => walkEquals(forced().equals, define, a, b, walk),
    hash: (a, walk = undefined) =>
      isObject(a) ? walkHash(forced().hash, define, a, walk) : forced().hash(a),
    compare: walkedCompare(() => forced().compare, define),
    show: walkedShow(() => forced().show),
  }
  // The abilities are not known yet, so it has all four. One that the target lacks refuses.
  return combine([], all, { ...handingOn(a => [force(), a]), instances: () => [force()] })
}
