/** Collections in which order plays no part: sets, and maps as sets of entries. */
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

/** Equality and hash for the entries of a map, which make it a set. */
export const entryEquivalence = (key: Equivalence, value: Equivalence): Equivalence =>
  ({
    equals: (a: Entry, b: Entry, walk?: Walk) =>
      key.equals(a[0], b[0], walk) && value.equals(a[1], b[1], walk),
    hash: (a: Entry, walk?: Walk) => mix(mix(SEED, key.hash(a[0], walk)), value.hash(a[1], walk)),
  }) as Equivalence

/** Only a native look-up is known to find primitives by their value. A subclass may have its own. */
const areNative = (a: object, b: object, { prototype }: { prototype: object }): boolean =>
  Reflect.getPrototypeOf(a) === prototype && Reflect.getPrototypeOf(b) === prototype

/** For structural members. Those that are primitives need no pairing off. */
export function sameSets(a: AnySet, b: AnySet, walk: Walk | undefined, rule: Equivalence): boolean {
  if (a.size !== b.size) return false
  if (!areNative(a, b, Set)) return sameMembers(a, b, walk, rule)
  countSteps(a.size)
  const objects: unknown[] = []
  for (const member of a) {
    if (isObject(member)) objects.push(member)
    else if (!b.has(member)) return false
  }
  return objects.length === 0 || matchMembers(objects, [...b].filter(isObject), walk, rule)
}

export function sameMaps(a: AnyMap, b: AnyMap, walk: Walk | undefined, rule: Equivalence): boolean {
  if (a.size !== b.size) return false
  if (!areNative(a, b, Map)) return sameMembers(a, b, walk, entryEquivalence(rule, rule))
  countSteps(a.size)
  const byObject: Entry[] = []
  for (const [key, value] of a) {
    const other = b.get(key)
    if (isObject(key)) byObject.push([key, value])
    else if (other === undefined && !b.has(key)) return false
    else if (value !== other && !rule.equals(value, other, walk)) return false
  }
  if (byObject.length === 0) return true
  const others = [...b].filter(entry => isObject(entry[0]))
  return matchMembers(byObject, others, walk, entryEquivalence(rule, rule))
}
