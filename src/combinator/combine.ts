import { showOf } from '../builder/runShow.js'
import { compareOf, equalsOf, hashOf } from '../structural/adopt.js'
import { guardCompare } from '../structural/compare.js'
import { guardHash } from '../structural/guardHash.js'
import { guardPairs } from '../structural/guardPairs.js'
import { guardShow } from '../structural/guardShow.js'
import { own, type Shape } from '../structural/own.js'
import { abilitiesOf, can, check, INSTANCE } from '../typeclass/check.js'
import type { Derived, Instance } from '../typeclass/instances.js'
import { refusal } from '../typeclass/refusal.js'

export type Operations<A = unknown> = Derived<A>

/** One level into a value: the instance for a part, and the part. */
export type Resolved = readonly [instance: Instance, value: unknown]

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
        readonly resolve: (value: unknown) => Resolved | undefined
      }
  )

/** All four operations of an instance. One that it lacks refuses when called. */
export function operationsOf(where: string, instance: unknown, what = 'the argument'): Operations {
  check(where, what, instance, INSTANCE)
  const checked = instance as Instance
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

/** Makes operations safe on cycles. `pick` is asked on each call. */
export const guarded = <A>(pick: () => Operations<A>): Operations<A> => ({
  equals: guardPairs(true, () => pick().equals),
  hash: guardHash(() => pick().hash),
  compare: guardCompare(() => pick().compare),
  show: guardShow(() => pick().show),
})

/**
 * An instance with those of the operations that all its `parts` have. The result is typed `never`
 * because each combinator states the type itself, from its arguments.
 */
export function combine<A>(
  parts: readonly unknown[],
  operations: Operations<A>,
  shape: Combined | Shape,
): never {
  const instance = Object.fromEntries(abilitiesOf(parts).map(name => [name, operations[name]]))
  return own(instance, { ...shape, show: operations.show as Operations['show'] }) as never
}

/** As `combine`, for a collection: its members share one walk, as they may share subtrees. */
export const combineMany = <A>(
  parts: readonly unknown[],
  operations: Operations<A>,
  shape: Combined,
): never =>
  combine(
    parts,
    guarded(() => operations),
    shape,
  )
