import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import { can } from '../internal/check.js'
import type { Hash, Instance, Untyped } from '../typeclass/instances.js'
import { compareItems } from './compare.js'
import { sameItems } from './equals.js'
import { hashItems } from './hash.js'

type List = readonly unknown[]

// These two are not shared with `eqby`, as a user's declarations could not name them then.
type ListFor<I> = readonly (I extends Eq<infer A> ? A : never)[]
type Having<Keys, A> = ('hash' extends Keys ? Hash<A> : Eq<A>) &
  ('compare' extends Keys ? Ord<A> : unknown)

/**
 * Arrays, element by element. It has a hash or an order if `item` has.
 *
 * @example
 * arrayOf(eqBy<Point>(p => p.x)).equals([{ x: 1, y: 2 }], [{ x: 1, y: 3 }]) // => true
 */
export function arrayOf<I extends Eq<Untyped>>(item: I): Having<keyof I, ListFor<I>>
/* @__NO_SIDE_EFFECTS__ */
export function arrayOf(item: Instance): object {
  if (!can(item, 'equals')) throw new TypeError('arrayOf: give an instance, such as an Eq.')
  const equals = (a: List, b: List): boolean => sameItems(a, b, (x, y) => item.equals!(x, y))
  const hash = (a: List): number => hashItems(a, x => item.hash!(x))
  const compare = (a: List, b: List): number => compareItems(a, b, (x, y) => item.compare!(x, y))
  return {
    equals,
    ...(can(item, 'hash') && { hash }),
    ...(can(item, 'compare') && { compare }),
  }
}
