/** Decides which members of two sets or maps stand for each other. */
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

/** The members that pair off, and those of each side that are left over. */
export type Partition<A> = [paired: [A, A][], onlyFirst: A[], onlySecond: A[]]

export interface Comparer<A> {
  readonly equals: (x: A, y: A, walk?: Walk) => boolean
  readonly hash: (x: A, walk?: Walk) => number
}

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

/** For each key, the position of the one member that has it, or -1 if several have. */
function positionsOf(keys: readonly number[]): Map<number, number> {
  const positions = new Map<number, number>()
  keys.forEach((key, i) => positions.set(key, positions.has(key) ? -1 : i))
  return positions
}

/** Pairs members whose key is theirs alone on both sides. */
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

/** The properties by which changed members may be known, such as an id. */
const MAX_PROPERTIES = 16

const hashOfProperty = (member: unknown, key: string): number =>
  hashIndependently(
    STRUCTURAL.hash,
    isObject(member) ? ownValueOf(member, key) : member,
    PRIMITIVES_ONLY,
  )

/**
 * For entities that link to each other, where one change makes all of them unequal. They pair off by
 * their own primitives, then by their neighbours, then by any one property, and last in order.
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

/** Whether some member is part of a graph. An instance with no hash cannot tell. */
export const areLinked = (members: readonly unknown[], comparer: Comparer<unknown>): boolean =>
  members.some(isObject) &&
  unlessRefused(() => anyIsCyclicOrTooDeep(members, comparer.hash)) === true

/** Pairs the entries of two maps by their keys. */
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
  // Several keys of one map can be equal. Their values then decide, if they can.
  const sides = [xs, ys].map(entries => positionsOf(entries.map(hash)))
  const isAlone = (entry: Entry): boolean => sides.every(it => it.get(hash(entry)) !== -1)
  const [same, ...rest] = matchByEquality(xs, ys, {
    equals: (x, y) => sameKey(x, y) && (isAlone(x) || values.equals(x[1], y[1])),
    hash,
  })
  const [changed, ...leftOver] = matchByEquality(...rest, { equals: sameKey, hash })
  return [same.concat(changed), ...leftOver]
}
