/**
 * A shortcut for sorted rows with a few more appended: it sorts only the new rows, and merges them
 * in.
 */
import { sameValueZero } from '../../core/internal/primitives.js'
import { STRUCTURAL_ORDER } from '../../core/order/structural.js'
import type { SortColumn } from './digits.js'
import { SHORT } from './Order.js'

type Key = string | number

type Sort<A> = (column: SortColumn<A>, from: number, to: number) => void

/** The shortcut is used if the appended rows are at most this fraction of all rows. */
const MAX_APPENDED_FRACTION = 1 / 16

/** Returns the end of the prefix that is already sorted. It stops at NaN. */
function endOfRun(
  { order, values, descending }: SortColumn<Key>,
  from: number,
  to: number,
): number {
  const { items } = order
  let last = values[items[from]!]!
  for (let end = from + 1; end < to; end++) {
    const next = values[items[end]!]!
    if (!(descending ? last >= next : last <= next)) return end
    last = next
  }
  return to
}

/**
 * Merges the sorted items from `middle` onward into those before it. It works from the back, and
 * ties keep their order.
 */
function merge(column: SortColumn<Key>, from: number, middle: number, to: number): void {
  const { order, values, descending } = column
  const { items } = order
  const added = items.slice(middle, to)
  let end = middle
  while (added.length > 0) {
    const item = added.pop()!
    const position = firstWhere(from, end, i => {
      const side = STRUCTURAL_ORDER.compare(values[items[i]!], values[item])
      return descending ? side < 0 : side > 0
    })
    for (; end > position; end--) items[end + added.length] = items[end - 1]!
    items[position + added.length] = item
  }
}

/** Returns the first index at which `holds` is true, by binary search. */
function firstWhere(from: number, to: number, holds: (i: number) => boolean): number {
  while (from < to) {
    const middle = (from + to) >>> 1
    if (holds(middle)) to = middle
    else from = middle + 1
  }
  return from
}

function reportTies({ order, values, onTie }: SortColumn<Key>, from: number, to: number): void {
  const { items } = order
  for (let start = from, end = from + 1; onTie && start < to; start = end++) {
    while (end < to && sameValueZero(values[items[start]!], values[items[end]!])) end++
    if (end - start > 1) onTie(start, end)
  }
}

/** Has the same effect as `sort`, but passes it only the appended items if there are few. */
export function sortAppended<A extends Key>(
  sort: Sort<A>,
  column: SortColumn<A>,
  from: number,
  to: number,
): void {
  if (to - from <= SHORT) return sort(column, from, to)
  const middle = endOfRun(column, from, to)
  if (to - middle > MAX_APPENDED_FRACTION * (to - from)) return sort(column, from, to)
  if (to - middle > 1) sort({ ...column, onTie: undefined }, middle, to)
  merge(column, from, middle, to)
  reportTies(column, from, to)
}
