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
 * An instance that is looked up on first use, for recursive types. It is safe on cyclic values.
 *
 * @example
 * import { arrayOf, derive, type Derived, field, lazy } from 'eqby'
 *
 * interface Tree { children: Tree[] }
 * const tree: Derived<Tree> = derive<Tree>(
 *   field(t => t.children, { using: arrayOf(lazy(() => tree)) }),
 * )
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
  const resolved = (): Inner & Relations => (target ??= targetOf(define()))
  // A recursive type refers to itself here, so this is where the walk must count a level.
  const relations: Relations = {
    equals: (a, b, walk = undefined) => walkEquals(resolved().equals, define, a, b, walk),
    hash: (a, walk = undefined) =>
      isObject(a) ? walkHash(resolved().hash, define, a, walk) : resolved().hash(a),
    compare: walkedCompare(() => resolved().compare, define),
  }
  const shape: Wrapper = {
    type: 'wrapper',
    items: () => [resolved().item],
    innerOf: resolved,
    role: 'lazy',
  }
  // The target's abilities are not known yet, so the result has all four. Calling one that the
  // target lacks throws.
  return combine(shape, relations, ABILITIES)
}
