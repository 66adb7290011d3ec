import { isObject } from './objects.js'

/**
 * Whether an item that passes `test` can be reached from those in `found`, breadth first. Each object
 * is entered once, and added to `found`. `undefined` if the answer takes more than `most` items.
 */
export function search<Item>(
  found: Set<Item>,
  itemsIn: (item: Item) => Iterable<Item>,
  test: (item: Item) => boolean = () => false,
  most = Infinity,
): boolean | undefined {
  // A set sees what is added while it is iterated.
  for (const item of found) {
    if (test(item)) return true
    for (const inner of itemsIn(item)) {
      if (--most < 0) return undefined
      if (isObject(inner)) found.add(inner)
      else if (test(inner)) return true
    }
  }
  return false
}
