/** The bytes of an encoding. docs/reference/fingerprint.md specifies them, and users store their hashes. */

const MOST_BYTES = 2 ** 26

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i]! - b[i]!
  return a.length - b.length
}

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** NaN has many bit patterns, and all are equal. */
const NAN = [0x7f, 0xf8, 0, 0, 0, 0, 0, 0]

export class Writer {
  private bytes = new Uint8Array(1024)
  length = 0

  get written(): Uint8Array {
    return this.bytes.subarray(0, this.length)
  }

  /** Throws if this many more bytes would pass the limit. */
  checkRoomFor(count: number): void {
    if (this.length + count <= MOST_BYTES) return
    throw new RangeError(
      `fingerprint: the value is too large, where a shared part counts each time it is met. The limit is ${MOST_BYTES} bytes.`,
    )
  }

  /** Makes room for some bytes, and gives the position of the first. */
  private take(count: number): number {
    const at = this.length
    if (at + count > this.bytes.length) {
      this.checkRoomFor(count)
      const { written } = this
      this.bytes = new Uint8Array(Math.min(MOST_BYTES, 2 * (at + count)))
      this.bytes.set(written)
    }
    this.length += count
    return at
  }

  /** One ASCII character. */
  mark(character: string): void {
    const at = this.take(1)
    this.bytes[at] = character.charCodeAt(0)
  }

  /** Whether all that was written from `start` on is this one mark. */
  isMarkAt(start: number, character: string): boolean {
    return this.length === start + 1 && this.bytes[start] === character.charCodeAt(0)
  }

  private count(count: number): void {
    const at = this.take(4)
    for (let i = 0; i < 4; i++) this.bytes[at + i] = count >>> (24 - 8 * i)
  }

  number(n: number): void {
    this.mark('d')
    const at = this.take(8)
    // Adding 0 turns -0 into 0.
    float.setFloat64(0, n + 0)
    for (let i = 0; i < 8; i++) this.bytes[at + i] = n === n ? float.getUint8(i) : NAN[i]!
  }

  /** By code unit, so that a lone surrogate is written as any other. */
  string(text: string): void {
    this.mark('s')
    this.count(text.length)
    let at = this.take(2 * text.length)
    const { bytes } = this
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i)
      bytes[at++] = unit >>> 8
      bytes[at++] = unit
    }
  }

  raw(bytes: ArrayLike<number>): void {
    this.mark('x')
    this.count(bytes.length)
    const at = this.take(bytes.length)
    this.bytes.set(bytes, at)
  }

  /** Sorts the last stretches that were written. Each begins at one of `starts`, and ends at the next. */
  sort(starts: readonly number[]): void {
    if (starts.length < 2) return
    let at = starts[0]!
    const stretches = starts.map((start, i) =>
      this.bytes.slice(start, starts[i + 1] ?? this.length),
    )
    for (const stretch of stretches.sort(compareBytes)) {
      this.bytes.set(stretch, at)
      at += stretch.length
    }
  }
}
