/** Arrays: item by item, and a prefix sorts first. Each plain form is followed by its template. */
import {
  type Can,
  type Comparer,
  type Equality,
  type Hashing,
  type Ordering,
  type Pending,
  type Printer,
  sign,
} from '../typeclass/instances.js'
import { mix, mixIntoHash, SEED } from '../typeclass/mix.js'
import { walkHash } from '../walk/hashing.js'
import { countLargeWalks, walkedCompare, walkedEquals } from '../walk/pairs.js'
import { isOutOfRoom } from '../walk/printing.js'
import { compileCompare, compileEquals, compileHash } from './compile.js'

type List = ArrayLike<unknown>

/**
 * The items of a longer array share one walk, as they may share subtrees. A short one is spared that
 * cost, until one of its items turns out to be large.
 */
const SHORT = 32

export function sameArrays(
  a: List,
  b: List,
  pending: Pending | undefined,
  item: Can<'equals'>,
): boolean {
  if (a === b) return true
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i] && !item.equals(a[i], b[i], pending)) return false
  }
  return true
}

export const arrayEquals = (item: Can<'equals'>): Equality => walkedEquals(sameArrays, item)

export const compileArrayEquals = (equals: Equality): Equality =>
  compileEquals(
    { equals, byWalk: arrayEquals({ equals }), countLargeWalks },
    `
    if (a === b) return true
    if (a.length !== b.length) return false
    if (a.length > ${SHORT}) return byWalk(a, b, pending)
    const largeWalks = countLargeWalks()
    for (let i = 0; i < a.length; i++) {
      if (a[i] === b[i]) continue
      if (countLargeWalks() !== largeWalks) return byWalk(a, b, pending)
      if (!equals(a[i], b[i], pending)) return false
    }
    return true`,
  )

export function hashArray(a: List, item: Can<'hash'>): number {
  let hash = mix(SEED, a.length)
  for (let i = 0; i < a.length; i++) hash = mix(hash, item.hash(a[i]))
  return hash
}

// A walk can change a hash, and so both forms start one by the length alone.
export const arrayHash =
  (item: Can<'hash'>): Hashing =>
  a => {
    const { length } = a as List
    return length > SHORT
      ? walkHash(hashArray, a as List, item, length)
      : hashArray(a as List, item)
  }

export const compileArrayHash = (hashItem: Hashing): Hashing =>
  compileHash(
    { hashItem, byWalk: arrayHash({ hash: hashItem }) },
    `
    if (a.length > ${SHORT}) return byWalk(a)
    let hash = ${SEED}
    ${mixIntoHash('a.length')}
    for (let i = 0; i < a.length; i++) {
      ${mixIntoHash('hashItem(a[i])')}
    }
    return hash`,
  )

export function compareArrays(a: List, b: List, item: Can<'compare'>): Ordering {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = item.compare(a[i], b[i])
    if (order !== 0) return order
  }
  return sign(a.length - b.length)
}

export const arrayCompare = (item: Can<'compare'>): Comparer =>
  walkedCompare(() => compareArrays, item)

export const compileArrayCompare = (compare: Comparer): Comparer =>
  compileCompare(
    { compare, byWalk: arrayCompare({ compare }), countLargeWalks, sign },
    `
    if (a.length > ${SHORT}) return byWalk(a, b)
    const largeWalks = countLargeWalks()
    for (let i = 0; i < a.length && i < b.length; i++) {
      if (countLargeWalks() !== largeWalks) return byWalk(a, b)
      const order = compare(a[i], b[i])
      if (order !== 0) return order
    }
    return sign(a.length - b.length)`,
  )

// A loop, since `map` would take two more stack frames for each level.
export function showArray(a: List, print: Printer): string {
  let text = ''
  for (let i = 0; i < a.length && !isOutOfRoom(); i++) text += (i > 0 ? ', ' : '') + print(a[i])
  return `[${text}]`
}
