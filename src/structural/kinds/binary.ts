import { compareArrays, hashArray, showArray } from '../../shape/array.js'
import { natural } from '../../typeclass/instances.js'
import { tagOf } from '../../typeclass/objects.js'
import { comparePrimitives, hashIdentity, sameValueZero } from '../../typeclass/primitives.js'
import { kind } from '../Kind.js'

type Binary = ArrayBufferView | ArrayBufferLike
type Elements = ArrayBufferView & ArrayLike<unknown>

/** The elements of a typed array, or the bytes of a buffer or a `DataView`. */
export function elementsOf(value: Binary): Elements {
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value)
  if ('length' in value) return value as Elements
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
}

/** Below this many bytes, making views costs more than they save. */
const MANY_BYTES = 256

/** The number of leading elements that are known to be the same. It reads four bytes at a time. */
function sameAtStart(a: Elements, b: Elements): number {
  if (a.byteLength < MANY_BYTES) return 0
  const left = new DataView(a.buffer, a.byteOffset)
  const right = new DataView(b.buffer, b.byteOffset)
  const last = a.byteLength - 4
  let at = 0
  while (at <= last && left.getInt32(at, true) === right.getInt32(at, true)) at += 4
  return Math.floor(at / (a.byteLength / a.length))
}

function sameElements(a: Elements, b: Elements): boolean {
  if (a.length !== b.length) return false
  for (let i = sameAtStart(a, b); i < a.length; i++) if (!sameValueZero(a[i], b[i])) return false
  return true
}

const NUMBERS = { hash: hashIdentity, compare: comparePrimitives }

/** Typed arrays, `DataView`s and buffers. */
export const BINARY = /* @__PURE__ */ kind<Binary>({
  rank: '1',
  leaf: true,
  equals: (a, b) => tagOf(a) === tagOf(b) && sameElements(elementsOf(a), elementsOf(b)),
  hash: value => hashArray(elementsOf(value), NUMBERS),
  compare: (a, b) =>
    natural(tagOf(a), tagOf(b)) || compareArrays(elementsOf(a), elementsOf(b), NUMBERS),
  show: (value, print) => tagOf(value) + showArray(elementsOf(value), print),
})
