/** The one search through a graph, and the search through all that lies in a value. */
import { ARRAY, isOrdinary, MAP, SET } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import { isObject, peek } from '../typeclass/objects.js'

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

/** What someone who is handed a value finds directly inside it. Getters are not run. */
export function valuesIn(value: unknown): Iterable<unknown> {
  if (!isObject(value)) return []
  const kind = kindOf(value)
  if (kind === ARRAY || kind === SET || kind === MAP) return value as Iterable<unknown>
  if (kind.contentOf) return [kind.contentOf(value as never)]
  return isOrdinary(kind) ? Reflect.ownKeys(value).map(key => peek(value, key)) : []
}

/** Whether a value, or anything inside it, passes the test. */
export const contains = (root: unknown, test: (value: unknown) => boolean): boolean =>
  search(new Set([root]), valuesIn, test)!
