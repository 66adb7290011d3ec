/**
 * Records: the same own enumerable string keys, in any order, with equal values. There is no template
 * here: a record whose keys are learnt is compiled as a list of fields.
 */
import { classNameOf } from '../typeclass/classes.js'
import {
  type Can,
  natural,
  type Ordering,
  type Pending,
  type Printer,
  sign,
} from '../typeclass/instances.js'
import { addEntry, hashString } from '../typeclass/mix.js'
import { hasKey, type Props } from '../typeclass/objects.js'
import { enclose, labelFor } from '../typeclass/text.js'

/** V8 keeps an object with many keys as a dictionary, over which for-in is slow. */
const MANY_KEYS = 100

export function sameRecords(
  a: Props,
  b: Props,
  pending: Pending | undefined,
  item: Can<'equals'>,
): boolean {
  const keys = Object.keys(b)
  let count = 0
  if (keys.length > MANY_KEYS) {
    for (const key of Object.keys(a)) {
      if (key !== keys[count++] && !hasKey(b, key)) return false
      if (!item.equals(a[key], b[key], pending)) return false
    }
    return count === keys.length
  }
  // Shaped for the JIT: V8 reads `a[key]` inside for-in without a look-up, and drops the own-check.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue
    if (key !== keys[count++] && !hasKey(b, key)) return false
    const left = a[key]
    const right = b[key]
    if (left !== right && !item.equals(left, right, pending)) return false
  }
  return count === keys.length
}

export function hashRecord(a: Props, item: Can<'hash'>): number {
  let sum = 0
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue
    sum = addEntry(sum, hashString(key), item.hash(a[key]))
  }
  return sum
}

/** Entry by entry, in the order of the keys. */
export function compareRecords(a: Props, b: Props, item: Can<'compare'>): Ordering {
  const left = Object.keys(a).sort()
  const right = Object.keys(b).sort()
  for (let i = 0; i < left.length && i < right.length; i++) {
    const key = left[i]!
    const order = natural(key, right[i]) || item.compare(a[key], b[key])
    if (order !== 0) return order
  }
  return sign(left.length - right.length)
}

export function showRecord(a: Props, print: Printer, keys: PropertyKey[] = Object.keys(a)): string {
  let body = ''
  for (let i = 0; i < keys.length; i++) body += labelFor(String(keys[i]), i) + print(a[keys[i]!])
  return enclose(classNameOf(a), body)
}
