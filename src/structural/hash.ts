import { isObject } from '../typeclass/check.js'
import { finish, hashNumber, hashString, mix, SEED } from '../typeclass/mix.js'
import { contentOf, elementsOf, propsOfError } from './content.js'
import { guardHash, type Hasher } from './guardHash.js'
import { identityOf } from './identity.js'
import { isPlain, kindOf } from './kind.js'
import { equalsKeyOf, hashMethodOf, type Props } from './protocol.js'

/** A primitive by its value, and anything else by its identity. */
export function hashIdentity(value: unknown): number {
  if (typeof value === 'string') return hashString(value)
  if (typeof value === 'number') return hashNumber(value)
  if (typeof value === 'boolean') return value ? 1231 : 1237
  if (Object(value) === value) return mix(SEED, identityOf(value as object))
  return value === null
    ? 1249
    : value === undefined
      ? 1259
      : hashString((value as bigint | symbol).toString())
}

function hashArray(values: ArrayLike<unknown>): number {
  let result = mix(SEED, values.length)
  for (let i = 0; i < values.length; i++) result = mix(result, hash(values[i]))
  return result
}

/** Members are scrambled and summed, so that their order plays no part. */
export const addMember = (sum: number, member: number): number =>
  (sum + finish(mix(SEED, member))) | 0

export const addEntry = (sum: number, key: number, value: number): number =>
  addMember(sum, mix(mix(SEED, key), value))

export function hashRecord(record: Props): number {
  let sum = 0
  for (const key in record) {
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue
    sum = addEntry(sum, hashString(key), hash(record[key]))
  }
  return sum
}

function hashSet(set: Iterable<unknown>): number {
  let sum = 0
  for (const member of set) sum = addMember(sum, hash(member))
  return sum
}

function hashMap(map: ReadonlyMap<unknown, unknown>): number {
  let sum = 0
  for (const [key, value] of map) sum = addEntry(sum, hash(key), hash(value))
  return sum
}

/** Without a hash method, nothing is known that `equals` is sure to look at. */
const hashCustom = (value: Props): number =>
  hashIdentity(hashMethodOf(value, equalsKeyOf(value, isPlain(value))!)?.call(value))

const BY_KIND: readonly Hasher[] = [
  hashArray,
  (value: object) => hashArray(elementsOf(value)),
  hashRecord,
  hashSet,
  hashMap,
  (value: object) => hashIdentity(contentOf(value)),
  (error: object) => hashRecord(propsOfError(error)),
  hashCustom,
  hashRecord,
  hashIdentity,
]

/** The hash that goes with structural equality. */
export const hash: (value: unknown) => number = /* @__PURE__ */ guardHash(value =>
  isObject(value) ? BY_KIND[kindOf(value)]! : hashIdentity,
)
