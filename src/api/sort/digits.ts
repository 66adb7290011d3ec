/**
 * A radix sort of strings and numbers by 32-bit digits, the most significant first. Inverting the
 * bits of each digit reverses the order.
 */
import { type OnTie, type Order, SHORT } from './Order.js'

/** What to sort by: `values` has one value for each item, at the item's original index. */
export interface SortColumn<A> {
  readonly order: Order
  readonly values: readonly A[]
  readonly descending: boolean
  readonly onTie: OnTie | undefined
}

const ascending = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1)
const descending = (a: string, b: string): number => (a === b ? 0 : a < b ? 1 : -1)

/**
 * A digit is two code units. Ranges that still tie go on a work list, so a long common prefix
 * cannot overflow the stack.
 */
export function sortStrings(column: SortColumn<string>, from: number, to: number): void {
  const { order, values, onTie } = column
  const { items, digits } = order
  const compare = column.descending ? descending : ascending
  if (to - from <= SHORT) return order.byComparing(from, to, values, compare, onTie)
  const flip = column.descending ? -1 : 0
  const waiting = [from, to, 0]
  let offset = 0
  function tied(start: number, end: number): void {
    // A 0 here means either the end of the string or U+0000. Comparing the strings tells which.
    const mayHaveEnded = ((digits[start]! ^ flip) & 0xffff) === 0
    if (end - start > SHORT && !mayHaveEnded) waiting.push(start, end, offset + 2)
    else if (mayHaveEnded && areAllSame(start, end)) onTie?.(start, end)
    else order.byComparing(start, end, values, compare, onTie)
  }
  function areAllSame(start: number, end: number): boolean {
    const { length } = values[items[start]!]!
    for (let i = start; i < end; i++) if (values[items[i]!]!.length !== length) return false
    return length <= offset + 2
  }
  while (waiting.length > 0) {
    offset = waiting.pop()!
    const end = waiting.pop()!
    const start = waiting.pop()!
    for (let i = start; i < end; i++) {
      const text = values[items[i]!]!
      const high = offset < text.length ? text.charCodeAt(offset) : 0
      const low = offset + 1 < text.length ? text.charCodeAt(offset + 1) : 0
      digits[i] = (((high - 0x8000) << 16) | low) ^ flip
    }
    order.byDigits(start, end, tied)
  }
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/**
 * Returns the high or low half of a double, encoded to sort as the number does. `-0` counts as 0,
 * and NaN comes last.
 */
function digitOf(n: number, isLow: boolean): number {
  if (n !== n) return 0x7fffffff
  bits.setFloat64(0, n + 0)
  const high = bits.getInt32(0)
  const negative = high >> 31
  return isLow ? bits.getInt32(4) ^ negative ^ (1 << 31) : high ^ (negative >>> 1)
}

const ignore = (): void => {}

export function sortNumbers(column: SortColumn<number>, from: number, to: number): void {
  const { order, values, onTie = ignore } = column
  const { items, digits } = order
  const flip = column.descending ? -1 : 0
  for (let i = from; i < to; i++) digits[i] = digitOf(values[items[i]!]!, false) ^ flip
  order.byDigits(from, to, (start, end) => {
    for (let i = start; i < end; i++) digits[i] = digitOf(values[items[i]!]!, true) ^ flip
    order.byDigits(start, end, onTie)
  })
}
