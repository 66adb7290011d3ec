import {
  allFields,
  buildCompareTo,
  buildHashCode,
  buildToString,
  caseClass,
  CaseClass,
  derive,
  desc,
  field,
  fieldsOf,
  hashBy,
  ignoreCase,
  isEqual,
  ordBy,
  props,
  sort,
} from 'eqby'
import { diff, diffReport, entries, reconcile, reconcileReport, table, toCsv } from 'eqby/report'
import fc from 'fast-check'
import * as S from 'fp-ts/lib/string.js'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { heat, spyOnFunction } from '../../support/tiers.js'

const ada = { name: 'Ada', pin: '1815', home: { city: 'Oslo', code: '77' }, visits: 3 }

test('gives fields in the order written, named by their keys', () => {
  const user = derive(
    props({ visits: { name: 'seen' }, home: false, name: { using: ignoreCase, name: undefined } }),
    u => u.home.city,
  )
  expect(user.show(ada)).toBe('{seen = 3, name = Ada, home.city = Oslo}')
  expect(user.equals(ada, { ...ada, name: 'ADA', home: { city: 'Oslo' } })).toBe(true)
  expect(user.compare(ada, { ...ada, visits: 4, name: 'A' })).toBe(-1)
  expect(fieldsOf(user)).toHaveLength(3)
})

const text = fc.constantFrom('a', 'A', 'b', '1815', undefined)
const row = fc.record({ name: text, pin: text, home: fc.record({ city: text, code: text }) })
const choice = fc.constantFrom(
  true,
  false,
  { show: false },
  { show: () => '***' },
  { format: it => `<${typeof it}>` },
  { eq: false },
  { hash: false, rank: 1 },
  { desc: true, nulls: 'first' },
)
const ACCESSORS = { name: e => e.name, pin: e => e.pin, home: e => e.home }
const ALL = allFields()
const beside = fc.subarray([
  e => `${e.name}:${e.pin}`,
  field(e => e.home.code, { show: false }),
  field(e => e.name?.toLowerCase(), { show: false }),
  e => e.pin,
  ALL,
])

function outputsOf(using, rows) {
  const [a, b] = rows
  const key = hashBy(e => e.home.city)
  return [
    [using.equals(a, b), using.hash(a), using.compare(a, b), using.show(a), sort(using)(rows)],
    [entries(a, { using }), table(rows, { using }), toCsv(rows, { using })],
    [diff(a, b, { using }), diffReport(a, b, { using }), reconcile([a], [b], { key, using })],
    reconcileReport([a], [b], { key, using }),
  ]
}

test('every operation and output is that of the same accessors', () => {
  const choices = fc.record({ pin: choice, name: choice.filter(Boolean), home: choice })
  fc.assert(
    fc.property(choices, beside, fc.array(row, { minLength: 2 }), (chosen, others, rows) => {
      const byHand = Object.entries(chosen)
        .filter(([, it]) => it)
        .map(([key, it]) => field(ACCESSORS[key], it === true ? {} : it))
      const exclude = Object.keys(chosen).filter(key => !chosen[key])
      const excluding = others.map(it => (it === ALL ? allFields({ exclude }) : it))
      expect(outputsOf(derive(props(chosen), ...others), rows)).toEqual(
        outputsOf(derive(...byHand, ...excluding), rows),
      )
    }),
    { numRuns: runs(1000) },
  )
})

test('a key is data, also once it is compiled', () => {
  const keys = ['"]; throw 1; //', 'a.b', '', '${x}`\n', '__proto__', 'the_key']
  const make = last => Object.fromEntries(keys.map(key => [key, key === 'the_key' ? last : 1]))
  const made = spyOnFunction()
  const it = derive(props(Object.fromEntries(keys.map(key => [key, true]))))
  heat(() => it.equals(make(1), make(1)))
  expect(made.join()).not.toMatch(/throw 1|the_key/)
  expect(entries(make(2), { using: it }).map(([name]) => name)).toEqual(keys)
  for (const key of keys) expect(it.equals(make(1), { ...make(1), [key]: 2 })).toBe(false)
})

