/**
 * Matches the members of two sets, or the entries of two maps. Here, to _match_ two members is to
 * pair them up for comparison. They need not be equal.
 */
import { matchMembers, findMatches } from '../../core/equality/matchMembers.js'
import { STRUCTURAL } from '../../core/equality/structural.js'
import { type Entry, isObject, ownValueOf } from '../../core/internal/objects.js'
import { unlessRefused } from '../../core/internal/refusal.js'
import type { Equivalence, Hashing, Walk } from '../../core/typeclass/instances.js'
import { inOneCall } from '../../core/walk/context.js'
import {
  anyIsCyclicOrTooDeep,
  hashIndependently,
  PRIMITIVES_ONLY,
  PARTIAL_HASH_BUDGET,
} from '../../core/walk/hashing.js'

/** The matched members, and the unmatched members of each side. */
export type Partition<A> = [paired: [A, A][], onlyFirst: A[], onlySecond: A[]]

export interface Comparer<A> {
  readonly equals: (x: A, y: A, walk?: Walk) => boolean
  readonly hash: (x: A, walk?: Walk) => number
}

/**
 * `partners[i]` is the position in `ys` of the member that is paired with `xs[i]`, or -1 if there
 * is none.
 */
function partitionBy<A>(xs: readonly A[], ys: readonly A[], partners: number[]): Partition<A> {
  const taken = new Set(partners)
  return [
    partners.flatMap((j, i): [A, A][] => (j < 0 ? [] : [[xs[i]!, ys[j]!]])),
    xs.filter((_, i) => partners[i]! < 0),
    ys.filter((_, j) => !taken.has(j)),
  ]
}

export const matchByEquality = <A>(
  xs: readonly A[],
  ys: readonly A[],
  comparer: Comparer<A>,
): Partition<A> =>
  partitionBy(
    xs,
    ys,
    inOneCall(() => [...findMatches(xs, ys, comparer as Equivalence)]),
  )

/** Maps each key to the position of the member that has it, or to -1 if several members have it. */
function positionsOf(keys: readonly number[]): Map<number, number> {
  const positions = new Map<number, number>()
  keys.forEach((key, i) => positions.set(key, positions.has(key) ? -1 : i))
  return positions
}

/** Matches the members whose key occurs exactly once on each side. */
function matchByUniqueKey<A>(
  xs: readonly A[],
  ys: readonly A[],
  keyOf: (x: A) => number,
): Partition<A> {
  const keys = xs.map(keyOf)
  const [left, right] = [positionsOf(keys), positionsOf(ys.map(keyOf))]
  return partitionBy(
    xs,
    ys,
    keys.map(key => (left.get(key) === -1 ? -1 : (right.get(key) ?? -1))),
  )
}

/**
 * How many properties to try when looking for one, such as an id, that identifies changed members.
 */
const MAX_PROPERTIES = 16

const hashOfProperty = (member: unknown, key: string): number =>
  hashIndependently(
    STRUCTURAL.hash,
    isObject(member) ? ownValueOf(member, key) : member,
    PRIMITIVES_ONLY,
  )

/**
 * Matches objects that refer to each other. One change makes all such objects unequal, so equality
 * cannot pair them up. This tries their own primitive properties, then their partial hashes, then
 * any single property, and finally their order. If the members that remain after the partial hashes
 * are all equal, they are left out of the result.
 */
export function matchBySimilarity<A>(
  xs: readonly A[],
  ys: readonly A[],
  comparer: Comparer<A>,
): Partition<A> {
  let paired: [A, A][] = []
  const isAmbiguous = (): boolean => xs.length * ys.length > 1
  function take([pairs, onlyFirst, onlySecond]: Partition<A>): void {
    paired = paired.concat(pairs)
    xs = onlyFirst
    ys = onlySecond
  }
  for (const budget of [PRIMITIVES_ONLY, PARTIAL_HASH_BUDGET]) {
    if (isAmbiguous())
      take(matchByUniqueKey(xs, ys, x => hashIndependently(comparer.hash as Hashing, x, budget)))
  }
  if (isAmbiguous() && matchMembers(xs, ys, undefined, comparer as Equivalence))
    return [paired, [], []]
  for (const key of Object.keys(xs[0] ?? {}).slice(0, MAX_PROPERTIES)) {
    if (isAmbiguous()) take(matchByUniqueKey(xs, ys, x => hashOfProperty(x, key)))
  }
  take(
    partitionBy(
      xs,
      ys,
      xs.map((_, i) => (i < ys.length ? i : -1)),
    ),
  )
  return [paired, [...xs], [...ys]]
}

/**
 * Whether some member is cyclic or too deep to hash in full. The members are then called _linked_,
 * and are taken to be part of a graph of objects that refer to each other. Returns `false` if the
 * comparer cannot hash them.
 */
export const areLinked = (members: readonly unknown[], comparer: Comparer<unknown>): boolean =>
  members.some(isObject) &&
  unlessRefused(() => anyIsCyclicOrTooDeep(members, comparer.hash)) === true

/** Matches the entries of two maps by their keys. */
export function matchEntries(
  xs: readonly Entry[],
  ys: readonly Entry[],
  keys: Comparer<unknown>,
  values: Comparer<unknown>,
): Partition<Entry> {
  const hashes = new Map(
    [...xs, ...ys].map(entry => [entry, unlessRefused(() => keys.hash(entry[0])) ?? 0]),
  )
  const hash = (entry: Entry): number => hashes.get(entry)!
  const sameKey = (x: Entry, y: Entry): boolean => keys.equals(x[0], y[0])
  // One map can have several equal keys. Among those, entries with equal values are matched first.
  const sides = [xs, ys].map(entries => positionsOf(entries.map(hash)))
  const hasUniqueKeyHash = (entry: Entry): boolean => sides.every(it => it.get(hash(entry)) !== -1)
  const [same, ...rest] = matchByEquality(xs, ys, {
    equals: (x, y) => sameKey(x, y) && (hasUniqueKeyHash(x) || values.equals(x[1], y[1])),
    hash,
  })
  const [changed, ...leftOver] = matchByEquality(...rest, { equals: sameKey, hash })
  return [same.concat(changed), ...leftOver]
}
