// Values that are alike in all but one detail.
import * as mini from 'eqby/mini'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test, vi } from 'vitest'
import { Box } from '../support/values.js'

const { compare, equals, hash } = mini.structural()

const inBothOrders = (a, b) => [equals(a, b), equals(b, a)]

test.each([
  ['arrayOf', mini.arrayOf(mini.ignoreCase), text => [text]],
  ['unordered', mini.unordered(mini.ignoreCase), text => [text]],
  ['nullable', mini.nullable(mini.ignoreCase), text => text],
  ['optionOf', mini.optionOf(mini.ignoreCase), O.some],
  ['props', mini.hashBy(mini.props({ text: mini.ignoreCase })), text => ({ text })],
])('the hash of %s depends on the hash of what it holds', (_, instance, wrap) => {
  const [lower, upper, other] = ['a', 'A', 'b'].map(text => instance.hash(wrap(text)))
  expect(lower).toBe(upper)
  expect(lower).not.toBe(other)
})

describe('objects with different equals methods', () => {
  const answering = (answer, Class = Box) => Object.assign(new Class(1), { equals: () => answer })

  test('are equal only if both methods agree', () => {
    expect(inBothOrders(answering(true), answering(true))).toEqual([true, true])
    expect(inBothOrders(answering(true), answering(false))).toEqual([false, false])
  })

  test('are not equal if their classes differ', () => {
    expect(inBothOrders(answering(true), answering(true, class {}))).toEqual([false, false])
  })
})

test('a plain object is data unless it has an enumerable equals and a hashCode', () => {
  const always = () => true
  const withoutHash = n => ({ n, equals: always })
  const hidden = n => Object.defineProperty({ n, hashCode: always }, 'equals', { value: always })
  for (const make of [withoutHash, hidden]) {
    expect([equals(make(1), make(1)), equals(make(1), make(2))]).toEqual([true, false])
  }
})

test('a property that every object inherits does not count', () => {
  Object.prototype.inherited = 1
  try {
    expect(equals({ n: 1 }, { n: 1 })).toBe(true)
  } finally {
    delete Object.prototype.inherited
  }
})

test('a function is hashed without being converted to text', () => {
  const withoutText = Object.setPrototypeOf(() => {}, null)
  expect(hash([withoutText])).toBe(hash([withoutText]))
})

test('an array has no order with a record, on either side', () => {
  expect(() => compare([], {})).toThrow('cannot compare this Object')
  expect(() => compare({}, [])).toThrow('cannot compare this Object')
})

test('objects with different compareTo methods have no order', () => {
  const first = () => Object.assign(new Box(1), { equals: () => false, compareTo: () => -1 })
  expect(() => compare(first(), first())).toThrow('cannot compare this Box')
})

test('a value equals itself and ties with itself without being read', () => {
  const read = vi.fn(e => e.id)
  const byId = mini.ordBy(read)
  const value = { id: 1 }
  const answers = [byId.equals(value, value), byId.compare(value, value), compare(value, value)]
  expect([answers, read.mock.calls]).toEqual([[true, 0, 0], []])
})

test('an item that both arrays hold is not compared with itself', () => {
  const item = {}
  expect(mini.arrayOf({ equals: () => false }).equals([item], [item])).toBe(true)
})

test('field takes an accessor, and not another field', () => {
  expect(() => mini.field(mini.field(e => e.id))).toThrow(/^field: give an accessor/)
})

test('classes whose equalsBaseClass returns no class are compared as different classes', () => {
  class Shape {
    equalsBaseClass() {}
    equals(other) {
      return mini.isEqual(this, other, s => s.sides)
    }
  }
  class Circle extends Shape {}
  expect([new Shape(), new Circle()].map(it => new Shape().equals(it))).toEqual([true, false])
})