test('desc turns all its fields', () => {
  const order = ordBy(desc(props({ a: true, b: true })))
  expect(order.compare({ a: 1, b: 1 }, { a: 2, b: 0 })).toBe(1)
  expect(order.compare({ a: 1, b: 1 }, { a: 1, b: 2 })).toBe(1)
})

test('in a case class, also with every key left out', () => {
  const classWith = choices => {
    class Point extends CaseClass {
      constructor(
        readonly x,
        readonly y,
      ) {
        super()
      }
    }
    caseClass(Point, props(choices))
    return Point
  }
  const [Some, None] = [classWith({ x: true, y: false }), classWith({ x: false, y: false })]
  expect([2, 1].map(x => new Some(1, 1).equals(new Some(x, 2)))).toEqual([false, true])
  expect(new None(1, 1).equals(new None(2, 2))).toBe(true)
  expect([new Some(1, 2), new None(1, 2)].map(String)).toEqual(['Point(x = 1)', 'Point()'])
})

test('in one-line overrides', () => {
  const fields = props({ name: true, visits: false })
  const [same, other] = [
    { ...ada, visits: 9 },
    { ...ada, name: 'Bob' },
  ]
  expect([isEqual(ada, same, fields), isEqual(ada, other, fields)]).toEqual([true, false])
  expect(buildHashCode(ada, fields)).toBe(buildHashCode(same, e => e.name))
  expect([buildCompareTo(ada, same, fields), buildCompareTo(ada, other, fields)]).toEqual([0, -1])
  expect(buildToString(ada, fields)).toBe('{name = Ada}')
})

test.each([
  [() => props(['a']), 'props: the argument must be an object, but is an array.'],
  [
    () => props({ a: 1 }),
    'props: "a" must be true, false, field options or an instance, but is a number.',
  ],
  [
    () => props({ a: undefined }),
    '"a" must be true, false, field options or an instance, but is undefined.',
  ],
  [() => props({ [Symbol()]: true }), 'props: a key is a symbol.'],
  [() => derive(props({ a: { using: S.Eq } })), 'derive: the instance of field "a" has no hash.'],
  [() => ordBy(props({ a: true })).compare({ a: isNaN }, { a: isFinite }), 'field "a" holds'],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message)
})

test.each([{ visits: false }, { name: true, visits: false }])(
  'allFields leaves out a key that is false in %o, whichever comes first',
  choices => {
    const [a, b] = [1, 2].map(visits => ({ id: 1, name: 'Ada', visits }))
    for (const it of [derive(allFields(), props(choices)), derive(props(choices), allFields())]) {
      expect([it.equals(a, b), it.compare(a, b), it.hash(a)]).toEqual([true, 0, it.hash(b)])
      expect(it.equals(a, { ...a, id: 2 })).toBe(false)
      expect(it.show(a)).toMatch(/^\{(id = 1, name = Ada|name = Ada, id = 1)\}$/)
    }
  },
)

test('an instance for a key is short for using', () => {
  const user = derive(props({ email: ignoreCase, pin: { show: () => '****' } }))
  const ada = { email: 'ada', pin: '1815' }
  expect(user.equals(ada, { ...ada, email: 'ADA' })).toBe(true)
  expect(user.equals(ada, { ...ada, pin: '1912' })).toBe(false)
  expect(user.show(ada)).toBe('{email = ada, pin = ****}')
  expect(() => hashBy(props({ id: S.Eq }))).toThrow('field "id" has no hash')
})

test('the state of an instance is not read as options', () => {
  class ByLength {
    desc = true
    equals(a, b) {
      return a.length === b.length
    }
    compare(a, b) {
      return a.length - b.length
    }
  }
  expect(ordBy(props({ id: new ByLength() })).compare({ id: 'b' }, { id: 'aa' })).toBe(-1)
})

test.each([{ show: false }, { eq: false }, { nulls: 'first' }])(
  'the option %o is refused inside a copy of an instance, where it would be ignored',
  option => expect(() => props({ pin: { ...S.Eq, ...option } })).toThrow('unknown option "equals"'),
)

test('props with every key left out finds all values equal', () => {
  const it = derive(props({ id: false }))
  expect([it.equals({ id: 1 }, { id: 2 }), it.show({ id: 1 })]).toEqual([true, '{}'])
})
