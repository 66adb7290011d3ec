/**
 * The steps that all combinators share: taking the operations out of instances, and building a new
 * instance from them.
 */
import { equalsOf, hashOf } from '../../core/equality/structural.js'
import { abilitiesOf, can, check, INSTANCE } from '../../core/internal/check.js'
import { refusal } from '../../core/internal/refusal.js'
import { compareOf } from '../../core/order/compareOf.js'
import { showOfCombined } from '../../core/print/combined.js'
import { instancesIn } from '../../core/shape/parts.js'
import {
  type Combined,
  type Inner,
  shapeOf,
  withShape,
  type Wrapper,
} from '../../core/shape/Shape.js'
import type { Ability, Instance, Relations } from '../../core/typeclass/instances.js'
import { type EqualityStep, walkEquals } from '../../core/walk/equality.js'
import type { HashStep } from '../../core/walk/fullHash.js'
import { walkHash } from '../../core/walk/hashing.js'
import { type OrderStep, walkedCompare } from '../../core/walk/order.js'

/**
 * Returns the equality, hash and order of an instance. An operation that it lacks throws when
 * called.
 */
export function operationsOf(where: string, instance: unknown, what = 'the argument'): Relations {
  check(where, what, instance, INSTANCE)
  const checked = instance as Instance
  const shape = shapeOf(checked)
  if (shape?.type === 'structural' && shape.forOnePlace) return shape.forOnePlace()
  const lacking = (ability: string) => (): never => {
    throw refusal(`${where}: its instance has no ${ability}. Give it one that has.`)
  }
  return {
    equals: can(checked, 'equals') ? equalsOf(checked) : lacking('equals'),
    hash: can(checked, 'hash') ? hashOf(checked) : lacking('hash'),
    compare: can(checked, 'compare') ? compareOf(checked) : lacking('compare'),
  }
}

/** The shape of a wrapper that has one case. */
export const wrapperOf = (inner: Inner, role?: Wrapper['role']): Wrapper => ({
  type: 'wrapper',
  items: () => [inner.item],
  innerOf: () => inner,
  role,
})

/**
 * The plain forms of a collection's operations. Each handles one level, and applies `partOps` to the
 * members.
 */
export interface Steps<PartOps> {
  readonly equals: EqualityStep<PartOps>
  readonly hash: HashStep<PartOps>
  readonly compare: OrderStep<PartOps>
  readonly sizeOf?: (value: never) => number
  /** Throws for a value of the wrong kind. */
  readonly check: (value: unknown) => void
  /**
   * If present, `equals` calls this instead of `check`. It returns `false` if the kinds alone make
   * the two values unequal.
   */
  readonly checkPair?: (a: unknown, b: unknown) => boolean
}

/**
 * Runs the steps inside the walk, which makes them safe on cycles. All members of a collection
 * share that walk.
 */
export function walkedOperations<PartOps>(steps: Steps<PartOps>, partOps: PartOps): Relations {
  const { equals, hash, compare, sizeOf, check } = steps
  function checkBoth(a: unknown, b: unknown): true {
    check(a)
    check(b)
    return true
  }
  const { checkPair = checkBoth } = steps
  return {
    equals: (a, b, walk = undefined) =>
      a === b || (checkPair(a, b) && walkEquals(equals, partOps, a, b, walk)),
    hash(a, walk = undefined) {
      check(a)
      return walkHash(hash, partOps, a as object, walk, sizeOf?.(a as never))
    },
    compare: walkedCompare((a, b) => {
      if (a !== b) checkBoth(a, b)
      return compare
    }, partOps),
  }
}

/**
 * Builds an instance from its operations and its shape, from which `show` is derived. By default it
 * has the abilities that all its parts have. The return type is `never` so that each combinator can
 * declare its own.
 */
export function combine(
  shape: Combined,
  relations: Relations,
  abilities: readonly Ability[] = abilitiesOf(instancesIn(shape)),
): never {
  const operations = { ...relations, show: showOfCombined(shape) }
  const instance = Object.fromEntries(abilities.map(name => [name, operations[name]]))
  return withShape(instance, shape) as never
}
