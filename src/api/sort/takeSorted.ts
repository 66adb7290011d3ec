import type { Ord } from 'fp-ts/lib/Ord.js'
import { atLeast, check, ITERABLE } from '../../core/internal/check.js'
import { ORD, sort } from './sort.js'

type Taking<A> = {
  <Item extends A = A>(items: (readonly A[] & Iterable<never>) | Iterable<never>): Item[]
  <Item extends A>(items: Iterable<Item>): Item[]
  (items: Iterable<A>): A[]
}

/**
 * Returns the first `n` items of a stable sort of any iterable. It keeps only about `2 * n` items
 * in memory.
 *
 * @example
 * import { structural, takeSorted } from 'eqby'
 *
 * takeSorted(structural<number>(), 2)([5, 1, 4, 2]) // => [1, 2]
 */
export function takeSorted<A>(ord: Ord<NoInfer<A>>, n: number): Taking<A>
/** Outside `pipe`, the type comes from the `Ord`. */
export function takeSorted<A>(ord: Ord<A>, n: number): Taking<A>
export function takeSorted<A>(ord: Ord<A>, n: number): Taking<A> {
  check('takeSorted', 'the first argument', ord, ORD)
  check('takeSorted', 'n', n, atLeast(0))
  const sorted = sort<A>(ord)
  // The extra 64 keep a small `n` from causing a sort after every few items.
  const capacity = 2 * n + 64
  return <Item extends A>(items: Iterable<Item>): Item[] => {
    check('takeSorted', 'the items', items, ITERABLE)
    if (n === 0) return []
    let best: Item[] = []
    let isFull = false
    for (const item of items) {
      if (isFull && ord.compare(item, best[n - 1]!) >= 0) continue
      if (best.push(item) < capacity) continue
      best = sorted(best).slice(0, n)
      isFull = true
    }
    return sorted(best).slice(0, n)
  }
}
