/** Collections in which order plays no part: sets, and maps as sets of entries. */
import type { Can, Ordering, Pending, Printer, Relations } from '../typeclass/instances.js'
import { addMember, mix, SEED } from '../typeclass/mix.js'
import { KEYED_BY } from '../typeclass/protocol.js'
import { compareArrays, showArray } from './array.js'
import { type Members, pairOff } from './pairOff.js'

type Collection = Iterable<unknown>
export type Entry = readonly [key: unknown, value: unknown]

export const sameMembers = (
  a: Collection,
  b: Collection,
  pending: Pending | undefined,
  member: Members,
): boolean => pairOff([...a], [...b], pending, member)

export function hashMembers(a: Collection, member: Can<'hash'>): number {
  let sum = 0
  for (const each of a) sum = addMember(sum, member.hash(each))
  return sum
}

/** `Array.prototype.sort` puts `undefined` last without asking, so positions are sorted instead. */
function sorted(collection: Collection, { compare }: Can<'compare'>): unknown[] {
  const members = [...collection]
  return [...members.keys()].sort((i, j) => compare(members[i], members[j])).map(i => members[i])
}

/** By sorted members. Equal collections give 0 even if their members cannot be sorted. */
export const compareMembers = (a: Collection, b: Collection, member: Relations): Ordering =>
  sameMembers(a, b, undefined, member)
    ? 0
    : compareArrays(sorted(a, member), sorted(b, member), member)

/** The operations on the entries of a map, which make it a set. */
export const entryOf = (key: Relations, value: Relations): Relations =>
  ({
    equals: (a: Entry, b: Entry, pending?: Pending) =>
      key.equals(a[0], b[0], pending) && value.equals(a[1], b[1], pending),
    hash: (a: Entry) => mix(mix(SEED, key.hash(a[0])), value.hash(a[1])),
    compare: (a: Entry, b: Entry) => key.compare(a[0], b[0]) || value.compare(a[1], b[1]),
  }) as Relations

export const showSet = (set: Collection, print: Printer): string =>
  `${KEYED_BY in set ? 'HashSet' : 'Set'}(${showArray([...set], print).slice(1, -1)})`

export function showEntries(
  name: string,
  entries: Iterable<Entry>,
  printKey: Printer,
  printValue: Printer,
): string {
  const texts: string[] = []
  for (const entry of entries) texts.push(`${printKey(entry[0])} = ${printValue(entry[1])}`)
  return `${name}(${texts.join(', ')})`
}

export const nameOfMap = (map: object): string => (KEYED_BY in map ? 'HashMap' : 'Map')
