import { check, FUNCTION } from '../../core/internal/check.js'
import { isObject } from '../../core/internal/objects.js'
import type { Inner, Wrapper } from '../../core/shape/Shape.js'
import {
  ABILITIES,
  type AnyInstance,
  type Having,
  type Instance,
  type Relations,
  type ValueOf,
} from '../../core/typeclass/instances.js'
import { walkEquals } from '../../core/walk/equality.js'
import { walkHash } from '../../core/walk/hashing.js'
import { walkedCompare } from '../../core/walk/order.js'
import { combine, operationsOf } from './combine.js'

/**
 * An instance that is looked up on first use, for types that contain themselves. It ends on cycles.
 *
 * @example
 * interface Tree { children: Tree[] }
 * const tree: Derived<Tree> = derive(field(t => t.children, { using: arrayOf(lazy(() => tree)) }))
 * tree.show({ children: [{ children: [] }] }) // => '{children = [{children = []}]}'
 */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<I extends AnyInstance>(define: () => I): Having<keyof I, ValueOf<I>> {
  check('lazy', 'the argument', define, FUNCTION)
  let target: (Inner & Relations) | undefined
  const targetOf = (item: Instance): Inner & Relations => ({
    ...operationsOf('lazy', item, "its function's result"),
    item,
  })
  const forced = (): Inner & Relations => (target ??= targetOf(define()))
  // This is where a type leads back to itself, and so where the walk must count a level.
  const relations: Relations = {
    equals: (a, b, walk = undefined) => walkEquals(forced().equals, define, a, b, walk),
    hash: (a, walk = undefined) =>
      isObject(a) ? walkHash(forced().hash, define, a, walk) : forced().hash(a),
    compare: walkedCompare(() => forced().compare, define),
  }
  const shape: Wrapper = {
    type: 'wrapper',
    items: () => [forced().item],
    innerOf: forced,
    role: 'lazy',
  }
  // The abilities are not known yet, so it has all four. One that the target lacks refuses.
  return combine(shape, relations, ABILITIES)
}
