/** Equality and hash for any value: find its kind, and let the walk run that kind's row. */
import { can } from '../internal/check.js'
import { hashNumber, mix, SEED } from '../internal/mix.js'
import { isObject, sameClass } from '../internal/objects.js'
import { hashIdentity, sameValueZero } from '../internal/primitives.js'
import { classOfError, elementsOf, propsOfError } from '../kind/builtIns.js'
import { ARRAY, type Kind, type KindName, MAP, RECORD, SET } from '../kind/Kind.js'
import { contentOf } from '../kind/kindOf.js'
import { namesAndValues, sameDateTimes } from '../kind/libraries.js'
import { type ValueReader, DEFAULT_READER } from '../kind/ValueReader.js'
import { inOneImplementation } from '../kind/temporal.js'
import { shapeOf } from '../shape/Shape.js'
import type { Equality, Equivalence, Hashing, Instance, Walk } from '../typeclass/instances.js'
import { type EqualityStep, walkedEquals, walkEquals } from '../walk/equality.js'
import type { HashStep } from '../walk/fullHash.js'
import { walkHash } from '../walk/hashing.js'
import { hashArray, sameArrays } from './array.js'
import { sameBinaries } from './binary.js'
import { entryEquivalence, hashMembers, sameMaps, sameSets } from './members.js'
import { callOwnEquals, callOwnHash } from './ownEquality.js'
import { hashRecord, sameRecords } from './record.js'

export interface StructuralEquivalence extends Equivalence, ValueReader {}

type Rule = StructuralEquivalence

/** A kind that holds other values. Its steps go one level in, and call `rule` on what they find. */
interface Branch {
  readonly isLeaf?: false
  readonly equals: EqualityStep<Rule>
  readonly hash: HashStep<Rule>
}

/** A kind that holds no other values, and so needs no walk. */
interface Leaf {
  readonly isLeaf: true
  readonly equals: (a: never, b: never, kind: Kind) => boolean
  readonly hash: (value: never, kind: Kind) => number
}

interface Id {
  readonly equals?: (other: Id) => boolean
}

const PRIMITIVES = { hash: hashIdentity }

const hashOfKey: Leaf['hash'] = (value, { keyOf }) => hashIdentity(keyOf!(value))

const BY_KEY: Leaf = {
  isLeaf: true,
  equals: (a, b, { keyOf }) => sameValueZero(keyOf!(a), keyOf!(b)),
  hash: hashOfKey,
}

const BY_LIST_KEY: Leaf = {
  isLeaf: true,
  equals(a, b, { keyOf }) {
    const [left, right] = [keyOf!(a), keyOf!(b)] as [unknown[], unknown[]]
    return left.length === right.length && left.every((it, i) => sameValueZero(it, right[i]))
  },
  hash: (value, { keyOf }) =>
    (keyOf!(value) as unknown[]).reduce<number>((hash, it) => mix(hash, hashIdentity(it)), SEED),
}

const TEMPORAL: Leaf = {
  isLeaf: true,
  equals(first, second) {
    const [a, b] = inOneImplementation(first, second)
    return a.equals(b)
  },
  hash: hashOfKey,
}

const BY_PROPERTIES: Branch = {
  equals: (a, b, walk, rule) =>
    sameClass(a, b) && sameRecords(rule.propsOf(a), rule.propsOf(b), walk, rule),
  hash: (value, walk, rule) => hashRecord(rule.propsOf(value), walk, rule),
}

