import { Temporal } from '@js-temporal/polyfill'
import Decimal from 'decimal.js'
import { structural } from 'eqby'
import Immutable from 'immutable'
import { DateTime } from 'luxon'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { Effect3, Effect4 } from '../../support/effect.js'
import { Box, Crate } from '../../support/values.js'

const { equals, hash, compare, show } = structural()

class Hidden {
  #n
  constructor(n) {
    this.#n = n
  }
  get n() {
    return this.#n
  }
}
class AppError extends Error {}
const tagged = (Parent, tag) =>
  class extends Parent {
    get [Symbol.toStringTag]() {
      return tag
    }
  }
const [MyDate, MyMap, MySet, MyError] = [Date, Map, Set, Error].map(it => tagged(it, 'Mine'))
const bare = props => Object.assign(Object.create(null), props)
const view = (bytes, ...range) => new DataView(new Uint8Array(bytes).buffer, ...range)
const valueObject = (n, noise) => ({ noise, n, equals: o => o.n === n, hashCode: () => n })
const effectLike = ({ Equal, Hash }, n, noise) => ({
  n,
  noise,
  [Equal.symbol]: o => o.n === n,
  [Hash.symbol]: () => n,
})
const hide = (record, key, value) => Object.defineProperty(record, key, { value })
const many = (length, last) =>
  Object.fromEntries(Array.from({ length }, (_, i) => [`k${i}`, i === length - 1 ? last : [i]]))
const reversed = record => Object.fromEntries(Object.entries(record).reverse())
const otherNaN = new Float64Array(new Uint32Array([1, 0xfff80000]).buffer)[0]

