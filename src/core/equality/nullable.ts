/** Equality and hash of a nullable value. `null` and `undefined` each equal only themselves. */
import { compileHash } from '../compile/compile.js'
import { compileTree } from '../compile/tree.js'
import { hashIdentity } from '../internal/primitives.js'
import type { Equality, Hashing } from '../typeclass/instances.js'

export const equalsOrNull =
  (equals: Equality): Equality =>
  (a, b, walk = undefined) =>
    a == null || b == null ? a === b : equals(a, b, walk)

export const compileEqualsOrNull = (equals: Equality): Equality =>
  compileTree(
    {},
    site => `
    if (a == null || b == null) ${site.answer('a === b')}
    ${site.answerBy(equals, 'a', 'b')}`,
  )

export const hashOrNull =
  (hash: Hashing): Hashing =>
  (a, walk = undefined) =>
    a == null ? hashIdentity(a) : hash(a, walk)

export const compileHashOrNull = (hash: Hashing): Hashing =>
  compileHash({ hash, hashIdentity }, `return a == null ? hashIdentity(a) : hash(a, walk)`)
