/** What every combinator does: take instances apart into operations, and put one together again. */
import { equalsOf, hashOf } from '../equality/structural.js'
import { abilitiesOf, can, check, INSTANCE } from '../internal/check.js'
import { refusal } from '../internal/refusal.js'
import { compareOf } from '../order/compareOf.js'
import { collectionShow, partShow } from '../print/part.js'
import { type Resolved, type Shape, shapeOf, withShape } from '../shape/Shape.js'
import type { Instance, Operations } from '../typeclass/instances.js'
import { type EqualityStep, walkEquals } from '../walk/equality.js'
import type { HashStep } from '../walk/fullHash.js'
import { walkHash } from '../walk/hashing.js'
import { type OrderStep, walkedCompare } from '../walk/order.js'
import type { PrintStep } from '../walk/printing.js'

/** The shapes of combinators, which reports follow to look inside a value. */
export type Combined = Shape &
  (
    | { readonly type: 'array' | 'record' | 'set' | 'unordered'; readonly item: Instance }
    | { readonly type: 'tuple'; readonly items: readonly Instance[] }
    | { readonly type: 'map'; readonly key: Instance; readonly item: Instance }
    | {
        /** Hands each value to another instance. Values of different cases are unequal. */
        readonly type: 'choice'
        readonly caseOf: (value: unknown) => unknown
        readonly resolve: (value: never) => Resolved
      }
  )

/** All four operations of an instance. One that it lacks refuses when called. */
export function operationsOf(where: string, instance: unknown, what = 'the argument'): Operations {
  check(where, what, instance, INSTANCE)
  const checked = instance as Instance
  const own = shapeOf(checked)?.forOnePlace
  if (own) return own()
  const lacking = (ability: string) => (): never => {
    throw refusal(`${where}: its instance has no ${ability}. Give it one that has.`)
  }
  return {
    equals: can(checked, 'equals') ? equalsOf(checked) : lacking('equals'),
    hash: can(checked, 'hash') ? hashOf(checked) : lacking('hash'),
    compare: can(checked, 'compare') ? compareOf(checked) : lacking('compare'),
    show: partShow(checked),
  }
}

/** The `partsOf` of a collection whose members all go by one instance. */
export const eachBy =
  (item: unknown) =>
  (members: Iterable<unknown>): Resolved[] =>
    Array.from(members, member => [item as Instance, member])

/** The shape of an instance that hands each value on to another. */
export const handingOn = (
  resolve: (value: never) => Resolved,
  caseOf: (value: unknown) => unknown = () => 0,
): Combined => ({ type: 'choice', caseOf, resolve, partsOf: value => [resolve(value)] })

/** The plain forms of a collection. Each goes one level in, and calls the rule on what it finds. */
export interface Steps<Rule> {
  readonly equals: EqualityStep<Rule>
  readonly hash: HashStep<Rule>
  readonly compare: OrderStep<Rule>
  readonly show: PrintStep
  readonly sizeOf?: (value: never) => number
}

/** Makes steps safe on cycles. The members of a collection then share one walk. */
export function walking<Rule>(steps: Steps<Rule>, rule: Rule): Operations {
  const { equals, hash, compare, show, sizeOf } = steps
  return {
    equals: (a, b, walk = undefined) => a === b || walkEquals(equals, rule, a, b, walk),
    hash: (a, walk = undefined) => walkHash(hash, rule, a as object, walk, sizeOf?.(a as never)),
    compare: walkedCompare(() => compare, rule),
    show: collectionShow(show),
  }
}

/**
 * An instance with those of the operations that all its `parts` have. The result is typed `never`
 * because each combinator states the type itself, from its arguments.
 */
export function combine(
  parts: readonly unknown[],
  operations: Operations,
  shape: Combined | Shape,
): never {
  const instance = Object.fromEntries(abilitiesOf(parts).map(name => [name, operations[name]]))
  return withShape(instance, {
    instances: () => parts as Instance[],
    ...shape,
    show: operations.show,
  }) as never
}
