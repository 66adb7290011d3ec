/** Builds instances from other instances, which may come from eqby or from fp-ts. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import { can } from '../core/internal/check.js'
import { hashNumber } from '../core/internal/mix.js'
import { MINI_STRUCTURAL } from '../core/internal/shared.js'
import { areArrays, checkArray, isIterable, refuseKind } from '../core/internal/wrongKind.js'
import { compareNulls } from '../core/order/byType.js'
import {
  type Ability,
  type Derived,
  type Hash,
  type Instance,
  sign,
  type Untyped,
} from '../core/typeclass/instances.js'
import { compareItems } from './compare.js'
import { sameItems, sameMembers } from './equals.js'
import { hashItems, hashMembers } from './hash.js'

// These two types repeat those of `eqby`. If they were imported, a user's declaration files could
// not name them.
type ValueOf<I> = I extends Eq<infer A> ? A : never
type Having<Keys, A> = ('hash' extends Keys ? Hash<A> : Eq<A>) &
  ('compare' extends Keys ? Ord<A> : unknown)

/** Returns an instance with only those `operations` that `item` also has. */
function combine<A>(where: string, item: Instance, operations: Partial<Derived<A>>): object {
  if (!can(item, 'equals')) throw new TypeError(`${where}: give an instance, such as an Eq.`)
  return Object.fromEntries(
    Object.entries(operations).filter(([name]) => can(item, name as Ability)),
  )
}

function checked(array: unknown[]): unknown[] {
  checkArray('arrayOf', array)
  return array
}

/**
 * Arrays, element by element. The result has a hash or an order if `item` does.
 *
 * @example
 * import { arrayOf, eqBy } from 'eqby/mini'
 *
 * interface Point { x: number; y: number }
 * arrayOf(eqBy<Point>(p => p.x)).equals([{ x: 1, y: 2 }], [{ x: 1, y: 3 }]) // => true
 */
export function arrayOf<I extends Eq<Untyped>>(item: I): Having<keyof I, readonly ValueOf<I>[]>
/* @__NO_SIDE_EFFECTS__ */
export function arrayOf(item: Instance): object {
  return combine<unknown[]>('arrayOf', item, {
    equals: (a, b) =>
      a === b || (areArrays('arrayOf', a, b) && sameItems(a, b, (x, y) => item.equals!(x, y))),
    hash: a => hashItems(checked(a), x => item.hash!(x)),
    compare: (a, b) => compareItems(checked(a), checked(b), (x, y) => item.compare!(x, y)),
  })
}

const membersOf = (array: unknown): unknown[] =>
  isIterable(array) ? [...array] : refuseKind('unordered', 'an array', array)

/**
 * Arrays in any order. Duplicates count. The result has no `compare`, and takes linear time if
 * `item` has a hash.
 *
 * @example
 * import { ignoreCase, unordered } from 'eqby/mini'
 *
 * unordered(ignoreCase).equals(['a', 'B'], ['b', 'A']) // => true
 */
export function unordered<I extends Eq<Untyped>>(
  item: I,
): Having<Exclude<keyof I, 'compare'>, readonly ValueOf<I>[]>
/* @__NO_SIDE_EFFECTS__ */
export function unordered(item: Instance): object {
  const same = (x: unknown, y: unknown): boolean => item.equals!(x, y)
  const hashItem = can(item, 'hash') ? (x: unknown) => item.hash!(x) : () => 0
  return combine<unknown[]>('unordered', item, {
    equals(a, b) {
      if (a === b) return true
      const left = membersOf(a)
      const right = membersOf(b)
      return left.length === right.length && sameMembers(left, right, same, hashItem)
    },
    hash: a => hashMembers(membersOf(a), hashItem),
  })
}

/**
 * Extends an instance to `null` and `undefined`, which sort last and are not equal to each other.
 *
 * @example
 * import { ignoreCase, nullable } from 'eqby/mini'
 *
 * nullable(ignoreCase).compare(null, 'a') // => 1
 */
export function nullable<I extends Eq<Untyped>>(
  instance: I,
): Having<keyof I, ValueOf<I> | null | undefined>
/* @__NO_SIDE_EFFECTS__ */
export function nullable(item: Instance): object {
  const instance = combine('nullable', item, {
    equals: (a, b) => (a == null || b == null ? a === b : Boolean(item.equals!(a, b))),
    hash: a => (a == null ? 0 : hashNumber(item.hash!(a))),
    compare: (a, b) => (a == null || b == null ? compareNulls(a, b) : sign(item.compare!(a, b))),
  })
  // Like `structural()`, this sorts nulls last. The brand tells `desc` to leave them there.
  return Object.defineProperty(instance, MINI_STRUCTURAL, { value: true })
}

/** An `Option` is compared as an array of zero or one items. */
function itemsOf(option: Option<unknown>): unknown[] {
  if (option?._tag === 'None') return []
  if (option?._tag === 'Some') return [option.value]
  return refuseKind('optionOf', 'an Option', option)
}

/**
 * fp-ts's `Option`. As in fp-ts, `none` sorts first.
 *
 * @example
 * import { ignoreCase, optionOf } from 'eqby/mini'
 * import * as O from 'fp-ts/lib/Option.js'
 *
 * optionOf(ignoreCase).equals(O.some('a'), O.some('A')) // => true
 */
export function optionOf<I extends Eq<Untyped>>(item: I): Having<keyof I, Option<ValueOf<I>>>
/* @__NO_SIDE_EFFECTS__ */
export function optionOf(item: Instance): object {
  return combine<Option<unknown>>('optionOf', item, {
    equals(a, b) {
      const left = itemsOf(a)
      const right = itemsOf(b)
      // `sameItems` would skip identical values, but fp-ts calls the instance for those too.
      return left.length === right.length && left.every(x => item.equals!(x, right[0]))
    },
    hash: a => hashItems(itemsOf(a), x => item.hash!(x)),
    compare: (a, b) => compareItems(itemsOf(a), itemsOf(b), (x, y) => item.compare!(x, y)),
  })
}
