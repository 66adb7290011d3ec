/** A value, `null` or `undefined`. Each of the two equals itself alone. */
import type { Comparer, Equality, Hashing, Ordering } from '../typeclass/instances.js'
import { hashIdentity } from '../typeclass/primitives.js'
import { compileCompare, compileEquals, compileHash } from './compile.js'

export const equalsOrNull =
  (equals: Equality): Equality =>
  (a, b, pending = undefined) =>
    a == null || b == null ? a === b : equals(a, b, pending)

export const compileEqualsOrNull = (equals: Equality): Equality =>
  compileEquals({ equals }, `return a == null || b == null ? a === b : equals(a, b, pending)`)

export const hashOrNull =
  (hash: Hashing): Hashing =>
  a =>
    a == null ? hashIdentity(a) : hash(a)

export const compileHashOrNull = (hash: Hashing): Hashing =>
  compileHash({ hash, hashIdentity }, `return a == null ? hashIdentity(a) : hash(a)`)

/** For two values of which one at least is nullish. `null` comes before `undefined`. */
export function compareNulls(a: unknown, b: unknown, nulls: 'first' | 'last' = 'last'): Ordering {
  if (a == null && b == null) return a === b ? 0 : a === null ? -1 : 1
  return (a == null) === (nulls === 'last') ? 1 : -1
}

export const compareOrNull =
  (compare: Comparer): Comparer =>
  (a, b) =>
    a == null || b == null ? compareNulls(a, b) : compare(a, b)

export const compileCompareOrNull = (compare: Comparer): Comparer =>
  compileCompare(
    { compare, compareNulls },
    `return a == null || b == null ? compareNulls(a, b) : compare(a, b)`,
  )
