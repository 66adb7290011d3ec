/**
 * The combinators for collections that are equal when their members match one to one, in any order.
 */
import { sameItemsBy } from '../../core/equality/keyHints.js'
import { hashMembers, sameMembers } from '../../core/equality/members.js'
import type { Get } from '../../core/field/data.js'
import { can, check, FUNCTION } from '../../core/internal/check.js'
import { isIterable, isMapLike, refuseKind } from '../../core/internal/wrongKind.js'
import { compareMembers, entryRelations } from '../../core/order/members.js'
import type { AnyInstance, Having, Relations, ValueOf } from '../../core/typeclass/instances.js'
import type { EqualityStep } from '../../core/walk/equality.js'
import { combine, operationsOf, walkedOperations } from './combine.js'

const multiset = (
  where: string,
  expected: string,
  member: Relations,
  isReadable: (value: unknown) => boolean = isIterable,
  equals: EqualityStep<Relations> = sameMembers,
): Relations =>
  walkedOperations<Relations>(
    {
      equals,
      hash: hashMembers,
      compare: compareMembers,
      sizeOf: (it: { size?: number; length: number }) => it.size ?? it.length,
      check(value) {
        if (!isReadable(value)) refuseKind(where, expected, value)
      },
    },
    member,
  )

/**
 * Sets, which are equal when their members match one to one. This takes linear time if the instance
 * has a hash.
 *
 * @example
 * import { ignoreCase, setOf } from 'eqby'
 *
 * setOf(ignoreCase).equals(new Set(['a', 'b']), new Set(['B', 'A'])) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function setOf<I extends AnyInstance>(item: I): Having<keyof I, ReadonlySet<ValueOf<I>>> {
  return combine({ type: 'set', item }, multiset('setOf', 'a Set', operationsOf('setOf', item)))
}

/**
 * Arrays as multisets: the order of the elements is ignored, but duplicates count.
 *
 * @example
 * import { structural, unordered } from 'eqby'
 *
 * unordered(structural<number>()).equals([1, 2, 2], [2, 1, 2]) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function unordered<I extends AnyInstance>(item: I): Having<keyof I, readonly ValueOf<I>[]> {
  return combine(
    { type: 'unordered', item },
    multiset('unordered', 'an array', operationsOf('unordered', item)),
  )
}

/**
 * Compares as `unordered` does, but lets `diff` report which item changed, by matching unequal
 * items on their key.
 *
 * @example
 * import { keyedBy, structural } from 'eqby'
 * import { diff } from 'eqby/report'
 *
 * interface Line { sku: string; count: number }
 * const using = keyedBy((line: Line) => line.sku, structural<Line>())
 * const changes = diff([{ sku: 'A', count: 1 }], [{ sku: 'A', count: 2 }], { using })
 * changes // => [{ path: '[A].count', first: 1, second: 2 }]
 */
/* @__NO_SIDE_EFFECTS__ */
export function keyedBy<I extends AnyInstance, A extends ValueOf<I> = ValueOf<I>>(
  key: (item: A) => unknown,
  item: I,
): Having<keyof I, readonly A[]> {
  check('keyedBy', 'the key', key, FUNCTION)
  const member = operationsOf('keyedBy', item, 'the instance')
  const keyOf = key as Get
  return combine(
    { type: 'unordered', item, keyOf },
    multiset('keyedBy', 'an array', member, isIterable, sameItemsBy(keyOf)),
  )
}

/**
 * Maps, which are equal when their entries match one to one. This takes linear time if the instance
 * for keys has a hash.
 *
 * @example
 * import { ignoreCase, mapOf, structural } from 'eqby'
 *
 * mapOf(ignoreCase, structural<number>()).equals(new Map([['a', 1]]), new Map([['A', 1]])) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function mapOf<K extends AnyInstance, V extends AnyInstance>(
  key: K,
  value: V,
): Having<keyof K & keyof V, ReadonlyMap<ValueOf<K>, ValueOf<V>>> {
  const keys = operationsOf('mapOf', key, 'the instance for keys')
  const values = operationsOf('mapOf', value, 'the instance for values')
  // If the values have no hash, the map has none either, but its entries can still be matched by
  // the hashes of their keys.
  const entry = entryRelations(keys, can(value, 'hash') ? values : { ...values, hash: () => 0 })
  return combine({ type: 'map', key, item: value }, multiset('mapOf', 'a Map', entry, isMapLike))
}
