import { Temporal } from '@js-temporal/polyfill'
import {
  allFields,
  derive,
  eqBy,
  field,
  hashBy,
  ignoreCase,
  ordBy,
  structural,
  unordered,
} from 'eqby'
import { diff, entries, toCsv } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as S from 'fp-ts/lib/string.js'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { anyValue, Box, ColorPoint, Crate, Point } from '../../support/values.js'

/** The value under one of each container. */
const buried = value => ({ a: [new Map([[1, new Set([new Box({ value })])]])] })

const same = (it, a, b) => {
  const [x, y] = [buried(a), buried(b)]
  const equal = it.equals(x, y)
  expect(diff(x, y, { using: it }).length === 0).toBe(equal)
  if (equal) expect([it.hash(x), it.compare(x, y)]).toEqual([it.hash(y), 0])
  return equal
}

test.each([
  { symbols: true },
  { ignoreUndefined: true },
  {
    overrides: [
      [Point, derive(p => p.x)],
      [Crate, eqBy(() => 0)],
    ],
  },
])('%j is lawful', options => verifyLaws(structural(options), fc.sample(anyValue, 60)))

describe('overrides', () => {
  const it = structural({ overrides: [[Point, derive({ name: 'X' }, p => p.x)]] })

  test('decide for a class and its subclasses, in all operations', () => {
    expect(same(it, new Point(1, 2), new ColorPoint(1, 3, 'red'))).toBe(true)
    expect(same(it, new Point(1, 2), { x: 1 })).toBe(false)
    expect(it.compare([new Point(2, 0)], [new ColorPoint(1, 5, '')])).toBe(1)
    expect(it.show([new Point(1, 2)])).toBe('[X(x = 1)]')
    expect(diff([new Point(1, 2)], [new Point(2, 3)], { using: it })).toEqual([
      { path: '[0].x', first: 1, second: 2 },
    ])
    expect(entries(new Point(1, 2), { using: it })).toEqual([['x', 1]])
  })

  test('hash an object of the class by their instance', () => {
    const { hash } = structural({ overrides: [[Box, derive(box => box.content % 10)]] })
    const [one, eleven, two] = [1, 11, 2].map(n => hash(new Box(n)))
    expect(one).toBe(eleven)
    expect(one).not.toBe(two)
  })

  test('that are an Eq alone hash as a constant, and order equal values only', () => {
    const byDay = structural({
      overrides: [[Date, { equals: (a, b) => a.getUTCDay() === b.getUTCDay() }]],
    })
    expect(same(byDay, new Date(0), new Date(5))).toBe(true)
    expect(byDay.show([new Date(0)])).toBe('[1970-01-01T00:00:00.000Z]')
    expect(() => byDay.compare(new Date(0), new Date(1e8))).toThrow('an override with no compare')
  })
})

test('symbols: enumerable symbol keys count, by identity', () => {
  const it = structural({ symbols: true })
  class Query {}
  const [gt, lt, twin] = [Symbol('gt'), Symbol('lt'), Symbol('gt')]
  expect([
    same(it, { [gt]: 1, [lt]: 5 }, { [lt]: 5, [gt]: 1 }),
    same(it, { [gt]: 1 }, { [gt]: 2 }),
    same(it, { [gt]: 1 }, { [twin]: 1 }),
    same(it, { [gt]: 1 }, { 'Symbol(gt) 0': 1 }),
    same(it, Object.defineProperty({}, gt, { value: 1 }), {}),
    same(it, ...[0, 1].map(() => Object.assign(new Query(), { [gt]: 1 }))),
    same(it, ...[1, 2].map(n => Object.assign(new Box(0), { [gt]: n }))),
  ]).toEqual([true, false, false, false, true, true, false])
  expect(it.show({ age: { [gt]: 1 } })).toBe('{age = {"Symbol(gt)" = 1}}')
  expect(diff({ [gt]: 1 }, { [gt]: 2 }, { using: it })).toEqual([
    { path: '["Symbol(gt)"]', first: 1, second: 2 },
  ])
})

test('ignoreUndefined: a property that is undefined is absent', () => {
  const it = structural({ ignoreUndefined: true })
  expect([
    same(it, { a: 1, b: undefined }, { a: 1 }),
    same(it, Object.assign(new Box(1), { b: undefined }), new Box(1)),
    same(it, Object.assign(new Error('a'), { code: undefined }), new Error('a')),
    same(it, { a: null }, {}),
    same(it, [undefined], []),
  ]).toEqual([true, true, true, false, false])
  expect(it.show({ a: undefined, b: 1 })).toBe('{b = 1}')
  expect(diff({ a: undefined }, { a: 1 }, { using: it })).toStrictEqual([{ path: 'a', second: 1 }])
})