const ROWS: Readonly<Record<KindName, Branch | Leaf>> = {
  array: { equals: sameArrays, hash: hashArray },
  binary: {
    equals: sameBinaries,
    hash: value => hashArray(elementsOf(value), undefined, PRIMITIVES),
  },
  record: BY_PROPERTIES,
  set: { equals: sameSets, hash: hashMembers },
  map: {
    equals: sameMaps,
    hash: (map, walk, rule) => hashMembers(map, walk, entryEquivalence(rule, rule)),
  },
  error: {
    equals: (a, b, walk, rule) =>
      classOfError(a) === classOfError(b) &&
      sameRecords(rule.propsOf(propsOfError(a)), rule.propsOf(propsOfError(b)), walk, rule),
    hash: (error, walk, rule) => hashRecord(rule.propsOf(propsOfError(error)), walk, rule),
  } satisfies Branch,
  date: BY_KEY,
  text: BY_KEY,
  box: BY_KEY,
  instant: BY_KEY,
  integer: BY_KEY,
  id: {
    isLeaf: true,
    // bson's own method reads the bytes, which is far quicker than making two texts.
    equals: (a: Id, b: Id, kind) =>
      a.equals && a.equals === b.equals ? a.equals(b) : BY_KEY.equals(a as never, b as never, kind),
    hash: hashOfKey,
  } satisfies Leaf,
  decimal: BY_LIST_KEY,
  duration: BY_LIST_KEY,
  entries: {
    equals: (a, b, walk, rule) => sameArrays(namesAndValues(a), namesAndValues(b), walk, rule),
    hash: (value, walk, rule) => hashArray(namesAndValues(value), walk, rule),
  } satisfies Branch,
  wrapper: {
    equals: (a, b, walk, rule) => rule.equals(contentOf(a), contentOf(b), walk),
    hash: (value, walk, rule) => rule.hash(contentOf(value), walk),
  } satisfies Branch,
  temporal: TEMPORAL,
  zoned: TEMPORAL,
  luxon: { isLeaf: true, equals: sameDateTimes, hash: hashOfKey },
  override: {
    equals: (a, b, walk, rule) => equalsOf(rule.kindOf(a).instance!)(a, b, walk),
    hash(value, walk, rule) {
      const { instance } = rule.kindOf(value)
      return can(instance, 'hash') ? hashOf(instance)(value, walk) : 0
    },
  } satisfies Branch,
  selfEquating: { equals: callOwnEquals, hash: callOwnHash },
  instance: BY_PROPERTIES,
  opaque: { isLeaf: true, equals: sameValueZero, hash: hashIdentity },
}

/** The equality and hash of a kind that holds no other values. */
export function leafOf({ name }: Kind): Leaf | undefined {
  const row = ROWS[name]
  return row.isLeaf ? row : undefined
}

const sizeOf = (value: object, kind: Kind): number =>
  kind === ARRAY
    ? (value as unknown[]).length
    : kind === SET || kind === MAP
      ? (value as Set<unknown>).size
      : 0

export function equivalenceBy(reading: ValueReader): StructuralEquivalence {
  const { kindOf } = reading

  function equals(a: unknown, b: unknown, walk?: Walk): boolean {
    if (a === b) return true
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    // Shaped for the JIT: most objects are records, and are spared the table.
    if (kind === RECORD) return walkEquals(sameRecords, rule, a, b, walk)
    const row = ROWS[kind.name]
    return row.isLeaf
      ? row.equals(a as never, b as never, kind)
      : walkEquals(row.equals, rule, a, b, walk)
  }

  function hash(value: unknown, walk?: Walk): number {
    if (!isObject(value)) return hashIdentity(value)
    const kind = kindOf(value)
    if (kind === RECORD) return walkHash(hashRecord, rule, value, walk)
    const row = ROWS[kind.name]
    return row.isLeaf
      ? row.hash(value as never, kind)
      : walkHash(row.hash, rule, value, walk, sizeOf(value, kind))
  }

  const rule = { ...reading, equals, hash }
  return rule
}

/** The equality and hash of `structural()` with no options, and so of every bare accessor. */
export const STRUCTURAL: StructuralEquivalence = /* @__PURE__ */ equivalenceBy(DEFAULT_READER)

// Any instance, as plain functions. A foreign one is called as a method, guarded against cycles, and
// has its results put in range.

const askInstance: EqualityStep<Instance> = (a, b, _walk, instance) =>
  Boolean(instance.equals!(a, b))

export const equalsOf = (instance: Instance): Equality =>
  shapeOf(instance) ? instance.equals! : walkedEquals(askInstance, instance)

const askForHash = (a: unknown, _walk: unknown, instance: Instance): number =>
  hashNumber(instance.hash!(a))

/** No instance means the structural one. */
export function hashOf(instance: Instance | undefined): Hashing {
  if (!instance) return STRUCTURAL.hash
  if (shapeOf(instance)) return instance.hash!
  return (a, walk = undefined) =>
    isObject(a) ? walkHash(askForHash, instance, a, walk) : askForHash(a, walk, instance)
}