const EQUAL = {
  NaN: [NaN, otherNaN],
  zeros: [0, -0],
  bigints: [2n ** 70n, 2n ** 70n],
  'a hole and undefined': [new Array(1), [undefined]],
  'typed arrays': [Float64Array.of(NaN, 0), Float64Array.of(NaN, -0)],
  'a Buffer and a Uint8Array': [Buffer.from([1]), Uint8Array.of(1)],
  'array buffers': [view([1]).buffer, view([1]).buffer],
  'shared array buffers': [new SharedArrayBuffer(1), new SharedArrayBuffer(1)],
  'views, by their own bytes': [view([1, 2, 3], 1, 1), view([2])],
  'keys in any order': [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  'many keys in any order': [many(200, 1), reversed(many(200, 1))],
  'plain and null-prototype objects': [{ a: 1 }, bare({ a: 1 })],
  'objects that differ in symbol keys': [{ [Symbol.iterator]: 1 }, {}],
  'objects that differ in hidden keys': [hide({}, 'a', 1), {}],
  'plain objects with a hidden equals': [
    hide({ hashCode: Object }, 'equals', () => false),
    { hashCode: Object },
  ],
  'sets in any order': [new Set([[1], [2], 3]), new Set([3, [2], [1]])],
  'maps with equal keys': [
    new Map([
      [{}, 1],
      [{}, 2],
    ]),
    new Map([
      [{}, 2],
      [{}, 1],
    ]),
  ],
  'invalid dates': [new Date(NaN), new Date('')],
  'subclasses with tags': [
    [new MyDate(1), new MyMap([[1, 2]]), new MySet([1])],
    [new Date(1), new Map([[1, 2]]), new Set([1])],
  ],
  'regular expressions': [/a/g, Object.assign(/a/g, { lastIndex: 1 })],
  URLs: [new URL('https://example.com'), new URL('HTTPS://example.com/')],
  'search params': [new URLSearchParams('a=1'), new URLSearchParams({ a: '1' })],
  'errors, whatever the stack': [new Error('a', { cause: [1] }), new Error('a', { cause: [1] })],
  'errors with a tag': [new MyError('a'), new MyError('a')],
  'DOM exceptions': [new DOMException('a'), new DOMException('a')],
  'boxed primitives': [
    [NaN, 'a', true, 1n, Symbol.iterator].map(Object),
    [NaN, 'a', true, 1n, Symbol.iterator].map(Object),
  ],
  'instances of one class': [new Box([1]), new Box([1])],
  'Luxon dates': [
    DateTime.fromMillis(0, { zone: 'utc' }),
    DateTime.fromISO('1970-01-01', { zone: 'utc' }),
  ],
  decimals: [new Decimal('1.0'), new Decimal(1)],
  'Temporal dates': [Temporal.PlainDate.from('2020-01-02'), new Temporal.PlainDate(2020, 1, 2)],
  'Immutable.js maps': [Immutable.Map({ a: 1, b: 2 }), Immutable.Map({ b: 2, a: 1 })],
  'Effect 3 values': [Effect3.HashSet.make(1, 2), Effect3.HashSet.make(2, 1)],
  'Effect 4 values': [Effect4.HashSet.make(1, 2), Effect4.HashSet.make(2, 1)],
  'plain objects with equals and hashCode': [valueObject(1, 'x'), valueObject(1, 'y')],
  'the same, one with no prototype': [valueObject(1, 'x'), bare(valueObject(1, 'y'))],
  'plain Effect 3 Equals': [effectLike(Effect3, 1, 'x'), effectLike(Effect3, 1, 'y')],
  'plain Effect 4 Equals': [effectLike(Effect4, 1, 'x'), effectLike(Effect4, 1, 'y')],
}

const UNEQUAL = {
  'null and undefined': [null, undefined],
  'a number and a bigint': [1, 1n],
  'NaN and a number': [NaN, 1],
  'a primitive and its box': [1, Object(1)],
  'arrays of two lengths': [[1], [1, undefined]],
  'an array and an array-like': [[1], { 0: 1, length: 1 }],
  'an array with the prototype of a record': [
    Object.setPrototypeOf([1], Object.prototype),
    { 0: 1 },
  ],
  'two kinds of typed array': [Uint8Array.of(1), Int8Array.of(1)],
  'typed arrays': [Float64Array.of(1), Float64Array.of(2)],
  'array buffers': [view([1]).buffer, view([2]).buffer],
  views: [view([1, 2], 0, 1), view([1, 2], 1, 1)],
  'an undefined key and none': [{ a: undefined }, {}],
  'two undefined keys': [{ a: undefined }, { b: undefined }],
  'a key and a hidden one': [{ a: 1 }, hide({ b: 1 }, 'a', 1)],
  'many keys, one value apart': [many(200, 1), many(200, 2)],
  'many keys, one key apart': [
    { ...many(200, 1), x: undefined },
    { ...many(200, 1), y: undefined },
  ],
  'many keys, and one more': [many(200, [199]), many(201, 1)],
  'sets that do not pair off': [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  'sets of two sizes': [new Set([1]), new Set([1, 2])],
  'maps of two sizes': [new Map(), new Map([[1, 2]])],
  'maps with another value': [new Map([[1, 2]]), new Map([[1, 3]])],
  'maps with another key': [new Map([[1, 2]]), new Map([[3, 2]])],
  'a set and a map': [new Set(), new Map()],
  dates: [new Date(0), new Date(1)],
  'a date and a boxed number': [new Date(1), Object(1)],
  flags: [/a/g, /a/i],
  sources: [/a/, /b/],
  URLs: [new URL('https://example.com/a'), new URL('https://example.com/b')],
  'search params': [new URLSearchParams('a=1'), new URLSearchParams('a=2')],
  'classes of error': [new Error('a'), new AppError('a')],
  'namesake classes of error': [new (class E extends Error {})(), new (class E extends Error {})()],
  messages: [new Error('a'), new Error('b')],
  causes: [new Error('a', { cause: 1 }), new Error('a', { cause: 2 })],
  'properties of errors': [Object.assign(new Error(), { code: 1 }), new Error()],
  'aggregated errors': [new AggregateError([1]), new AggregateError([2])],
  'two classes': [new Box(1), new Crate(1)],
  'instances of one class': [new Box(1), new Box(2)],
  'an instance and a record': [new Box(1), { content: 1 }],
  'impostors of a built-in': [1, 2].map(n =>
    Object.assign(Object.create({ [Symbol.toStringTag]: 'URL' }), { n }),
  ),
  functions: [() => 1, () => 1],
  symbols: [Symbol('a'), Symbol('a')],
  promises: [Promise.resolve(), Promise.resolve()],
  'weak maps': [new WeakMap(), new WeakMap()],
  'instances with only private fields': [new Hidden(1), new Hidden(1)],
  'Luxon dates in two zones': [
    DateTime.fromMillis(0, { zone: 'utc' }),
    DateTime.fromMillis(0, { zone: 'utc+1' }),
  ],
  'a decimal and a string': [new Decimal(1), '1'],
  'Temporal values of two types': [
    new Temporal.PlainDate(2020, 1, 2),
    new Temporal.PlainDateTime(2020, 1, 2),
  ],
  'Effect options': [Effect4.Option.some(1), Effect4.Option.none()],
  'plain objects with equals and hashCode': [valueObject(1), valueObject(2)],
  'a value object and its data': [valueObject(1), { ...valueObject(1), hashCode: 1 }],
  'an Effect 3 Equal and its data': [effectLike(Effect3, 1), { n: 1, noise: undefined }],
  'two protocols': [effectLike(Effect4, 1), valueObject(1)],
  'objects of which one agrees': [valueObject(1), { n: 1, equals: () => false, hashCode: () => 1 }],
}

test.each(Object.entries(EQUAL))('equal: %s', (_, [a, b]) => {
  expect([equals(a, b), equals(b, a), compare(a, b), hash(a)]).toEqual([true, true, 0, hash(b)])
})

test.each(Object.entries(UNEQUAL))('unequal: %s', (_, [a, b]) => {
  expect([equals(a, b), equals(b, a), equals(a, a)]).toEqual([false, false, true])
})

test('distinct values of each kind hash apart', () => {
  const make = n => [
    n,
    n + 0.5,
    n * 2 ** 40,
    `${n}`,
    BigInt(n + 100),
    [n],
    [[n]],
    { n },
    { [n]: 0 },
    new Set([n]),
    new Map([[n, 7]]),
    new Map([[7, n]]),
    new Date(n + 100),
    Uint8Array.of(n, 9),
    new Error(`${n}`),
    new Box(n),
    Symbol(`s${n}`),
    () => n,
    Promise.resolve(),
    valueObject(n + 1000),
    effectLike(Effect3, n + 2000),
    effectLike(Effect4, n + 3000),
  ]
  const values = [
    true,
    false,
    null,
    undefined,
    NaN,
    [],
    [9],
    [0, 0],
    [1, 2],
    [2, 1],
    ...[1, 2, 3].flatMap(make),
  ]
  expect(new Set(values.map(value => hash(value))).size).toBe(values.length)
})

describe('an object with equals', () => {
  class Lenient {
    equals() {
      return true
    }
  }

  test('is asked about one prototype or one equals function only', () => {
    class Child extends Lenient {}
    class Other {
      equals() {
        return true
      }
    }
    expect(equals(new Lenient(), new Child())).toBe(true)
    expect(equals(new Lenient(), new Other())).toBe(false)
    expect(equals(new Lenient(), {})).toBe(false)
  })

  test('never equals one that hashes, if it does not', () => {
    class Hashing extends Lenient {
      hashCode() {
        return 5
      }
    }
    expect(equals(new Lenient(), new Hashing())).toBe(false)
  })

  test('is asked once', () => {
    let asked = 0
    class Counting {
      equals() {
        return ++asked
      }
    }
    expect([equals(new Counting(), new Counting()), asked]).toEqual([true, 1])
  })

  test('has its hashCode put in range', () => {
    const result = hash({ equals: () => true, hashCode: () => 2 ** 40 + 0.5 })
    expect(result | 0).toBe(result)
  })
})

test.each([
  'equals',
  'constructor',
  'valueOf',
  'toString',
  '__proto__',
  'hashCode',
  '~effect/Equal',
])('a key called %s is only data', key => {
  const [a, same, b] = [1, 1, 2].map(n => JSON.parse(`{"${key}":{"n":${n}}}`))
  expect([equals(a, same), equals(a, b), equals(a, {}), compare(a, b)]).toEqual([
    true,
    false,
    false,
    -1,
  ])
  expect(hash(a)).toBe(hash(same))
  expect(show(a)).toBe(`{${key} = {n = 1}}`)
})

test('a plain object with equals alone is data', () => {
  const always = () => true
  expect(equals({ equals: always, n: 1 }, { equals: always, n: 2 })).toBe(false)
  expect(equals({ equals: always, n: 1 }, { equals: always, n: 1 })).toBe(true)
})

test('inherited properties do not count', () => {
  const [a, b] = [{ own: 1 }, { own: 1 }].map(it => Object.assign(Object.create(Box.prototype), it))
  const before = hash(a)
  Box.prototype.inherited = 1
  const during = [equals(a, b), hash(a)]
  delete Box.prototype.inherited
  expect(during).toEqual([true, before])
})

test.each([
  '({ a: [1] })',
  'new Map([[1, {}]])',
  'new Set([[]])',
  'new Date(5)',
  '/a/g',
  'new TypeError("a")',
  'new Uint8Array([1])',
  'new Uint8Array([1]).buffer',
  'new DataView(new ArrayBuffer(1))',
  'Object(1)',
])('%s from another realm behaves as a local one', async code => {
  const { runInThisContext } = await import('node:vm')
  const [local, foreign] = [runInThisContext(code), runInNewContext(code)]
  expect([equals(local, foreign), equals(foreign, local), compare(local, foreign)]).toEqual([
    true,
    true,
    0,
  ])
  expect([hash(foreign), show(foreign)]).toEqual([hash(local), show(local)])
})

test('no input is written to, and no result is remembered', () => {
  const refuse = () => expect.unreachable('written to')
  const readOnly = value => new Proxy(value, { set: refuse, defineProperty: refuse })
  const inner = { n: 1 }
  const [a, b] = [readOnly([readOnly(inner)]), [{ n: 1 }]]
  expect([equals(a, b), hash(a), compare(a, b), show(a)]).toEqual([true, hash(b), 0, show(b)])
  inner.n = 2
  expect([equals(a, b), hash(a) === hash(b), compare(a, b)]).toEqual([false, false, 1])
})

test.each([
  ['sets', items => new Set(items)],
  ['maps, by key', items => new Map(items.map(item => [item, 0]))],
  ['maps with equal keys, by value', items => new Map(items.map(item => [{}, item]))],
])('%s pair off in a linear number of comparisons', (_, collect) => {
  let asked = 0
  class Counted {
    constructor(public n) {}
    equals(o) {
      asked++
      return this.n === o.n
    }
    hashCode() {
      return this.n
    }
  }
  const items = () => Array.from({ length: 2000 }, (_, n) => new Counted(n))
  expect(equals(collect(items()), collect(items().reverse()))).toBe(true)
  expect(asked).toBe(2000)
})

test.each([Uint8Array, Int16Array, Float64Array])(
  'a long %o differs wherever one element does',
  Type => {
    const a = new Type(303).fill(7).subarray(1)
    expect(equals(a, a.slice())).toBe(true)
    for (const i of a.keys()) expect(equals(a, a.with(i, 8))).toBe(false)
  },
)

test('records with many keys are compared by keys and values, in any order', () => {
  const entries = Array.from({ length: 150 }, (_, i) => [`k${i}`, i % 2 ? [i] : undefined])
  const others = [
    entries.toReversed(),
    entries.with(9, ['k9', 0]),
    entries.with(8, ['other', undefined]),
    [...entries, ['more', 1]],
  ]
  expect(
    others.map(other => equals(Object.fromEntries(entries), Object.fromEntries(other))),
  ).toEqual([true, false, false, false])
})

test('a map entry that is undefined is not a missing one', () => {
  const map = key => new Map([[key, undefined]])
  expect([equals(map('a'), map('a')), equals(map('a'), map('b'))]).toEqual([true, false])
})

test('an object that inherits data is no record', () => {
  const defaults = Object.assign(Object.create(null), { a: 1 })
  expect(equals(Object.create(defaults), {})).toBe(false)
})

test('an object with an equality method never equals its data, or one with another protocol', () => {
  const data = { equals: () => true, hashCode: () => 1 }
  const hiding = Object.defineProperty({ equals: data.equals }, 'hashCode', {
    value: data.hashCode,
  })
  expect([
    equals({ equals: data.equals }, hiding),
    equals(hiding, { equals: data.equals }),
  ]).toEqual([false, false])
  const [three, four] = [Effect3, Effect4].map(({ Equal }) => ({ [Equal.symbol]: () => true }))
  expect([equals(three, four), equals(four, three)]).toEqual([false, false])
  const instance = Object.assign(new Box(1), { equals: () => true, hashCode: () => 1 })
  expect([equals(instance, data), equals(data, instance)]).toEqual([false, false])
})

test('a hidden Effect key is no method of a plain object, and a hashCode that is no function is data', () => {
  const hidden = n => Object.defineProperty({ n }, Effect4.Equal.symbol, { value: () => true })
  expect([compare(hidden(1), hidden(2)), hash(hidden(1))]).toEqual([-1, hash({ n: 1 })])
  class Tagged {
    hashCode = 5
    equals() {
      return true
    }
  }
  expect(hash(new Tagged())).toBe(hash(undefined))
})

test('DOM exceptions from two throws are equal by name and message', () => {
  const make = name =>
    Object.setPrototypeOf(
      { name, message: 'm', stack: Math.random() },
      { [Symbol.toStringTag]: 'DOMException', constructor: Error },
    )
  expect([equals(make('A'), make('A')), equals(make('A'), make('B'))]).toEqual([true, false])
})

test('sets stop at the first member with no partner', () => {
  let asked = 0
  class Never {
    equals() {
      asked++
      return false
    }
  }
  const make = () => new Set([new Never(), new Never(), new Never()])
  expect([equals(make(), make()), asked]).toEqual([false, 3])
})
