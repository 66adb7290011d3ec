/** The order of sets, and of maps as sets of entries. */
import { matchMembers } from '../equality/matchMembers.js'
import { entryEquivalence } from '../equality/members.js'
import type { Entry } from '../internal/objects.js'
import type { Can, Comparer, Ordering, Relations } from '../typeclass/instances.js'
import { compareArrays } from './array.js'

type Collection = Iterable<unknown>

/** `Array.prototype.sort` puts `undefined` last without calling `compare`, so positions are sorted instead. */
function sorted(members: unknown[], { compare }: Can<'compare'>): unknown[] {
  return [...members.keys()].sort((i, j) => compare(members[i], members[j])).map(i => members[i])
}

/** Compares the sorted members. Equal collections compare as 0 even if their members have no order. */
export function compareMembers(a: Collection, b: Collection, member: Relations): Ordering {
  if (a === b) return 0
  // Each collection is read only once, because it may be an iterator.
  const left = [...a]
  const right = [...b]
  if (matchMembers(left, right, undefined, member)) return 0
  return compareArrays(sorted(left, member), sorted(right, member), member)
}

export const entryRelations = (key: Relations, value: Relations): Relations => ({
  ...entryEquivalence(key, value),
  compare: ((a: Entry, b: Entry) =>
    key.compare(a[0], b[0]) || value.compare(a[1], b[1])) as Comparer,
})
