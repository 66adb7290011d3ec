/**
 * Records are equal if they have the same own enumerable string keys, in any order, with equal
 * values.
 */
import { compileHash, forEach, numbered } from '../compile/compile.js'
import { readField, scopeOf, type Slot } from '../field/template.js'
import { addEntry, hashString } from '../internal/mix.js'
import { hasKey, type Props } from '../internal/objects.js'
import type { Can, Hashing, Walk } from '../typeclass/instances.js'
import { countSteps } from '../walk/context.js'

/** V8 keeps an object with many keys as a dictionary, over which for-in is slow. */
const MANY_KEYS = 100

export function sameRecords(
  a: Props,
  b: Props,
  walk: Walk | undefined,
  item: Can<'equals'>,
): boolean {
  const keys = Object.keys(b)
  countSteps(keys.length)
  let count = 0
  if (keys.length > MANY_KEYS) {
    for (const key of Object.keys(a)) {
      if (key !== keys[count++] && !hasKey(b, key)) return false
      if (!item.equals(a[key], b[key], walk)) return false
    }
    return count === keys.length
  }
  // Shaped for the JIT: inside for-in, V8 reads `a[key]` without a lookup and optimizes the
  // `hasOwnProperty` call away.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue
    if (key !== keys[count++] && !hasKey(b, key)) return false
    const left = a[key]
    const right = b[key]
    if (left !== right && !item.equals(left, right, walk)) return false
  }
  return count === keys.length
}

export function hashRecord(a: Props, walk: Walk | undefined, item: Can<'hash'>): number {
  let sum = 0
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue
    countSteps(1)
    sum = addEntry(sum, hashString(key), item.hash(a[key], walk))
  }
  return sum
}

export function compileRecordHash(slots: readonly Slot<Hashing>[]): Hashing {
  const keyHashes = slots.map(slot => hashString(slot.field.key as string))
  const add = (slot: Slot<Hashing>, i: number): string => `
    sum = addEntry(sum, keyHash${i}, run${i}(${readField(slot, i, 'a')}, walk))`
  return compileHash(
    { ...scopeOf(slots), ...numbered('keyHash', keyHashes), addEntry },
    `
    let sum = 0
    ${forEach(slots, add)}
    return sum`,
  )
}
