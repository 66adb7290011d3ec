/** Equality of typed arrays, `DataView`s and buffers. */
import { tagOf } from '../internal/objects.js'
import { sameValueZero } from '../internal/primitives.js'
import { type Binary, type Elements, elementsOf } from '../kind/builtIns.js'
import { countSteps } from '../walk/context.js'

/** Below this many bytes, creating two `DataView`s takes more time than it saves. */
const MANY_BYTES = 256

/** The number of leading elements that are known to be the same. It reads four bytes at a time. */
function commonPrefixLength(a: Elements, b: Elements): number {
  if (a.byteLength < MANY_BYTES) return 0
  const left = new DataView(a.buffer, a.byteOffset)
  const right = new DataView(b.buffer, b.byteOffset)
  const last = a.byteLength - 4
  let at = 0
  while (at <= last && left.getInt32(at, true) === right.getInt32(at, true)) at += 4
  return Math.floor(at / (a.byteLength / a.length))
}

export function sameBinaries(first: Binary, second: Binary): boolean {
  const a = elementsOf(first)
  const b = elementsOf(second)
  if (tagOf(first) !== tagOf(second) || a.length !== b.length) return false
  countSteps(a.length)
  for (let i = commonPrefixLength(a, b); i < a.length; i++)
    if (!sameValueZero(a[i], b[i])) return false
  return true
}
