import { Temporal } from '@js-temporal/polyfill'
import * as eqby from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import * as ioTs from 'eqby/io-ts'
import * as J from 'eqby/java'
import { Value } from 'eqby/schema'
import * as Str from 'fp-ts/lib/string.js'
import Immutable from 'immutable'
import * as t from 'io-ts'
import { DateTime } from 'luxon'
import moment from 'moment'
import { createHash } from 'node:crypto'
import { createElement } from 'react'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { withShape } from '../../src/core/shape/Shape.js'
import { Box, nest, Point, thrownBy } from '../support/values.js'

const { CaseClass, caseClass, derive, eqBy, field, isEqual, structural } = eqby
const S = structural()

class Named extends CaseClass {
  x = 1
  static {
    caseClass(this, { name: 'Named' }, it => it.x)
  }
}
class NamelessHeir extends Named {
  static {
    caseClass(this, it => it.y)
  }
}
class Overriding extends Named {
  equals() {
    return true
  }
}
class Flexible extends Named {
  equalsBaseClass() {
    return Named
  }
}
class Exact extends CaseClass {
  static {
    caseClass(this, { name: 'Exact', exactClass: true }, it => it.x)
  }
}
class ByHand {
  equals(other) {
    return isEqual(this, other, it => it.x)
  }
}
class OfByHand extends ByHand {
  static {
    caseClass(this, { name: 'OfByHand', callSuper: true }, it => it.y)
  }
}
class NamelessValue extends Value(z.object({})) {}

const errorFor = (using, part) =>
  String(thrownBy(() => fingerprint(eqBy(field(it => it.part, { using })))({ part })))

test.each([
  ['a function', () => 1, 'holds a function'],
  ['a symbol', Symbol('a'), 'holds a symbol'],
  ['a boxed symbol', Object(Symbol('a')), 'holds a symbol'],
  ['an error', new Error('a'), 'holds an instance of Error'],
  ['a React element', createElement('p'), 'no lasting form'],
  ['Luxon', DateTime.fromMillis(0), 'holds an instance of DateTime'],
  ['a ZonedDateTime', new Temporal.ZonedDateTime(0n, 'UTC'), 'no lasting form'],
  ['a moment duration', moment.duration(1), 'no lasting form'],
  ['a promise', Promise.resolve(), 'holds an instance of Promise'],
  ['any other class', new Box(1), 'holds an instance of Box'],
  ['an Immutable list', Immutable.List(), 'hand-written equals'],
  ['a case class with no name', new Point(1), 'has no name option'],
  ['a subclass with no name', new NamelessHeir(), 'has no name option'],
  [
    'an undeclared case class',
    new (class extends CaseClass {
      x = 1
    })(),
    'has no name option',
  ],
  ['a value class with no name', NamelessValue.of({}), 'has no name option'],
  ['a one-line equals', new ByHand(), 'hand-written equals'],
  ['an overridden equals', new Overriding(), 'hand-written equals'],
  ['a hand-written parent', new OfByHand(), 'hand-written'],
  ['equalsBaseClass', new Flexible(), 'equalsBaseClass'],
  ['a subclass under exactClass', new (class extends Exact {})(), 'exactClass'],
])('%s', (_, value, words) => {
  const error = errorFor(S, { inner: [value] })
  expect(error).toMatch(/^TypeError: fingerprint: field "part"/)
  expect(error).toContain(words)
})

const struct = key => t.type({ [key]: t.number })

test.each([
  ['foreign', Str.Eq, 'a'],
  ['foreign', { ...eqby.ignoreCase }, 'a'],
  ['eqby/java', J.string, 'a'],
  ['eqby/java', J.hashBy(it => it), 'a'],
  ['byReference', eqby.byReference, 'a'],
  ['collated', eqby.collated(new Intl.Collator('en')), 'a'],
  ['withClassCheck', eqby.withClassCheck(eqBy(it => it.x)), {}],
  ['withClassCheck', eqby.withClassCheck(S), {}],
  ['overrides', structural({ overrides: [[Date, S]] }), 1],
  ['union', ioTs.fromCodec(t.union([struct('a'), struct('b')])), { a: 1 }],
  ['a symbol for a key', structural({ symbols: true }), { [Symbol.iterator]: 1 }],
  ['ignoreCase: expected a string', eqby.ignoreCase, 1],
  ['arrayOf: expected an array', eqby.arrayOf(S), {}],
])('an instance: %s', (words, using, value) => {
  expect(errorFor(using, value)).toMatch(
    new RegExp(`^TypeError: fingerprint: field "part".*${words}`),
  )
})

