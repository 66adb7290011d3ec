/** For each operation, the templates that a learnt shape runs. */
import { compileListCompare } from '../field/listCompare.js'
import { compileListEquals, fieldEquals } from '../field/listEquals.js'
import { fieldHash } from '../field/listHash.js'
import { type Part, readField, scopeOf } from '../field/template.js'
import { compileArrayCompare, compileArrayEquals, compileArrayHash } from '../shape/array.js'
import { compileHash, forEach, numbered } from '../shape/compile.js'
import { compareOf } from '../structural/operationsOf.js'
import { STRUCTURAL } from '../structural/rules.js'
import {
  type Comparer,
  type Equality,
  type Hashing,
  natural,
  type Ordering,
} from '../typeclass/instances.js'
import { addEntry, hashNumber, hashString } from '../typeclass/mix.js'
import { sameValueZero } from '../typeclass/primitives.js'
import { hashByShortcut } from '../walk/hashing.js'
import { compileIf, compileIfBoth } from './guards.js'
import type { Learner } from './learn.js'

const { equals, hash, compare } = STRUCTURAL

export const EQUALS: Learner<Equality> = {
  general: equals,
  ofField: fieldEquals,
  strings: equals,
  numbers: equals,
  date: (a, b) => sameValueZero((a as Date).getTime(), (b as Date).getTime()),
  array: compileArrayEquals,
  record: (parts, otherwise) => compileListEquals([parts], otherwise),
  guarded: compileIfBoth,
}

/** The hash of a record, as in `hashRecord`, with its keys known. */
const compileKeyedHash = (parts: readonly Part<Hashing>[]): Hashing =>
  compileHash(
    {
      ...scopeOf(parts),
      addEntry,
      ...numbered(
        'keyHash',
        parts.map(part => hashString(part.field.key as string)),
      ),
    },
    `
    let sum = 0
    ${forEach(
      parts,
      (part, i) => `
    sum = addEntry(sum, keyHash${i}, run${i}(${readField(part, i, 'a')}))`,
    )}
    return sum`,
  )

export const HASH: Learner<Hashing> = {
  general: hash,
  ofField: fieldHash,
  strings: a => (typeof a === 'string' ? hashString(a) : hash(a)),
  numbers: a => (typeof a === 'number' ? hashNumber(a) : hash(a)),
  date: a => hashNumber((a as Date).getTime()),
  array: compileArrayHash,
  record: compileKeyedHash,
  guarded: compileIf,
  around: learnt =>
    compileHash(
      { hashByShortcut, learnt, general: hash },
      `return hashByShortcut(learnt, general, a)`,
    ),
}

const inKeyOrder = <F>(parts: readonly Part<F>[]): Part<F>[] =>
  [...parts].sort((x, y) => natural(x.field.key, y.field.key))

function compareNumbers(a: unknown, b: unknown): Ordering {
  if (typeof a !== 'number' || typeof b !== 'number') return compare(a, b)
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : compare(a, b)
}

export const COMPARE: Learner<Comparer> = {
  general: compare,
  ofField: field => compareOf(field.using),
  strings: (a, b) =>
    a === b ? 0 : typeof a === 'string' && typeof b === 'string' ? (a < b ? -1 : 1) : compare(a, b),
  numbers: compareNumbers,
  date: (a, b) => compareNumbers((a as Date).getTime(), (b as Date).getTime()),
  array: compileArrayCompare,
  record: parts => compileListCompare(inKeyOrder(parts), 'allFields'),
  guarded: compileIfBoth,
}
