/** What every combinator does: take instances apart into operations, and put one together again. */
import { structural } from '../builder/structural.js'
import { learning } from '../learn/learn.js'
import { COMPARE, EQUALS, HASH } from '../learn/learners.js'
import { type Resolved, type Shape, withShape } from '../shape/Shape.js'
import { type Operation, tiered } from '../shape/tiered.js'
import { compareOf, equalsOf, hashOf } from '../structural/operationsOf.js'
import { abilitiesOf, can, check, INSTANCE } from '../typeclass/check.js'
import type { Instance, Operations, Ordering } from '../typeclass/instances.js'
import { refusal } from '../typeclass/refusal.js'
import { showOf } from '../view/runShow.js'
import { show } from '../view/show.js'
import { type HashStep, walkHash } from '../walk/hashing.js'
import { type Relation, type Step, walkedCompare, walkEquals } from '../walk/pairs.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'

/** The shapes of combinators, which reports follow to look inside a value. */
export type Combined = Shape &
  (
    | { readonly kind: 'array' | 'record' | 'set' | 'unordered'; readonly item: Instance }
    | { readonly kind: 'tuple'; readonly items: readonly Instance[] }
    | { readonly kind: 'map'; readonly key: Instance; readonly item: Instance }
    | {
        /** Hands each value to another instance. Values of different cases are unequal. */
        readonly kind: 'choice'
        readonly caseOf: (value: unknown) => unknown
        readonly resolve: (value: never) => Resolved
      }
  )

/** All four operations of an instance. One that it lacks refuses when called. */
export function operationsOf(where: string, instance: unknown, what = 'the argument'): Operations {
  check(where, what, instance, INSTANCE)
  const checked = instance as Instance
  if (checked === structural()) {
    return { equals: learning(EQUALS), hash: learning(HASH), compare: learning(COMPARE), show }
  }
  const lacking = (ability: string) => (): never => {
    throw refusal(`${where}: its instance has no ${ability}. Give it one that has.`)
  }
  return {
    equals: can(checked, 'equals') ? equalsOf(checked) : lacking('equals'),
    hash: can(checked, 'hash') ? hashOf(checked) : lacking('hash'),
    compare: can(checked, 'compare') ? compareOf(checked) : lacking('compare'),
    show: showOf(checked),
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
): Combined => ({ kind: 'choice', caseOf, resolve, partsOf: value => [resolve(value)] })

/** An operation whose template needs no watching. */
export const compiledWhenHot = <F extends Operation>(plain: F, compile: () => F): F =>
  tiered(plain, () => ({ compile }))

/** The plain forms of a collection. Each goes one level in, and calls `parts` on what it finds. */
export interface Steps<Parts> {
  readonly equals: Step<Parts>
  readonly hash: HashStep<Parts>
  readonly compare: Relation<Ordering, Parts>
  readonly show: PrintStep
  readonly sizeOf?: (value: never) => number
}

/** Makes steps safe on cycles. The members of a collection then share one walk. */
export function walking<Parts>(steps: Steps<Parts>, parts: Parts): Operations {
  const { equals, hash, compare, show, sizeOf } = steps
  return {
    equals: (a, b, pending = undefined) => a === b || walkEquals(equals, parts, a, b, pending),
    hash: a => walkHash(hash, a as object, parts, sizeOf?.(a as never)),
    compare: walkedCompare(() => compare, parts),
    show: walkedShow(() => show),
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
