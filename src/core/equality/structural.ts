/**
 * Equality and hash for any value. Both find the value's kind (array, date, record and so on), and
 * run the operation for that kind.
 */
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

/**
 * The steps for a kind that the walk enters. Each goes one level in, and uses `partOps` on the
 * parts.
 */
interface ContainerOps {
  readonly isScalar?: false
  readonly equals: EqualityStep<StructuralEquivalence>
  readonly hash: HashStep<StructuralEquivalence>
}

/**
 * The operations for a kind that is compared as one value, such as a date, and so needs no walk.
 */
interface ScalarOps {
  readonly isScalar: true
  readonly equals: (a: never, b: never, kind: Kind) => boolean
  readonly hash: (value: never, kind: Kind) => number
}

interface BsonId {
  readonly equals?: (other: BsonId) => boolean
}

const PRIMITIVES = { hash: hashIdentity }

const hashOfKey: ScalarOps['hash'] = (value, { keyOf }) => hashIdentity(keyOf!(value))

const BY_KEY: ScalarOps = {
  isScalar: true,
  equals: (a, b, { keyOf }) => sameValueZero(keyOf!(a), keyOf!(b)),
  hash: hashOfKey,
}

const BY_LIST_KEY: ScalarOps = {
  isScalar: true,
  equals(a, b, { keyOf }) {
    const [left, right] = [keyOf!(a), keyOf!(b)] as [unknown[], unknown[]]
    return left.length === right.length && left.every((it, i) => sameValueZero(it, right[i]))
  },
  hash: (value, { keyOf }) =>
    (keyOf!(value) as unknown[]).reduce<number>((hash, it) => mix(hash, hashIdentity(it)), SEED),
}

const TEMPORAL: ScalarOps = {
  isScalar: true,
  equals(first, second) {
    const [a, b] = inOneImplementation(first, second)
    return a.equals(b)
  },
  hash: hashOfKey,
}

const BY_PROPERTIES: ContainerOps = {
  equals: (a, b, walk, partOps) =>
    sameClass(a, b) && sameRecords(partOps.propsOf(a), partOps.propsOf(b), walk, partOps),
  hash: (value, walk, partOps) => hashRecord(partOps.propsOf(value), walk, partOps),
}

const OPS_BY_KIND: Readonly<Record<KindName, ContainerOps | ScalarOps>> = {
  array: { equals: sameArrays, hash: hashArray },
  binary: {
    equals: sameBinaries,
    hash: value => hashArray(elementsOf(value), undefined, PRIMITIVES),
  },
  record: BY_PROPERTIES,
  set: { equals: sameSets, hash: hashMembers },
  map: {
    equals: sameMaps,
    hash: (map, walk, partOps) => hashMembers(map, walk, entryEquivalence(partOps, partOps)),
  },
  error: {
    equals: (a, b, walk, partOps) =>
      classOfError(a) === classOfError(b) &&
      sameRecords(
        partOps.propsOf(propsOfError(a)),
        partOps.propsOf(propsOfError(b)),
        walk,
        partOps,
      ),
    hash: (error, walk, partOps) => hashRecord(partOps.propsOf(propsOfError(error)), walk, partOps),
  } satisfies ContainerOps,
  date: BY_KEY,
  text: BY_KEY,
  box: BY_KEY,
  instant: BY_KEY,
  integer: BY_KEY,
  id: {
    isScalar: true,
    // bson's own method compares the bytes, which is much faster than making two hex strings.
    equals: (a: BsonId, b: BsonId, kind) =>
      a.equals && a.equals === b.equals ? a.equals(b) : BY_KEY.equals(a as never, b as never, kind),
    hash: hashOfKey,
  } satisfies ScalarOps,
  decimal: BY_LIST_KEY,
  duration: BY_LIST_KEY,
  entries: {
    equals: (a, b, walk, partOps) =>
      sameArrays(namesAndValues(a), namesAndValues(b), walk, partOps),
    hash: (value, walk, partOps) => hashArray(namesAndValues(value), walk, partOps),
  } satisfies ContainerOps,
  wrapper: {
    equals: (a, b, walk, partOps) => partOps.equals(contentOf(a), contentOf(b), walk),
    hash: (value, walk, partOps) => partOps.hash(contentOf(value), walk),
  } satisfies ContainerOps,
  temporal: TEMPORAL,
  zoned: TEMPORAL,
  luxon: { isScalar: true, equals: sameDateTimes, hash: hashOfKey },
  override: {
    equals: (a, b, walk, partOps) => equalsOf(partOps.kindOf(a).instance!)(a, b, walk),
    hash(value, walk, partOps) {
      const { instance } = partOps.kindOf(value)
      return can(instance, 'hash') ? hashOf(instance)(value, walk) : 0
    },
  } satisfies ContainerOps,
  selfEquating: { equals: callOwnEquals, hash: callOwnHash },
  instance: BY_PROPERTIES,
  opaque: { isScalar: true, equals: sameValueZero, hash: hashIdentity },
}