test('an instance with no equals, and no instance', () => {
  expect(() => fingerprint(eqby.showBy(it => it))(1)).toThrow('no equals')
  expect(() => fingerprint(undefined)).toThrow('fingerprint: the argument')
})

test('an error has no key or value of the data in it', () => {
  const using = derive(field(it => it.vault, { show: false }))
  const vault = { hunter2: new Map([['hunter3', Symbol('hunter4')]]) }
  const error = String(thrownBy(() => fingerprint(using)({ vault })))
  expect(error).toContain('field "vault"')
  expect(error).not.toContain('hunter')
  expect(errorFor(eqby.arrayOf(S), 'hunter5')).not.toContain('hunter')
  expect(errorFor(eqby.ignoreCase, 1815)).not.toContain('1815')
  expect(errorFor(eqby.sumOf('tag', { a: S }), { tag: 'hunter6' })).not.toContain('hunter')
})

test('a cycle, by structure or by a list', () => {
  const ring = {}
  ring.next = ring
  const link = eqBy(field(it => it.next, { using: eqby.lazy(() => link) }))
  for (const using of [S, link]) expect(errorFor(using, ring)).toMatch(/^TypeError: .*has a cycle/)
})

test('the limits, after which the function still works', () => {
  const keyOf = fingerprint(S)
  const key = keyOf([1])
  expect(keyOf(nest(1000, it => [it]))).toHaveLength(64)
  expect(() => keyOf(nest(1001, it => [it]))).toThrow(
    new RangeError('fingerprint: the value is nested too deeply. The limit is 1000 levels.'),
  )
  expect(() => keyOf(nest(40, it => [it, it], new Uint8Array(1e5)))).toThrow(
    'The limit is 67108864 bytes',
  )
  expect(keyOf([1])).toBe(key)
})

test('1,000 levels fit the stack under any instance', () => {
  const link = eqBy(field(it => it.next, { using: eqby.nullable(eqby.lazy(() => link)) }))
  class Node extends Value(z.object({ next: z.unknown() }), { name: 'Node' }) {}
  expect(fingerprint(link)(nest(1000, next => ({ next }), null))).toHaveLength(64)
  expect(fingerprint(S)(nest(1000, next => Node.of({ next }), null))).toHaveLength(64)
})

test('an array that cannot fit is refused before any element is read', () => {
  const read = () => expect.unreachable('An element was read.')
  const typed = Object.assign(new Int16Array(1.5e8), { [Symbol.iterator]: read })
  const sparse = Object.defineProperty(new Array(2 ** 32 - 1), 0, { get: read })
  for (const value of [typed, sparse])
    expect(String(thrownBy(() => fingerprint(S)(value)))).toMatch(/^RangeError: .*67108864 bytes/)
})

test('wrappers take no room on the stack, however many each level has', () => {
  const { lazy, nullable, reverse, sumOf } = eqby
  const using = nest(
    20,
    it => nullable(reverse(it)),
    lazy(() => link),
  )
  const link = sumOf('tag', { link: derive(field(it => it.next, { using })) })
  const chain = length => nest(length, next => ({ tag: 'link', next }), null)
  // By the manual: each link is #, the string "link", and a field list that holds the next.
  const bytes = `${'#s\0\0\0\x04\0l\0i\0n\0k('.repeat(1000)}n${'){}'.repeat(1000)}`
  expect(fingerprint(link)(chain(1000))).toBe(createHash('sha256').update(bytes).digest('hex'))
  expect(() => fingerprint(link)(chain(1001))).toThrow('The limit is 1000 levels.')
})

test('a cycle through wrappers alone ends', () => {
  const option = eqby.optionOf(eqby.lazy(() => option))
  const ring = { _tag: 'Some' }
  ring.value = ring
  const itself = eqby.lazy(() => itself)
  for (const using of [option, itself])
    expect(errorFor(using, ring)).toMatch(/^RangeError: .*100000 wrappers in a row/)
})

test('an instance whose shape comes from a later release', () => {
  const using = withShape({ equals: () => false }, { type: 'tree', item: S })
  expect(errorFor(using, [1])).toMatch(/^TypeError: .*"tree" instance from a later release/)
})
