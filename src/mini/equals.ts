/** Structural equality. */
import { groupByHash } from '../core/internal/buckets.js'
import { hasKey, isObject, type Props, sameClass } from '../core/internal/objects.js'
import { hash } from './hash.js'
import { hasHashCode, kindOf, type SelfEquating } from './kind.js'

export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true
  // Only NaN differs from itself.
  if (!isObject(a) || !isObject(b)) return a !== a && b !== b
  const kind = kindOf(a)
  if (kind !== kindOf(b)) return false
  switch (kind) {
    case 'array':
      return sameItems(a as unknown[], b as unknown[], equals)
    case 'record':
      return sameRecords(a as Props, b as Props)
    case 'date':
      return equals((a as Date).getTime(), (b as Date).getTime())
    case 'set':
    case 'map':
      return sameSets(a as Set<unknown>, b as Set<unknown>)
    case 'selfEquating':
      return callEquals(a as SelfEquating, b as SelfEquating)
  }
}

export function sameItems<A>(
  a: readonly A[],
  b: readonly A[],
  same: (a: A, b: A) => boolean,
): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !same(a[i]!, b[i]!)) return false
  return true
}

// Shaped for the JIT: for-in is the fastest way to read the properties, and `hasKey` is skipped
// while both objects list their keys in the same order.
function sameRecords(a: Props, b: Props): boolean {
  const others = Object.keys(b)
  let count = 0
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue
    if (key !== others[count++] && !hasKey(b, key)) return false
    if (!equals(a[key], b[key])) return false
  }
  return count === others.length
}

/** This compares maps too, as sets of entries. */
const sameSets = (a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): boolean =>
  a.size === b.size && sameMembers(a, b, equals, hash)

/**
 * Matches each member of `a` with a different, equal member of `b`. The caller must check that the
 * sizes are equal.
 */
export function sameMembers<A>(
  a: Iterable<A>,
  b: Iterable<A>,
  same: (a: A, b: A) => boolean,
  hashMember: (member: A) => number,
): boolean {
  const unmatched = groupByHash(b, hashMember)
  for (const member of a) {
    const candidates = unmatched.get(hashMember(member)) ?? []
    const at = candidates.findIndex(candidate => same(member, candidate))
    if (at < 0) return false
    candidates[at] = candidates.at(-1)!
    candidates.pop()
  }
  return true
}

/**
 * Calls the objects' own `equals`. If they have different `equals` methods, they must be of the
 * same class and both methods must return true.
 */
function callEquals(a: SelfEquating, b: SelfEquating): boolean {
  if (hasHashCode(a) !== hasHashCode(b)) return false
  return Boolean(
    a.equals === b.equals ? a.equals(b) : sameClass(a, b) && a.equals(b) && b.equals(a),
  )
}
