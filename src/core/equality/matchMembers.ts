import { unlessRefused } from '../internal/refusal.js'
import type { Equivalence, Walk } from '../typeclass/instances.js'
import { countSteps } from '../walk/context.js'
import { IN_FULL } from '../walk/fullHash.js'
import { hashIndependently, PRIMITIVES_ONLY, PARTIAL_HASH_BUDGET } from '../walk/hashing.js'

/** Gives equal members the same key. */
type Bucketing = (member: unknown) => number | undefined

/** Positions by key, each list last first, so that members in the same order are found at once. */
function bucketsOf(members: readonly unknown[], keyOf: Bucketing): Map<unknown, number[]> {
  const buckets = new Map<unknown, number[]>()
  for (let j = members.length - 1; j >= 0; j--) {
    const key = keyOf(members[j])
    if (!buckets.get(key)?.push(j)) buckets.set(key, [j])
  }
  return buckets
}

/**
 * The quickest hash that tells the members apart: of their primitives, a sketch, or in full.
 * One that refuses puts them all into one bucket.
 */
function sortIntoBuckets(
  members: readonly unknown[],
  { hash }: Equivalence,
): [Bucketing, Map<unknown, number[]>] {
  // A lone member needs no hash.
  let keyOf: Bucketing = () => 0
  let buckets = bucketsOf(members.slice(0, 1), keyOf)
  for (const budget of [PRIMITIVES_ONLY, PARTIAL_HASH_BUDGET, IN_FULL]) {
    if (buckets.size === members.length) break
    keyOf = member => unlessRefused(() => hashIndependently(hash, member, budget))
    buckets = bucketsOf(members, keyOf)
  }
  return [keyOf, buckets]
}

/** For each of `xs`, the position of an equal member of `ys`, or -1. None is taken twice. */
export function* findMatches(
  xs: readonly unknown[],
  ys: readonly unknown[],
  member: Equivalence,
  walk?: Walk,
): Iterable<number> {
  const [keyOf, buckets] = sortIntoBuckets(ys, member)
  for (let i = 0; i < xs.length; i++) {
    const free = buckets.get(keyOf(xs[i])) ?? []
    let at = free.length - 1
    // Only the last candidate may be left for later: the answer on any other decides who is tried next.
    while (at >= 0 && !member.equals(xs[i], ys[free[at]!], at === 0 ? walk : undefined)) at--
    yield at < 0 ? -1 : free.splice(at, 1)[0]!
  }
}

/** Whether the members pair off one to one. It takes linear time, or quadratic if they hash alike. */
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