/** The equality and hash of a kind that needs no walk, or `undefined` for any other kind. */
export function scalarOpsOf({ name }: Kind): ScalarOps | undefined {
  const ops = OPS_BY_KIND[name]
  return ops.isScalar ? ops : undefined
}

const sizeOf = (value: object, kind: Kind): number =>
  kind === ARRAY
    ? (value as unknown[]).length
    : kind === SET || kind === MAP
      ? (value as Set<unknown>).size
      : 0

export function equivalenceBy(reader: ValueReader): StructuralEquivalence {
  const { kindOf } = reader

  function equals(a: unknown, b: unknown, walk?: Walk): boolean {
    if (a === b) return true
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    // Shaped for the JIT: most objects are records, so they skip the table lookup.
    if (kind === RECORD) return walkEquals(sameRecords, partOps, a, b, walk)
    const ops = OPS_BY_KIND[kind.name]
    return ops.isScalar
      ? ops.equals(a as never, b as never, kind)
      : walkEquals(ops.equals, partOps, a, b, walk)
  }

  function hash(value: unknown, walk?: Walk): number {
    if (!isObject(value)) return hashIdentity(value)
    const kind = kindOf(value)
    if (kind === RECORD) return walkHash(hashRecord, partOps, value, walk)
    const ops = OPS_BY_KIND[kind.name]
    return ops.isScalar
      ? ops.hash(value as never, kind)
      : walkHash(ops.hash, partOps, value, walk, sizeOf(value, kind))
  }

  const partOps = { ...reader, equals, hash }
  return partOps
}

/** The equality and hash of `structural()` with no options, which every bare accessor uses. */
export const STRUCTURAL: StructuralEquivalence = /* @__PURE__ */ equivalenceBy(DEFAULT_READER)

// The rest of this file turns any instance into plain functions. A foreign instance is one that
// eqby did not make. Its operations are called as methods and protected against cycles, and their
// results are converted to a boolean or a 32-bit hash.

const callForeignEquals: EqualityStep<Instance> = (a, b, _walk, instance) =>
  Boolean(instance.equals!(a, b))

export const equalsOf = (instance: Instance): Equality =>
  shapeOf(instance) ? instance.equals! : walkedEquals(callForeignEquals, instance)

const callForeignHash = (a: unknown, _walk: unknown, instance: Instance): number =>
  hashNumber(instance.hash!(a))

/** The hash of an instance, or the structural hash if there is no instance. */
export function hashOf(instance: Instance | undefined): Hashing {
  if (!instance) return STRUCTURAL.hash
  if (shapeOf(instance)) return instance.hash!
  return (a, walk = undefined) =>
    isObject(a) ? walkHash(callForeignHash, instance, a, walk) : callForeignHash(a, walk, instance)
}
