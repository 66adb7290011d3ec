/** The templates that equality and hash run for what they have learnt. */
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
import { leafOf, STRUCTURAL } from './structural.js'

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
    const leaf = leafOf(kind)
    return leaf && ((a, b) => a === b || leaf.equals(a as never, b as never, kind))
  },
}

/**
 * Learnt code does not count its levels. So it runs outside any other hash, and only while that is
 * exact. A place that has held one endless value is likely to hold more, and gives it up.
 */
const compileShortcut = (learnt: Hashing): Hashing =>
  compileHash(
    { learnt, general: hash, current, isExactSince, isHashing, isExact: true },
    `
    if (!isExact || isHashing()) return general(a, walk)
    const { deepHashes } = current
    const hash = learnt(a)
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
    const leaf = leafOf(kind)
    return leaf && (a => leaf.hash(a as never, kind))
  },
  outermost: compileShortcut,
}
