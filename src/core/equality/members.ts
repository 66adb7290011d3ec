/** Equality and hash of unordered collections. A map is treated as a set of entries. */
import { addMember, mix, SEED } from '../internal/mix.js'
import { type Entry, isObject } from '../internal/objects.js'
import type { Can, Equivalence, Walk } from '../typeclass/instances.js'
import { countSteps } from '../walk/context.js'
import { matchMembers } from './matchMembers.js'

type Collection = Iterable<unknown>
type AnySet = ReadonlySet<unknown>
type AnyMap = ReadonlyMap<unknown, unknown>

export const sameMembers = (
  a: Collection,
  b: Collection,
  walk: Walk | undefined,
  member: Equivalence,
): boolean => matchMembers([...a], [...b], walk, member)

export function hashMembers(a: Collection, walk: Walk | undefined, member: Can<'hash'>): number {
  let sum = 0
  for (const each of a) {
    countSteps(1)
    sum = addMember(sum, member.hash(each, walk))
  }
  return sum
}

/** Equality and hash for the `[key, value]` entries of a map. */
export const entryEquivalence = (key: Equivalence, value: Equivalence): Equivalence =>
  ({
    equals: (a: Entry, b: Entry, walk?: Walk) =>
      key.equals(a[0], b[0], walk) && value.equals(a[1], b[1], walk),
    hash: (a: Entry, walk?: Walk) => mix(mix(SEED, key.hash(a[0], walk)), value.hash(a[1], walk)),
  }) as Equivalence

/**
 * Whether both objects are of exactly this built-in class. A subclass may override `has` or `get`,
 * so its lookups cannot be trusted to find primitives by value.
 */
const areNative = (a: object, b: object, { prototype }: { prototype: object }): boolean =>
  Reflect.getPrototypeOf(a) === prototype && Reflect.getPrototypeOf(b) === prototype

/**
 * Compares two sets whose members are compared structurally. Primitives are looked up with `has`,
 * so only objects need the slower `matchMembers`.
 */
export function sameSets(
  a: AnySet,
  b: AnySet,
  walk: Walk | undefined,
  partOps: Equivalence,
): boolean {
  if (a.size !== b.size) return false
  if (!areNative(a, b, Set)) return sameMembers(a, b, walk, partOps)
  countSteps(a.size)
  const objects: unknown[] = []
  for (const member of a) {
    if (isObject(member)) objects.push(member)
    else if (!b.has(member)) return false
  }
  return objects.length === 0 || matchMembers(objects, [...b].filter(isObject), walk, partOps)
}

export function sameMaps(
  a: AnyMap,
  b: AnyMap,
  walk: Walk | undefined,
  partOps: Equivalence,
): boolean {
  if (a.size !== b.size) return false
  if (!areNative(a, b, Map)) return sameMembers(a, b, walk, entryEquivalence(partOps, partOps))
  countSteps(a.size)
  const entriesWithObjectKeys: Entry[] = []
  for (const [key, value] of a) {
    const other = b.get(key)
    if (isObject(key)) entriesWithObjectKeys.push([key, value])
    else if (other === undefined && !b.has(key)) return false
    else if (value !== other && !partOps.equals(value, other, walk)) return false
  }
  if (entriesWithObjectKeys.length === 0) return true
  const others = [...b].filter(entry => isObject(entry[0]))
  return matchMembers(entriesWithObjectKeys, others, walk, entryEquivalence(partOps, partOps))
}
