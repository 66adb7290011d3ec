/**
 * Lets a search that has no limit of its own detect infinite values, using the walk for equality.
 */
import { isObject } from '../internal/objects.js'
import type { Walk } from '../typeclass/instances.js'
import { current } from './context.js'
import { type EqualityStep, walkEquals } from './equality.js'

/**
 * Two values, and the `rule` that identifies how they are compared. A search of a single value
 * passes that value as both `a` and `b`.
 */
export interface Visited {
  readonly a: unknown
  readonly b: unknown
  readonly rule: unknown
}

/**
 * A search calls `checkFinite` after this many objects, and again each time that the count doubles.
 */
export const FIRST_CHECK_AT = 100_000

/** Throws if `root` is infinite. It visits the parts depth first, whether or not they differ. */
export function checkFinite<Item>(
  root: Item,
  partsOf: (item: Item) => readonly Item[],
  visitedOf: (item: Item) => Visited,
): void {
  function enter(item: Item, walk?: Walk): boolean {
    const { a, b, rule: partOps } = visitedOf(item)
    const step: EqualityStep<unknown> = (_a, _b, walk) => partsOf(item).every(it => enter(it, walk))
    return !isObject(a) || !isObject(b) || walkEquals(step, partOps, a, b, walk)
  }
  // The memos of this walk record every pair as equal, so no other walk may see them.
  const outer = current.context
  try {
    current.context = undefined
    enter(root)
  } finally {
    current.context = outer
  }
}