describe('the options of allFields go to each automatic field', () => {
  const [a, b] = [
    { x: 'a', y: 'b' },
    { y: 'B', x: 'A' },
  ]

  test('using', () => {
    const it = derive(allFields({ using: ignoreCase }))
    for (let i = 0; i < 3; i++) {
      expect([it.equals(a, b), it.hash(a), it.compare(a, b)]).toEqual([true, it.hash(b), 0])
      expect([it.equals(a, { ...a, y: 'c' }), it.compare(a, { ...a, y: 'C' })]).toEqual([false, -1])
    }
    expect(diff(a, { ...b, y: 'c' }, { using: it })).toEqual([
      { path: 'y', first: 'b', second: 'c' },
    ])
  })

  test('eq and hash', () => {
    const shown = derive(allFields({ eq: false }), e => e.x)
    expect([shown.equals(a, { ...a, y: '' }), shown.show(a)]).toEqual([true, '{x = a, y = b}'])
    expect(diff(a, b, { using: shown }).map(it => it.path)).toEqual(['x'])
    const unhashed = hashBy(allFields({ hash: false, using: S.Eq }))
    expect([unhashed.equals(a, b), unhashed.hash(a)]).toEqual([false, unhashed.hash(b)])
  })

  test('show', () => {
    const secret = derive(allFields({ show: false }), e => e.x)
    expect([secret.equals(a, { ...a, y: '' }), secret.show(a)]).toEqual([false, '{x = a}'])
    const using = derive(
      allFields({ show: () => '*' }),
      field(e => e.y),
    )
    expect(toCsv([a], { using })).toBe('x,y\n*,b\n')
  })
})

test.each([
  [() => structural({ symbol: true }), 'structural: unknown option "symbol"'],
  [() => structural({ symbols: 1 }), 'option "symbols" must be true or false'],
  [
    () => structural({ overrides: [Date, S.Eq] }),
    'option "overrides" must be a list of [Class, instance] pairs',
  ],
  [() => structural({ overrides: [[Date, S.Show]] }), 'option "overrides"'],
  [() => allFields({ using: 1 }), 'allFields: option "using"'],
  [() => hashBy(allFields({ using: S.Eq })), 'has no hash'],
  [() => ordBy(allFields({ using: S.Eq })), 'has no compare'],
  [() => derive(allFields({ using: S.Eq, hash: false })).compare({}, {}), 'has no compare'],
])('rejects %#', (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

test('as a callback, structural ignores an item that is not options', () => {
  const items = ['a', 1, null, { id: 1 }, [1], new Date(0), Date]
  for (const instance of items.map(structural)) expect(instance).toBe(structural())
  expect(structural('a')).toBe(structural())
  const [loose] = [{ ignoreUndefined: true }].map(structural)
  expect(loose.equals({ a: undefined }, {})).toBe(true)
})

test('an override for arrays reaches none of the lists by which eqby compares other values', () => {
  const it = structural({ overrides: [[Array, unordered(structural())]] })
  const [short, long] = ['PT2H', 'P1D'].map(text => Temporal.Duration.from(text))
  expect([it.compare(short, long), it.compare(long, short)]).toEqual([-1, 1])
  expect(it.equals(new Headers({ a: 'b' }), new Headers({ b: 'a' }))).toBe(false)
  expect(it.equals([1, 2], [2, 1])).toBe(true)
})

test('an override for a built-in class holds in every realm', () => {
  const it = structural({ overrides: [[Date, hashBy(d => d.getUTCFullYear())]] })
  const others = runInNewContext('[new Date(1), new (class extends Date {})(2)]')
  for (const other of others) expect(same(it, new Date(0), other)).toBe(true)
  expect(same(it, new Date(0), runInNewContext('new (class Date { n = 1 })()'))).toBe(false)
})

test('ignoreNull counts a null property as absent, at any depth, in all four operations', () => {
  const it = structural({ ignoreNull: true })
  const [row, json] = [
    { id: 1, note: null, lines: [{ sku: null }, null] },
    { id: 1, lines: [{}, null] },
  ]
  expect([it.equals(row, json), it.compare(row, json), it.hash(row)]).toEqual([
    true,
    0,
    it.hash(json),
  ])
  expect(it.show(row)).toBe('{id = 1, lines = [{}, null]}')
  expect(it.equals({ a: null }, { a: undefined })).toBe(false)
  expect(it.equals([null], [])).toBe(false)
  expect(
    structural({ ignoreNull: true, ignoreUndefined: true }).equals({ a: null }, { b: undefined }),
  ).toBe(true)
})

test('an item with one key like an option is no options, where structural is a callback', () => {
  const [it] = [{ symbols: true, id: 1 }].map(structural)
  expect(it.equals({ [Symbol.for('a')]: 1 }, {})).toBe(true)
})

test('symbol keys count only if they are asked for', () => {
  const key = Symbol('key')
  class Tagged {
    constructor(value) {
      this[key] = value
    }
  }
  const equalBy = options => structural(options).equals(new Tagged(1), new Tagged(1))
  expect([equalBy({ symbols: true }), equalBy({ ignoreUndefined: true })]).toEqual([true, false])
})

test('records sort by their keys, whichever an instance has met first', () => {
  const { compare } = structural({ ignoreUndefined: true })
  expect([compare({ b: 1 }, { a: 1 }), compare({ a: 1 }, { 'a ': 1 })]).toEqual([1, -1])
})

test("an override for a user's class does not take in a built-in of its name", () => {
  const { Date: Mine } = { Date: class Date {} }
  const { equals } = structural({ overrides: [[Mine, { equals: () => true, hash: () => 0 }]] })
  const [a, b] = runInNewContext('[new Date(1), new Date(2)]')
  expect(equals(a, b)).toBe(false)
})
