import { refusalReason } from '../../core/internal/refusal.js'
import type { Comparer, Equality } from '../../core/typeclass/instances.js'
import { current } from '../../core/walk/context.js'
import { isTooDeep } from '../../core/walk/limit.js'

/** Below this size, a linear scan is as fast as a binary search. */
const MIN_SIZE_TO_BISECT = 8

/**
 * The positions of the keys that share one hash. If the keys can be ordered they are kept sorted,
 * so that a lookup takes O(log n) comparisons. The bucket changes only after the user's code has
 * returned, so it stays valid if that code throws.
 */
export class Bucket {
  private sorted = false

  constructor(
    public positions: number[],
    private readonly equals: Equality,
    private compare: Comparer | undefined,
  ) {}

  /**
   * Returns the key's index in `positions`. If it is absent, returns `~index` of where to insert
   * it.
   */
  search(key: unknown, keys: readonly unknown[]): number {
    const { compare } = this
    if (compare && this.positions.length >= MIN_SIZE_TO_BISECT) {
      const { falseOrders } = current
      try {
        const at = this.bisect(key, keys, compare)
        if (current.falseOrders === falseOrders) return at
      } catch (error) {
        const isNoOrder = refusalReason(error) !== undefined || current.falseOrders !== falseOrders
        if (!isNoOrder && !isTooDeep(error)) throw error
      }
      // Keys that have no order, or are too deep to order, can still be found by equality.
      this.compare = undefined
    }
    const at = this.positions.findIndex(position => this.equals(keys[position], key))
    if (at < 0) this.sorted = false
    return at < 0 ? ~this.positions.length : at
  }

  private bisect(key: unknown, keys: readonly unknown[], compare: Comparer): number {
    if (!this.sorted) this.positions = [...this.positions].sort((i, j) => compare(keys[i], keys[j]))
    this.sorted = true
    const { positions } = this
    let low = 0
    for (let high = positions.length; low < high;) {
      const middle = (low + high) >>> 1
      if (compare(keys[positions[middle]!], key) < 0) low = middle + 1
      else high = middle
    }
    // Unequal keys may tie under a foreign order, so each key that ties is checked with `equals`.
    for (; low < positions.length && compare(keys[positions[low]!], key) === 0; low++) {
      if (this.equals(keys[positions[low]!], key)) return low
    }
    return ~low
  }
}
