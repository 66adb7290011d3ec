/** Equality and hash of objects that have their own equality method. */
import { isPlain, type Props, sameClass } from '../internal/objects.js'
import { hashIdentity } from '../internal/primitives.js'
import { equalsKeyOf, hashMethodOf, type Method, classOperationsOf } from '../internal/protocol.js'
import type { Hashing, Walk } from '../typeclass/instances.js'
import { hashIndependently, isPartialHash } from '../walk/hashing.js'
import { callHashMethod } from './effect.js'

/**
 * The key of the equality method to call, or `undefined` if the objects define equality
 * differently.
 */
function commonEqualsKey(a: Props, b: Props): PropertyKey | undefined {
  const key = ownEqualsKey(a)
  // If only one of them has a hash method, they could not hash alike, and so must be unequal.
  if (key !== ownEqualsKey(b) || !hashMethodOf(a, key) !== !hashMethodOf(b, key)) return undefined
  return a[key] === b[key] || sameClass(a, b) ? key : undefined
}

export const ownEqualsKey = (value: Props): PropertyKey => equalsKeyOf(value, isPlain(value))!

export function callOwnEquals(a: Props, b: Props, walk: Walk | undefined): boolean {
  const key = commonEqualsKey(a, b)
  if (key === undefined) return false
  const classOps = a[key] === b[key] && classOperationsOf(a[key])
  if (classOps) return classOps.equals(a, b, walk)
  return Boolean((a[key] as Method)(b)) && isConfirmed(a, b, key)
}

/**
 * Makes the remaining checks after the method of `a` has accepted `b`. If `b` has a different
 * method, the two might disagree, so that one is called too. Effect also compares the hashes, and
 * some of its types rely on that.
 */
const isConfirmed = (a: Props, b: Props, key: PropertyKey): boolean =>
  (a[key] === b[key] || Boolean((b[key] as Method)(a))) &&
  (key === 'equals' ||
    hashIndependently(callOwnHash as Hashing, a) === hashIndependently(callOwnHash as Hashing, b))

/**
 * Calls an object's own hash method. Without one the hash is a constant, because eqby cannot know
 * which properties `equals` compares. In a partial hash, a case class is hashed by its fields,
 * because the result must not depend on whether a subclass wraps `hashCode`.
 */
export function callOwnHash(value: Props, walk?: Walk): number {
  const { equals, hashCode } = value
  const classOps = classOperationsOf(hashCode) ?? (isPartialHash(walk) && classOperationsOf(equals))
  if (classOps) return classOps.hash(value, walk)
  const hasBoth = typeof equals === 'function' && typeof hashCode === 'function'
  const method = hasBoth ? (hashCode as Method) : hashMethodOf(value, ownEqualsKey(value))
  return hashIdentity(method && callHashMethod(method, value))
}
