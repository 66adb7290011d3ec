import { isObject } from '../typeclass/check.js'
import { mix } from '../typeclass/mix.js'
import { classOfError, contentOf, elementsOf, propsOfError } from './content.js'
import { guardPairs, type Relation } from './guardPairs.js'
import { hash } from './hash.js'
import { CUSTOM, isPlain, kindOf, tagOf } from './kind.js'
import { pairOff } from './pairOff.js'
import {
  EQUAL_3,
  EQUAL_4,
  equalsKeyOf,
  hasKey,
  hashMethodOf,
  type Method,
  type Props,
} from './protocol.js'

export type Entry = readonly [key: unknown, value: unknown]

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b)

/** For two values that are not identical: whether that alone shows them to be unequal. */
export const plainlyDiffer = (x: unknown, y: unknown): boolean =>
  typeof x === 'object' ? typeof y !== 'object' : x === x || y === y

function sameArrays(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !equals(a[i], b[i])) return false
  return true
}

const sameBinaries = (a: object, b: object): boolean =>
  tagOf(a) === tagOf(b) && sameArrays(elementsOf(a), elementsOf(b))

/** V8 keeps an object with many keys as a dictionary, over which for-in is slow. */
const MANY_KEYS = 100

function sameDictionaries(a: Props, b: Props, keys: readonly string[]): boolean {
  let count = 0
  for (const key of Object.keys(a)) {
    if (key !== keys[count++] && !hasKey(b, key)) return false
    if (!equals(a[key], b[key])) return false
  }
  return count === keys.length
}

function sameRecords(a: Props, b: Props): boolean {
  const keys = Object.keys(b)
  // A plain object gets here unsorted: searching its keys is much quicker than asking it for a
  // method that it lacks.
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] !== 'equals' && keys[i] !== EQUAL_4) continue
    const kind = kindOf(b)
    if (kind !== kindOf(a)) return false
    if (kind === CUSTOM) return sameCustoms(a, b)
  }
  if (keys.length > MANY_KEYS) return sameDictionaries(a, b, keys)
  let count = 0
  // Shaped for V8: it reads `a[key]` inside for-in without a look-up, and drops this own-check.
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue
    if (key !== keys[count++] && !hasKey(b, key)) return false
    const x = a[key]
    const y = b[key]
    if (x !== y && !equals(x, y)) return false
  }
  return count === keys.length
}

const bucketOfMember = (member: unknown): unknown => (isObject(member) ? hash(member) : member)

const sameSets = (a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): boolean =>
  a.size === b.size && !pairOff([...a], [...b], equals, bucketOfMember).includes(-1)

const sameEntries = (x: Entry, y: Entry): boolean => equals(x[0], y[0]) && equals(x[1], y[1])

// Distinct object keys can be equal, and then only the values tell the entries apart.
const bucketOfEntry = ([key, value]: Entry): unknown =>
  isObject(key) ? mix(hash(key), hash(value)) : key

const sameMaps = (a: ReadonlyMap<unknown, unknown>, b: ReadonlyMap<unknown, unknown>): boolean =>
  a.size === b.size && !pairOff<Entry>([...a], [...b], sameEntries, bucketOfEntry).includes(-1)

const sameWrappers = (a: object, b: object): boolean =>
  tagOf(a) === tagOf(b) && sameValueZero(contentOf(a), contentOf(b))

const sameErrors = (a: object, b: object): boolean =>
  classOfError(a) === classOfError(b) && sameRecords(propsOfError(a), propsOfError(b))

export const sameClass = (a: object, b: object): boolean =>
  Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b) || (isPlain(a) && isPlain(b))

function sameCustoms(a: Props, b: Props): boolean {
  const key = equalsKeyOf(a, isPlain(a))!
  if (key !== equalsKeyOf(b, isPlain(b))) return false
  // One that hashes and one that does not could not hash alike.
  if (!hashMethodOf(a, key) !== !hashMethodOf(b, key)) return false
  if (a[key] === b[key]) return !!(a[key] as Method)(b)
  // Two functions might disagree, so both are asked.
  return sameClass(a, b) && !!(a[key] as Method)(b) && !!(b[key] as Method)(a)
}

const sameInstances = (a: Props, b: Props): boolean => sameClass(a, b) && sameRecords(a, b)

const BY_KIND: readonly Relation<boolean>[] = [
  sameArrays,
  sameBinaries,
  sameRecords,
  sameSets,
  sameMaps,
  sameWrappers,
  sameErrors,
  sameCustoms,
  sameInstances,
  sameValueZero,
]

/** Plain, and with no equality method under a symbol. `sameRecords` sees to those under strings. */
const isLiteral = (value: object): boolean =>
  Reflect.getPrototypeOf(value) === Object.prototype &&
  !(value as Props)[EQUAL_3] &&
  !Array.isArray(value)

/** Structural equality. Two graphs are equal when no path tells them apart. */
export const equals: (a: unknown, b: unknown) => boolean = /* @__PURE__ */ guardPairs<boolean>(
  true,
  (a, b) => {
    if (!isObject(a) || !isObject(b) || a === b) return sameValueZero
    if (Array.isArray(a)) return Array.isArray(b) ? sameArrays : sameValueZero
    if (isLiteral(a) && isLiteral(b)) return sameRecords
    const kind = kindOf(a)
    return kind === kindOf(b) ? BY_KIND[kind]! : sameValueZero
  },
)
