/** Called for each range of positions whose items tie so far. `to` is exclusive. */
export type OnTie = (from: number, to: number) => void

/** A range up to this length is sorted by insertion. */
export const SHORT = 12

/** Below this length, insertion sort on the digits is faster than counting sort. */
const MIN_LENGTH_TO_COUNT = 64

/**
 * A permutation that is being sorted: `items` holds indexes into the input array. All sorts are
 * stable.
 */
export class Order {
  /**
   * Shaped for the JIT: V8 discards the optimized code of a sort when a full garbage collection
   * finds no object of this class.
   */
  static readonly keptAlive = /* @__PURE__ */ new Order(0)

  readonly items: number[]
  /** One 32-bit digit for each position in `items`. */
  readonly digits: number[]
  /** How many sorts by the fields of a class are in progress further up the stack. */
  openClasses = 0
  private spare: { items: Int32Array; digits: Int32Array; starts: Int32Array } | undefined

  constructor(length: number) {
    this.items = new Array<number>(length)
    this.digits = new Array<number>(length)
    for (let i = 0; i < length; i++) this.items[i] = this.digits[i] = i
  }

  /** Sorts a range by its `digits`, as signed numbers, and calls `onTie` for each tie. */
  byDigits(from: number, to: number, onTie: OnTie): void {
    const { digits } = this
    if (to - from < MIN_LENGTH_TO_COUNT) this.insertionSort(from, to)
    else {
      let varying = 0
      for (let i = from; i < to; i++) varying |= digits[i]! ^ digits[from]!
      for (let shift = 0; shift < 32; shift += 8) {
        if ((varying >>> shift) & 255) this.countingSort(from, to, shift)
      }
    }
    // `onTie` may sort its range immediately. That overwrites only the digits of that range.
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && digits[end] === digits[start]) end++
      if (end - start > 1) onTie(start, end)
    }
  }

  private insertionSort(from: number, to: number): void {
    const { items, digits } = this
    for (let i = from + 1; i < to; i++) {
      const item = items[i]!
      const digit = digits[i]!
      let at = i
      for (; at > from && digits[at - 1]! > digit; at--) {
        items[at] = items[at - 1]!
        digits[at] = digits[at - 1]!
      }
      items[at] = item
      digits[at] = digit
    }
  }

  /** A counting sort by one byte of each digit. */
  private countingSort(from: number, to: number, shift: number): void {
    const { items, digits } = this
    const spare = (this.spare ??= {
      items: new Int32Array(items.length),
      digits: new Int32Array(items.length),
      starts: new Int32Array(257),
    })
    const starts = spare.starts.fill(0)
    const signBit = shift === 24 ? 128 : 0
    for (let i = from; i < to; i++) starts[(((digits[i]! >>> shift) & 255) ^ signBit) + 1]!++
    starts[0] = from
    for (let byte = 1; byte < 256; byte++) starts[byte]! += starts[byte - 1]!
    for (let i = from; i < to; i++) {
      const at = starts[((digits[i]! >>> shift) & 255) ^ signBit]!++
      spare.items[at] = items[i]!
      spare.digits[at] = digits[i]!
    }
    for (let i = from; i < to; i++) {
      items[i] = spare.items[i]!
      digits[i] = spare.digits[i]!
    }
  }

  /** Sorts a range by comparing the `values` of its items, and calls `onTie` for each tie. */
  byComparing<A>(
    from: number,
    to: number,
    values: readonly A[],
    compare: (a: A, b: A) => number,
    onTie: OnTie | undefined,
  ): void {
    const { items } = this
    if (to - from > SHORT) {
      const sorted = items.slice(from, to).sort((i, j) => compare(values[i]!, values[j]!))
      for (let i = from; i < to; i++) items[i] = sorted[i - from]!
    } else {
      for (let i = from + 1; i < to; i++) {
        const item = items[i]!
        let at = i
        for (; at > from && compare(values[items[at - 1]!]!, values[item]!) > 0; at--)
          items[at] = items[at - 1]!
        items[at] = item
      }
    }
    for (let start = from, end = from + 1; onTie && start < to; start = end++) {
      while (end < to && compare(values[items[start]!]!, values[items[end]!]!) === 0) end++
      if (end - start > 1) onTie(start, end)
    }
  }
}
