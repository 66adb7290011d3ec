/** Sets, and maps as sets of entries. */
import { entryEquivalence, sameMembers } from '../equality/members.js'
import type { Entry } from '../internal/objects.js'
import type { Can, Comparer, Ordering, Relations } from '../typeclass/instances.js'
import { compareArrays } from './array.js'

type Collection = Iterable<unknown>

/** `Array.prototype.sort` puts `undefined` last without asking, so positions are sorted instead. */
function sorted(collection: Collection, { compare }: Can<'compare'>): unknown[] {
  const members = [...collection]
  return [...members.keys()].sort((i, j) => compare(members[i], members[j])).map(i => members[i])
}

/** By sorted members. Equal collections give 0 even if their members cannot be sorted. */
export const compareMembers = (a: Collection, b: Collection, member: Relations): Ordering =>
  a === b || sameMembers(a, b, undefined, member)
    ? 0
    : compareArrays(sorted(a, member), sorted(b, member), member)

export const entryOf = (key: Relations, value: Relations): Relations => ({
  ...entryEquivalence(key, value),
  compare: ((a: Entry, b: Entry) =>
    key.compare(a[0], b[0]) || value.compare(a[1], b[1])) as Comparer,
})
