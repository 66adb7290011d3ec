/** Objects that say for themselves what they equal. */
import { isPlain, type Props, sameClass } from '../internal/objects.js'
import { hashIdentity } from '../internal/primitives.js'
import { equalsKeyOf, hashMethodOf, type Method, classOperationsOf } from '../internal/protocol.js'
import type { Hashing, Walk } from '../typeclass/instances.js'
import { hashIndependently, isPartialHash } from '../walk/hashing.js'
import { callHashMethod } from './effect.js'

/** The key of the method to ask, unless the two go by different rules. */
function commonEqualsKey(a: Props, b: Props): PropertyKey | undefined {
  const key = ownEqualsKey(a)
  // One that hashes and one that does not could not hash alike.
  if (key !== ownEqualsKey(b) || !hashMethodOf(a, key) !== !hashMethodOf(b, key)) return undefined
  return a[key] === b[key] || sameClass(a, b) ? key : undefined
}

export const ownEqualsKey = (value: Props): PropertyKey => equalsKeyOf(value, isPlain(value))!

export function callOwnEquals(a: Props, b: Props, walk: Walk | undefined): boolean {
  const key = commonEqualsKey(a, b)
  if (key === undefined) return false
  const ours = a[key] === b[key] && classOperationsOf(a[key])
  if (ours) return ours.equals(a, b, walk)
  return Boolean((a[key] as Method)(b)) && isConfirmed(a, b, key)
}

/** Two functions might disagree. Effect compares the hashes too, and some of its types rely on that. */
const isConfirmed = (a: Props, b: Props, key: PropertyKey): boolean =>
  (a[key] === b[key] || Boolean((b[key] as Method)(a))) &&
  (key === 'equals' ||
    hashIndependently(callOwnHash as Hashing, a) === hashIndependently(callOwnHash as Hashing, b))

/**
 * Without a hash method, nothing is known that `equals` is sure to look at. In a sketch, a case class
 * goes by its fields, as the sketch must not depend on whether a subclass wraps `hashCode`.
 */
export function callOwnHash(value: Props, walk?: Walk): number {
  const { equals, hashCode } = value
  const ours = classOperationsOf(hashCode) ?? (isPartialHash(walk) && classOperationsOf(equals))
  if (ours) return ours.hash(value, walk)
  const hasBoth = typeof equals === 'function' && typeof hashCode === 'function'
  const method = hasBoth ? (hashCode as Method) : hashMethodOf(value, ownEqualsKey(value))
  return hashIdentity(method && callHashMethod(method, value))
}
