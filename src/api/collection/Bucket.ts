import { refusalReason } from '../../core/internal/refusal.js'
import type { Comparer, Equality } from '../../core/typeclass/instances.js'
import { current } from '../../core/walk/context.js'
import { isTooDeep } from '../../core/walk/limit.js'

/** Below this size a scan costs no more than a search. */
const FEW = 8

/**
 * The positions of keys that share one hash. If the keys can be ordered they are kept sorted, so
 * that a look-up takes O(log n) comparisons. It changes only after the user's code has returned.
 */
export class Bucket {
  private sorted = false

  constructor(
    public positions: number[],
    private readonly equals: Equality,
    private compare: Comparer | undefined,
  ) {}

  /** Where in `positions` the key is, or else the complement of where it belongs. */
  search(key: unknown, keys: readonly unknown[]): number {
    const { compare } = this
    if (compare && this.positions.length >= FEW) {
      const { falseOrders } = current
      try {
        const at = this.bisect(key, keys, compare)
        if (current.falseOrders === falseOrders) return at
      } catch (error) {
        const isNoOrder = refusalReason(error) !== undefined || current.falseOrders !== falseOrders
        if (!isNoOrder && !isTooDeep(error)) throw error
      }
      // Keys with no order, or too deep to order, can still be told apart by equality.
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
    // A foreign order may call unequal keys level, so equality has the last word.
    for (; low < positions.length && compare(keys[positions[low]!], key) === 0; low++) {
      if (this.equals(keys[positions[low]!], key)) return low
    }
    return ~low
  }
}
