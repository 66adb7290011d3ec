/**
 * Writes the bytes of an encoding, as docs/reference/fingerprint.md specifies them. They must never
 * change, because users store their hashes.
 */

const MAX_BYTES = 2 ** 26

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i]! - b[i]!
  return a.length - b.length
}

const floatView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** NaN has many bit patterns, which are all equal, so this one is always written. */
const NAN = [0x7f, 0xf8, 0, 0, 0, 0, 0, 0]

export class Writer {
  private bytes = new Uint8Array(1024)
  length = 0

  get written(): Uint8Array {
    return this.bytes.subarray(0, this.length)
  }

  /** Throws if writing `count` more bytes would exceed the limit. */
  checkRoomFor(count: number): void {
    if (this.length + count <= MAX_BYTES) return
    throw new RangeError(
      `fingerprint: the value is too large, where a shared part counts each time it is met. The limit is ${MAX_BYTES} bytes.`,
    )
  }

  /** Appends room for `count` bytes, and returns the position of the first. */
  private reserve(count: number): number {
    const at = this.length
    if (at + count > this.bytes.length) {
      this.checkRoomFor(count)
      const { written } = this
      this.bytes = new Uint8Array(Math.min(MAX_BYTES, 2 * (at + count)))
      this.bytes.set(written)
    }
    this.length += count
    return at
  }

  /** Writes one ASCII character, which shows the type of what follows, or where a container ends. */
  marker(character: string): void {
    const at = this.reserve(1)
    this.bytes[at] = character.charCodeAt(0)
  }

  /** Whether this marker is all that was written from position `start` on. */
  isOnlyMarkerFrom(start: number, character: string): boolean {
    return this.length === start + 1 && this.bytes[start] === character.charCodeAt(0)
  }

  private uint32(count: number): void {
    const at = this.reserve(4)
    for (let i = 0; i < 4; i++) this.bytes[at + i] = count >>> (24 - 8 * i)
  }

  number(n: number): void {
    this.marker('d')
    const at = this.reserve(8)
    // Adding 0 turns -0 into 0.
    floatView.setFloat64(0, n + 0)
    for (let i = 0; i < 8; i++) this.bytes[at + i] = n === n ? floatView.getUint8(i) : NAN[i]!
  }

  /** Writes UTF-16 code units, so that a lone surrogate is preserved. */
  string(text: string): void {
    this.marker('s')
    this.uint32(text.length)
    let at = this.reserve(2 * text.length)
    const { bytes } = this
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i)
      bytes[at++] = unit >>> 8
      bytes[at++] = unit
    }
  }

  raw(bytes: ArrayLike<number>): void {
    this.marker('x')
    this.uint32(bytes.length)
    const at = this.reserve(bytes.length)
    this.bytes.set(bytes, at)
  }

  /**
   * Sorts the byte ranges that were written last. Each begins at one of `starts`, and ends where the
   * next begins, or at the end of the output.
   */
  sort(starts: readonly number[]): void {
    if (starts.length < 2) return
    let at = starts[0]!
    const ranges = starts.map((start, i) => this.bytes.slice(start, starts[i + 1] ?? this.length))
    for (const range of ranges.sort(compareBytes)) {
      this.bytes.set(range, at)
      at += range.length
    }
  }
}
