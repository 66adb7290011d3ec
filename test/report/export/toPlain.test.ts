import Big from 'big.js'
import {
  allFields,
  arrayOf,
  buildToString,
  CaseClass,
  caseClass,
  contramap,
  derive,
  eitherOf,
  eqBy,
  field,
  HashMap,
  HashSet,
  ignoreCase,
  lazy,
  mapOf,
  nullable,
  optionOf,
  setOf,
  structural,
  sumOf,
  tupleOf,
} from 'eqby'
import { diff, toCsv, toPlain } from 'eqby/report'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { Login } from '../../core/print/login.js'
import { isFullRun } from '../../support/runs.js'
import { anyValue, nest } from '../../support/values.js'

const S = structural()
const hide = get => field(get, { show: false })

test('an order has its fields, a mask and no secret', () => {
  const line = derive(
    l => l.sku,
    l => l.qty,
  )
  const using = derive(
    o => o.id,
    o => o.at,
    field(o => o.card, { show: card => `…${card.slice(-4)}` }),
    field(o => o.lines, { using: arrayOf(line) }),
    hide(o => o.pin),
    o => o.id * 2,
  )
  const order = {
    id: 7,
    at: new Date('2026-01-02'),
    card: '41111234',
    pin: 1,
    lines: [{ sku: 'tea', qty: 2, cost: 1 }],
  }
  const before = toPlain(order, { using })
  expect(before).toStrictEqual({
    id: 7,
    at: '2026-01-02T00:00:00.000Z',
    card: '…1234',
    lines: [{ sku: 'tea', qty: 2 }],
    6: 14,
  })
  order.lines[0].qty = 3
  expect(diff(before, toPlain(order, { using }))).toEqual([
    { path: 'lines[0].qty', first: 2, second: 3 },
  ])
})

test('JSON gives any result back unchanged', () =>
  fc.assert(
    fc.property(anyValue, value => {
      const plain = toPlain(value)
      expect(S.equals(JSON.parse(JSON.stringify(plain)), plain)).toBe(true)
    }),
  ))

test('JSON data is copied as it is', () =>
  fc.assert(
    fc.property(fc.jsonValue(), value => {
      const json = JSON.stringify(value)
      expect(JSON.stringify(toPlain(value))).toBe(json)
      if (typeof value === 'object' && value) expect(toPlain(value)).not.toBe(value)
    }),
  ))

test.each([
  [NaN],
  [-Infinity],
  [10n],
  [new Date(NaN)],
  [new Big('1e30')],
  [Symbol.iterator],
  [Uint8Array.of(1)],
  [/a/],
  [Math.abs],
])('%o is the text of its CSV cell', value =>
  expect(toPlain([value])).toEqual([
    toCsv([[value]], { header: false, escapeFormulas: false }).trim(),
  ]),
)

test('undefined is left out of an object, and is null elsewhere', () => {
  expect(
    toPlain({ a: undefined, b: [undefined, -0], c: new Map([[undefined, undefined]]) }),
  ).toStrictEqual({ b: [null, 0], c: [[null, null]] })
  expect([toPlain(undefined), toPlain(null, { using: derive(e => e.id) })]).toEqual([null, null])
})

test('a key named __proto__ stays a key', () => {
  expect(Object.keys(toPlain(JSON.parse('{"__proto__": {"a": 1}}')))).toEqual(['__proto__'])
})

const circle = derive(c => c.r)

