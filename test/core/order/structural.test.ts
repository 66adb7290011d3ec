import Decimal from 'decimal.js'
import { structural } from 'eqby'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { Box, Crate } from '../../support/values.js'

const { compare } = structural()

class Version {
  constructor(
    public n,
    public note = '',
  ) {}
  compareTo(other) {
    return (other.n - this.n) * 10
  }
}
class Amount extends Version {
  equals(other) {
    return this.n === other.n && this.note === other.note
  }
}
class Balance extends Version {
  equals(other) {
    return this.n === other.n
  }
}
class Age {
  n = 1
  compareTo() {
    return 0
  }
}
class AppError extends Error {}
class BadError extends Error {}

const ASCENDING = {
  'mixed types': [
    false,
    true,
    -Infinity,
    0,
    10,
    Infinity,
    NaN,
    1n,
    2n,
    '',
    'a',
    [],
    null,
    undefined,
  ],
  'symbols and functions among other types': ['z', Symbol(), () => 1, []],
  'strings, by code unit': ['10', '9', 'Z', 'a', 'é', '😀', '\uffff'],
  'kinds of object': [
    [9],
    Uint8Array.of(1),
    {},
    new Set(),
    new Map(),
    new Date(0),
    new Error(),
    new Decimal(1),
    new Box(1),
    new WeakMap(),
  ],
  arrays: [[], [1], [1, 0], [2], [10]],
  'typed arrays': [Int8Array.of(5), Uint8Array.of(), Uint8Array.of(1), Uint8Array.of(2)],
  'records, by sorted keys': [{}, { a: 1 }, { b: 1, a: 1 }, { b: 0, a: 2 }, { b: 0 }],
  'sets, by sorted members': [new Set(), new Set([3, 1]), new Set([undefined, 1]), new Set([2])],
  'maps, by sorted entries': [
    new Map([
      [2, 0],
      [1, 1],
    ]),
    new Map([[1, 2]]),
    new Map([[2, 0]]),
  ],
  wrappers: [new Date(0), new Date(10), new Date(NaN), Object(-1), /a/, /a/g, /b/],
  errors: [
    new AppError('z'),
    new BadError('a'),
    new Error('a', { cause: 1 }),
    new Error('a', { cause: 2 }),
    new Error('b', { cause: 0 }),
    new TypeError(''),
  ],
  'instances, by class and then as records': [new Box(1), new Box(2), new Crate(0)],
  'compareTo, with ties broken by properties': [
    new Version(2),
    new Version(1, 'a'),
    new Version(1, 'b'),
  ],
  'compareTo of two families, and none': [new Age(), new Version(1), new Box(0)],
  'one compareTo and two equals': [new Balance(2), new Amount(1), new Balance(1)],
  'instances with no state, by class': [Promise.resolve(), new WeakMap()],
}

test.each(Object.entries(ASCENDING))('orders %s', (_, values) => {
  const orders = values.map(a => values.map(b => compare(a, b)))
  expect(orders).toEqual(values.map((_, i) => values.map((_, j) => Math.sign(i - j))))
})

test('namesake classes have a fixed order', () => {
  const [a, b] = [0, 1].map(
    () =>
      new (class Same {
        n = 1
      })(),
  )
  expect([Math.abs(compare(a, b)), compare(a, b) + compare(b, a)]).toEqual([1, 0])
})

test('objects with a compareTo of their own have it called', () => {
  const make = n => Object.assign(new Box(n), { compareTo: other => other.content - n })
  expect(compare(make(1), make(2))).toBe(1)
})

test.each([
  ['a function, which has no order', () => () => 1],
  ['a symbol, which has no order', () => Symbol()],
  ['an instance of Promise, which has no order', () => Promise.resolve()],
  ['an instance of Blob, which has no order', n => new Blob([n])],
  ['an object, which has no order', n => ({ equals: o => o.n === n, hashCode: () => 0 })],
  [
    'an instance of Amount, which has a compareTo that gives 0 for unequal values',
    n => new Amount(1, n),
  ],
])('refuses %s', (holds, make) => {
  expect(() => compare([make(1)], [make(2)])).toThrow(
    new TypeError(`compare: the value holds ${holds}. Use an Ord made for it.`),
  )
})

test('equal collections compare as 0 even if their members have no order', () => {
  const [f, g] = [() => 1, () => 2]
  expect(compare(new Set([f, g]), new Set([g, f]))).toBe(0)
})

test('an Option sorts as fp-ts sorts it', () => {
  const options = [O.some(10), O.none, O.some(2), O.some(-1)]
  expect([...options].sort(structural().compare)).toEqual(
    [...options].sort(O.getOrd(N.Ord).compare),
  )
})

test('a prefix comes first, also among records with an undefined key', () => {
  expect([
    compare({}, { undefined: 1 }),
    compare({ a: 1 }, { a: 1, b: 1 }),
    compare(true, ''),
  ]).toEqual([-1, -1, -1])
})
