/** For the searches that have no limit of their own: the walk of equality finds an endless value for them. */
import { isObject } from '../internal/objects.js'
import type { Walk } from '../typeclass/instances.js'
import { current } from './context.js'
import { type EqualityStep, walkEquals } from './equality.js'

/** Two values, and what they go by. A search of one value gives it as both. */
export interface Visited {
  readonly a: unknown
  readonly b: unknown
  readonly rule: unknown
}

/** A search looks once it has met this many objects, and again whenever that has doubled. */
export const FIRST_CHECK_AT = 100_000

/** Throws if the parts go on without end. They are taken depth first, and whether they differ plays no part. */
export function checkFinite<Item>(
  root: Item,
  partsOf: (item: Item) => readonly Item[],
  visitedOf: (item: Item) => Visited,
): void {
  function enter(item: Item, walk?: Walk): boolean {
    const { a, b, rule } = visitedOf(item)
    const step: EqualityStep<unknown> = (_a, _b, walk) => partsOf(item).every(it => enter(it, walk))
    return !isObject(a) || !isObject(b) || walkEquals(step, rule, a, b, walk)
  }
  // Its memos call every pair equal, so no other walk may see them.
  const outer = current.context
  try {
    current.context = undefined
    enter(root)
  } finally {
    current.context = outer
  }
}
