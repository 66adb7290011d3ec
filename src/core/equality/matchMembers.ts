/**
 * Matches the members of two unordered collections one to one, using hashes to narrow the search.
 */
import { unlessRefused } from '../internal/refusal.js'
import type { Equivalence, Walk } from '../typeclass/instances.js'
import { countSteps } from '../walk/context.js'
import { IN_FULL } from '../walk/fullHash.js'
import { hashIndependently, PRIMITIVES_ONLY, PARTIAL_HASH_BUDGET } from '../walk/hashing.js'

/** Returns the same key for equal members. */
type BucketKeyOf = (member: unknown) => number | undefined

/**
 * Groups positions by key. Each list is reversed and searched from its end, so that members in the
 * same order match on the first try.
 */
function bucketsOf(members: readonly unknown[], keyOf: BucketKeyOf): Map<unknown, number[]> {
  const buckets = new Map<unknown, number[]>()
  for (let j = members.length - 1; j >= 0; j--) {
    const key = keyOf(members[j])
    if (!buckets.get(key)?.push(j)) buckets.set(key, [j])
  }
  return buckets
}

/**
 * Groups the members by the cheapest hash that tells them apart: the hash of their primitives, a
 * partial hash, or the full hash. Members that cannot be hashed all share one bucket.
 */
function sortIntoBuckets(
  members: readonly unknown[],
  { hash }: Equivalence,
): [BucketKeyOf, Map<unknown, number[]>] {
  // A lone member needs no hash.
  let keyOf: BucketKeyOf = () => 0
  let buckets = bucketsOf(members.slice(0, 1), keyOf)
  for (const budget of [PRIMITIVES_ONLY, PARTIAL_HASH_BUDGET, IN_FULL]) {
    if (buckets.size === members.length) break
    keyOf = member => unlessRefused(() => hashIndependently(hash, member, budget))
    buckets = bucketsOf(members, keyOf)
  }
  return [keyOf, buckets]
}

/**
 * For each of `xs`, yields the position of an equal member of `ys`, or -1. No position is used
 * twice.
 */
export function* findMatches(
  xs: readonly unknown[],
  ys: readonly unknown[],
  member: Equivalence,
  walk?: Walk,
): Iterable<number> {
  const [keyOf, buckets] = sortIntoBuckets(ys, member)
  for (let i = 0; i < xs.length; i++) {
    const candidates = buckets.get(keyOf(xs[i])) ?? []
    let at = candidates.length - 1
    // Only the last candidate to be tried gets `walk`, which allows a provisional `true`. Any other
    // needs a final answer, because that decides whether to try the next.
    while (at >= 0 && !member.equals(xs[i], ys[candidates[at]!], at === 0 ? walk : undefined)) at--
    yield at < 0 ? -1 : candidates.splice(at, 1)[0]!
  }
}

/**
 * Whether the members match one to one. It takes linear time, or quadratic time if many members
 * have the same hash.
 */
export function matchMembers(
  xs: readonly unknown[],
  ys: readonly unknown[],
  walk: Walk | undefined,
  member: Equivalence,
): boolean {
  if (xs.length !== ys.length) return false
  countSteps(xs.length)
  if (xs.length <= 1) return xs.length === 0 || member.equals(xs[0], ys[0], walk)
  for (const partner of findMatches(xs, ys, member, walk)) if (partner < 0) return false
  return true
}
