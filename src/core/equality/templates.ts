/**
 * The code that `equals` and `hash` run once a field is hot, for each layout of its values: a date,
 * an array, a record with certain keys, and so on.
 */
import { compileHash } from '../compile/compile.js'
import { isHashed } from '../field/data.js'
import type { Templates } from '../field/specialize.js'
import { hashNumber, hashString } from '../internal/mix.js'
import { sameValueZero } from '../internal/primitives.js'
import type { Equality, Hashing } from '../typeclass/instances.js'
import { current } from '../walk/context.js'
import { isExactSince } from '../walk/fullHash.js'
import { isHashing } from '../walk/hashing.js'
import { compileArrayEquals, compileArrayHash } from './array.js'
import { compileCaseClassEquals, compileMethodEquals, compileMethodHash } from './classes.js'
import { compileListEquals, fieldEquals } from './listEquals.js'
import { compileListHash, fieldHash } from './listHash.js'
import { compileRecordHash } from './record.js'
import { scalarOpsOf, STRUCTURAL } from './structural.js'

const { equals, hash } = STRUCTURAL

const identicalOrEqual: Equality = (a, b, walk) => a === b || equals(a, b, walk)

export const EQUALS: Templates<Equality> = {
  arity: 2,
  general: equals,
  ofField: fieldEquals,
  string: identicalOrEqual,
  number: identicalOrEqual,
  date: (a, b) => sameValueZero((a as Date).getTime(), (b as Date).getTime()),
  array: compileArrayEquals,
  // With its keys known, a record is a list of fields.
  record: (slots, plain) => compileListEquals([slots], plain),
  caseClass: compileCaseClassEquals,
  methods: compileMethodEquals,
  library(kind) {
    const ops = scalarOpsOf(kind)
    return ops && ((a, b) => a === b || ops.equals(a as never, b as never, kind))
  },
}

/**
 * Specialized code does not track how deep it is, and the hash of a cyclic or very deep value
 * depends on that. So this code runs only outside any other hash, and its result is used only if
 * `isExactSince` confirms it. A call site that has met one cyclic or too deep value is likely to
 * meet more, so it uses the general hash from then on.
 */
const compileShortcut = (specialized: Hashing): Hashing =>
  compileHash(
    { specialized, general: hash, current, isExactSince, isHashing, isExact: true },
    `
    if (!isExact || isHashing()) return general(a, walk)
    const { deepHashes } = current
    const hash = specialized(a)
    if (isExactSince(deepHashes)) return hash
    isExact = false
    return general(a)`,
  )

export const HASH: Templates<Hashing> = {
  arity: 1,
  general: hash,
  ofField: fieldHash,
  string: (a, walk) => (typeof a === 'string' ? hashString(a) : hash(a, walk)),
  number: (a, walk) => (typeof a === 'number' ? hashNumber(a) : hash(a, walk)),
  date: a => hashNumber((a as Date).getTime()),
  array: compileArrayHash,
  record: compileRecordHash,
  caseClass: slots => compileListHash(slots.filter(slot => isHashed(slot.field))),
  methods: compileMethodHash,
  library(kind) {
    const ops = scalarOpsOf(kind)
    return ops && (a => ops.hash(a as never, kind))
  },
  outermost: compileShortcut,
}
