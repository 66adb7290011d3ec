/**
 * Pairs up the items of two `keyedBy` collections. Items that have an equal item on the other side
 * are dropped first, and the rest are paired up by their keys.
 */
import { operationsOf } from '../../api/combinator/combine.js'
import { hashOfKey, needsKeys } from '../../core/equality/keyHints.js'
import { STRUCTURAL } from '../../core/equality/structural.js'
import { columnOf } from '../../core/field/Column.js'
import type { Get } from '../../core/field/data.js'
import { type Entry, isObject } from '../../core/internal/objects.js'
import { ABSENT } from '../../core/internal/shared.js'
import { declaresSecrets, protectSecrets, readsSecret } from '../../core/print/secrets/index.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { matchByEquality } from './matching.js'
import type { Pair } from './pairs.js'
import { readsHiddenPrimitive } from '../read/hiddenPrimitives.js'
import { columnUsing } from '../read/parts.js'

/** Returns the items of each side that have no equal item on the other side. */
function unequalItems(using: Instance, keyOf: Get, xs: unknown[], ys: unknown[]): unknown[][] {
  const { equals, hash } = operationsOf('diff', using)
  if (!needsKeys(hash, ys)) return matchByEquality(xs, ys, { equals, hash }).slice(1)
  // Without a hash, each item would be compared with all the others. Most items have an equal item
  // with the same key, so try those first.
  const [, ...others] = matchByEquality(xs, ys, { equals, hash: hashOfKey(keyOf) })
  return matchByEquality(...others, { equals, hash: () => 0 }).slice(1)
}

export function pairsByKey(using: Instance, keyOf: Get, xs: unknown[], ys: unknown[]): Pair[] {
  const unequal = unequalItems(using, keyOf, xs, ys)
  const [left, right] = unequal.map(items => items.map((it): Entry => [keyOf(it), it]))
  const [paired, onlyFirst, onlySecond] = matchByEquality(left!, right!, {
    equals: (x, y) => STRUCTURAL.equals(x[0], y[0]),
    hash: entry => STRUCTURAL.hash(entry[0]),
  })
  const keyColumn = columnOf(keyOf, {})
  /**
   * Whether to withhold the item's key. The user chose the key to pair up items, and did not ask to
   * see it, so it is withheld if the key function reads any secret.
   */
  function isKeySecret(item: unknown): boolean {
    if (item === ABSENT) return false
    if (!isObject(item)) return declaresSecrets(using, item)
    protectSecrets(item, using)
    return readsSecret(keyColumn, item) || readsHiddenPrimitive(keyOf, item, using)
  }
  const pair = (key: unknown, first: unknown, second: unknown): Pair => ({
    step: {
      type: 'keyed item',
      key,
      keyOf,
      item: first === ABSENT ? second : first,
      using,
      isSecret: () => isKeySecret(first) || isKeySecret(second),
    },
    column: columnUsing(using),
    first,
    second,
  })
  return [
    ...paired.map(([x, y]) => pair(x[0], x[1], y[1])),
    ...onlyFirst.map(([key, first]) => pair(key, first, ABSENT)),
    ...onlySecond.map(([key, second]) => pair(key, ABSENT, second)),
  ]
}
