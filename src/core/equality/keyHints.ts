/**
 * Items without a hash are slow to match. In `keyedBy`, their keys suggest which pairs to try
 * first.
 */
import type { Get } from '../field/data.js'
import { attempt, unlessRefused } from '../internal/refusal.js'
import type { Equivalence, Hashing, Walk } from '../typeclass/instances.js'
import { matchMembers, findMatches } from './matchMembers.js'
import { STRUCTURAL } from './structural.js'

/** Up to this many items, it is cheap to try every pair. */
const FEW_ITEMS = 16

/**
 * Whether there are many items and they have no hash. This is tested by hashing the first item,
 * because `lazy` has a `hash` method even if the instance inside it has none.
 */
export const needsKeys = (hash: Hashing, items: readonly unknown[]): boolean =>
  items.length > FEW_ITEMS && unlessRefused(() => hash(items[0])) === undefined

/**
 * Hashes an item by its key. The key is only a hint, so the hash is 0 if reading or hashing the key
 * throws.
 */
export const hashOfKey =
  (keyOf: Get): Hashing =>
  item =>
    attempt(() => STRUCTURAL.hash(keyOf(item))) ?? 0

/**
 * Moves each of `ys` to the position of an item of `xs` whose key hashes alike. The rest fill the
 * gaps.
 */
function inOrderOf(xs: unknown[], ys: unknown[], keyOf: Get): unknown[] {
  const partners = [...findMatches(xs, ys, { equals: () => true, hash: hashOfKey(keyOf) })]
  const taken = new Set(partners)
  const others = ys.filter((_, j) => !taken.has(j)).reverse()
  return partners.map(j => (j < 0 ? others.pop() : ys[j]))
}

/**
 * The equality of `keyedBy`, which gives the same result as that of `unordered`. Items in the same
 * order match on the first try, so a long list of items with no hash is first aligned by key.
 */
export const sameItemsBy =
  (keyOf: Get) =>
  (
    a: Iterable<unknown>,
    b: Iterable<unknown>,
    walk: Walk | undefined,
    item: Equivalence,
  ): boolean => {
    const [xs, ys] = [[...a], [...b]]
    return xs.length === ys.length && needsKeys(item.hash, xs)
      ? matchMembers(xs, inOrderOf(xs, ys, keyOf), walk, { equals: item.equals, hash: () => 0 })
      : matchMembers(xs, ys, walk, item)
  }