test.each([
  ['a set', setOf(ignoreCase), new Set(['A']), ['A']],
  ['a map', mapOf(S, circle), new Map([[[1], { r: 2, x: 0 }]]), [[[1], { r: 2 }]]],
  ['a tuple', tupleOf(S, nullable(circle)), [1, null, 'extra'], [1, null]],
  ['some', optionOf(circle), O.some({ r: 2, x: 0 }), { _tag: 'Some', value: { r: 2 } }],
  ['none', optionOf(circle), { ...O.none, x: 0 }, { _tag: 'None' }],
  ['left', eitherOf(S, S), E.left(1), { _tag: 'Left', left: 1 }],
  ['a sum', sumOf('kind', { 1: circle }), { kind: 1, r: 2, x: 0 }, { kind: 1, r: 2 }],
  [
    'a case that hides its tag',
    sumOf('kind', {
      a: derive(
        c => c.r,
        hide(c => c.kind),
      ),
    }),
    { kind: 'a', r: 2 },
    { kind: 'a', r: 2 },
  ],
  [
    'a case with only its tag',
    sumOf('_tag', { Paid: derive(hide(c => c._tag)) }),
    { _tag: 'Paid' },
    { _tag: 'Paid' },
  ],
  [
    'a field named like the tag',
    sumOf('kind', { a: derive(field(c => c.r, { name: 'kind' })) }),
    { kind: 'a', r: 2 },
    { kind: 'a' },
  ],
  [
    'a sum whose tag is a secret of the value around it',
    derive(
      field(o => o.pay, { using: sumOf('kind', { a: circle }) }),
      hide(o => o.pay.kind),
    ),
    { pay: { kind: 'a', r: 2 } },
    { pay: '(secret)' },
  ],
  ['a mapped value', contramap(c => c.r)(S), { r: 2 }, 2],
  ['an Eq', eqBy(c => c.r), { r: 2, x: 0 }, { r: 2 }],
  [
    'allFields',
    derive(
      allFields(),
      hide(u => u.pin),
    ),
    { id: 1, pin: 2 },
    { id: 1 },
  ],
  ['ignoreNull', structural({ ignoreNull: true }), { a: null, b: { c: null } }, { b: {} }],
  ['an override', structural({ overrides: [[Date, contramap(Number)(S)]] }), [new Date(5)], [5]],
])('%s', (_, using, value, plain) => expect(toPlain(value, { using })).toStrictEqual(plain))

test('classes, and hash collections by their own instance', () => {
  class Tag {
    label = 'a'
    toJSON() {
      throw new Error('toJSON was called')
    }
  }
  class Comparable extends Tag {
    equals() {
      return true
    }
  }
  const value = [
    new Login(),
    new Tag(),
    new Comparable(),
    new HashSet(circle, [{ r: 1, x: 0 }]),
    new HashMap(circle, [[{ r: 1, x: 0 }, 2]]),
  ]
  expect(toPlain(value)).toStrictEqual([
    { name: 'Ada' },
    { label: 'a' },
    { label: 'a' },
    [{ r: 1 }],
    [[{ r: 1 }, 2]],
  ])
})

test("where show calls the user's code, the result is that text", () => {
  class Own {
    pin = 1
    toString() {
      return buildToString(
        this,
        hide(it => it.pin),
      )
    }
  }
  class Styled extends CaseClass {
    pin = 1
    static {
      caseClass(this, { style: () => 'styled' }, it => it.pin)
    }
  }
  class Overriding extends Login {
    toString() {
      return 'mine'
    }
  }
  const using = derive(
    field(e => e.a, { format: n => `$${n}` }),
    field(e => e.b, { using: { show: () => 'foreign' }, eq: false }),
    field(e => e.c, { using: derive({ style: () => 'style' }, it => it.r) }),
    e => e.d,
  )
  const value = {
    a: 1,
    b: { r: 1 },
    c: { r: 1 },
    d: [new Own(), new Styled(), new Overriding(), new TypeError('no')],
  }
  expect(toPlain(value, { using })).toEqual({
    a: '$1',
    b: 'foreign',
    c: 'style',
    d: ['Own()', 'styled', 'mine', 'TypeError: no'],
  })
})

test('two fields of one name are refused', () => {
  const using = derive(
    e => e.a,
    field(e => e.b, { name: 'a' }),
  )
  expect(() => toPlain({ a: 1 }, { using })).toThrow('toPlain: two fields are named "a".')
})

describe('graphs', () => {
  const link = derive(field(l => l.next, { using: nullable(lazy(() => link)) }))

  test.each([[undefined], [link]])('a cycle is cut, and 1,000 levels fit', using => {
    const ring = { next: null }
    ring.next = ring
    expect(toPlain(ring, { using })).toEqual({ next: '[Circular]' })
    const chain = length => Array.from({ length }).reduce(next => ({ next }), null)
    expect(S.equals(toPlain(chain(1000), { using }), chain(1000))).toBe(true)
    expect(() => toPlain(chain(5000), { using })).toThrow(/The limit is 2048 levels/)
  })

  test('a shared part is copied at each visit', () => {
    const part = { n: 1 }
    const [first, second] = toPlain([part, part])
    expect([first, first === second]).toEqual([part, false])
  })

  test.runIf(isFullRun)('and so counts towards the limit at each', () => {
    expect(() => toPlain(nest(40, it => [it, it]))).toThrow(/The limit is 10000000 objects/)
  })
})
