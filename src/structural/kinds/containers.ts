/** Arrays, plain objects, sets and maps. */
import { compareArrays, hashArray, sameArrays, showArray } from '../../shape/array.js'
import {
  compareMembers,
  type Entry,
  entryOf,
  hashMembers,
  nameOfMap,
  sameMembers,
  showEntries,
  showSet,
} from '../../shape/members.js'
import { pairOff } from '../../shape/pairOff.js'
import { compareRecords, hashRecord, sameRecords, showRecord } from '../../shape/record.js'
import type { Pending } from '../../typeclass/instances.js'
import { isObject, type Props } from '../../typeclass/objects.js'
import { keyedBy } from '../../typeclass/protocol.js'
import { kind, type Rules } from '../Kind.js'

export const ARRAY = /* @__PURE__ */ kind<readonly unknown[]>({
  rank: '0',
  sizeOf: array => array.length,
  equals: sameArrays,
  hash: hashArray,
  compare: compareArrays,
  show: showArray,
})

export const RECORD = /* @__PURE__ */ kind<Props>({
  rank: '2',
  equals: sameRecords,
  hash: hashRecord,
  compare: compareRecords,
  show: showRecord,
  asksToString: true,
  keysOf: Object.keys,
})

type AnySet = ReadonlySet<unknown>
type AnyMap = ReadonlyMap<unknown, unknown>

/** Only a native look-up is known to find primitives by their value. A subclass may have its own. */
const areNative = (a: object, b: object, { prototype }: { prototype: object }): boolean =>
  Reflect.getPrototypeOf(a) === prototype && Reflect.getPrototypeOf(b) === prototype

function sameSets(a: AnySet, b: AnySet, pending: Pending | undefined, rules: Rules): boolean {
  if (a.size !== b.size) return false
  if (!areNative(a, b, Set)) return sameMembers(a, b, pending, rules)
  const objects: unknown[] = []
  for (const member of a) {
    if (isObject(member)) objects.push(member)
    else if (!b.has(member)) return false
  }
  return objects.length === 0 || pairOff(objects, [...b].filter(isObject), pending, rules)
}

export const SET = /* @__PURE__ */ kind<AnySet>({
  rank: '3',
  sizeOf: set => set.size,
  equals: sameSets,
  hash: hashMembers,
  compare: compareMembers,
  show: (set, print) => showSet(set, keyedBy(set)?.show ?? print),
})

function sameMaps(a: AnyMap, b: AnyMap, pending: Pending | undefined, rules: Rules): boolean {
  if (a.size !== b.size) return false
  if (!areNative(a, b, Map)) return sameMembers(a, b, pending, entryOf(rules, rules))
  const byObject: Entry[] = []
  for (const [key, value] of a) {
    const other = b.get(key)
    if (isObject(key)) byObject.push([key, value])
    else if (other === undefined && !b.has(key)) return false
    else if (value !== other && !rules.equals(value, other, pending)) return false
  }
  if (byObject.length === 0) return true
  const others = [...b].filter(entry => isObject(entry[0]))
  return pairOff(byObject, others, pending, entryOf(rules, rules))
}

export const MAP = /* @__PURE__ */ kind<AnyMap>({
  rank: '4',
  sizeOf: map => map.size,
  equals: sameMaps,
  hash: (map, rules) => hashMembers(map, entryOf(rules, rules)),
  compare: (a, b, rules) => compareMembers(a, b, entryOf(rules, rules)),
  show: (map, print) => showEntries(nameOfMap(map), map, keyedBy(map)?.show ?? print, print),
})
