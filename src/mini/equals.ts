/** The equality of any two values. */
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
      return askEquals(a as SelfEquating, b as SelfEquating)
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

// Shaped for the JIT: for-in reads quickest, and keys that come in one order are spared `hasKey`.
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

/** The members of a map are its entries. */
const sameSets = (a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): boolean =>
  a.size === b.size && sameMembers(a, b, equals, hash)

/** For two collections of one size. Each member of `a` takes an equal one of `b`. */
export function sameMembers<A>(
  a: Iterable<A>,
  b: Iterable<A>,
  same: (a: A, b: A) => boolean,
  hashMember: (member: A) => number,
): boolean {
  const untaken = groupByHash(b, hashMember)
  for (const member of a) {
    const candidates = untaken.get(hashMember(member)) ?? []
    const at = candidates.findIndex(candidate => same(member, candidate))
    if (at < 0) return false
    candidates[at] = candidates[candidates.length - 1]!
    candidates.pop()
  }
  return true
}

/** An `equals` is asked only about an object of its own sort. Two different methods must both agree. */
function askEquals(a: SelfEquating, b: SelfEquating): boolean {
  if (hasHashCode(a) !== hasHashCode(b)) return false
  return Boolean(
    a.equals === b.equals ? a.equals(b) : sameClass(a, b) && a.equals(b) && b.equals(a),
  )
}
