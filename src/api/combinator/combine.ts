/** What every combinator does: take instances apart into operations, and put one together again. */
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

/** The equality, hash and order of an instance. One that it lacks refuses when called. */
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

/** The plain forms of a collection. Each goes one level in, and calls the rule on what it finds. */
export interface Steps<Rule> {
  readonly equals: EqualityStep<Rule>
  readonly hash: HashStep<Rule>
  readonly compare: OrderStep<Rule>
  readonly sizeOf?: (value: never) => number
  /** Throws for a value of the wrong kind. */
  readonly check: (value: unknown) => void
  /** For equality, in place of `check` on both: `false` means that they are unequal by their kinds. */
  readonly checkPair?: (a: unknown, b: unknown) => boolean
}

/** Makes steps safe on cycles. The members of a collection then share one walk. */
export function walking<Rule>(steps: Steps<Rule>, rule: Rule): Relations {
  const { equals, hash, compare, sizeOf, check } = steps
  function checkBoth(a: unknown, b: unknown): true {
    check(a)
    check(b)
    return true
  }
  const { checkPair = checkBoth } = steps
  return {
    equals: (a, b, walk = undefined) =>
      a === b || (checkPair(a, b) && walkEquals(equals, rule, a, b, walk)),
    hash(a, walk = undefined) {
      check(a)
      return walkHash(hash, rule, a as object, walk, sizeOf?.(a as never))
    },
    compare: walkedCompare((a, b) => {
      if (a !== b) checkBoth(a, b)
      return compare
    }, rule),
  }
}

/**
 * An instance of a shape, which also tells how it prints. It has the abilities that all its parts have.
 * The result is typed `never` because each combinator states the type itself, from its arguments.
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
