import { isObject } from './objects.js'

/**
 * Searches breadth first from the items in `found`, and returns whether it reaches one that passes
 * `test`. Each object is visited once and added to `found`. It returns `undefined` if the answer
 * takes more than `maxItems` items.
 */
export function search<Item>(
  found: Set<Item>,
  itemsIn: (item: Item) => Iterable<Item>,
  test: (item: Item) => boolean = () => false,
  maxItems = Infinity,
): boolean | undefined {
  // Iterating a set also visits the items that are added along the way.
  for (const item of found) {
    if (test(item)) return true
    for (const inner of itemsIn(item)) {
      if (--maxItems < 0) return undefined
      if (isObject(inner)) found.add(inner)
      else if (test(inner)) return true
    }
  }
  return false
}
