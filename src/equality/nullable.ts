/** A value, `null` or `undefined`. Each of the two equals itself alone. */
import { compileEquals, compileHash } from '../compile/compile.js'
import { hashIdentity } from '../internal/primitives.js'
import type { Equality, Hashing } from '../typeclass/instances.js'

export const equalsOrNull =
  (equals: Equality): Equality =>
  (a, b, walk = undefined) =>
    a == null || b == null ? a === b : equals(a, b, walk)

export const compileEqualsOrNull = (equals: Equality): Equality =>
  compileEquals({ equals }, `return a == null || b == null ? a === b : equals(a, b, walk)`)

export const hashOrNull =
  (hash: Hashing): Hashing =>
  (a, walk = undefined) =>
    a == null ? hashIdentity(a) : hash(a, walk)

export const compileHashOrNull = (hash: Hashing): Hashing =>
  compileHash({ hash, hashIdentity }, `return a == null ? hashIdentity(a) : hash(a, walk)`)
