import Decimal from 'decimal.js'
import { HashMap, HashSet, structural } from 'eqby'
import { DateTime } from 'luxon'
import { expect, test } from 'vitest'
import { Box } from '../../support/values.js'

const { show } = structural()

test.each([
  'Ada',
  'Ada Lovelace',
  "O'Brien",
  'C:\\dir',
  '東京',
  '👩‍💻',
  '1st',
  'truest',
  'untrue',
  '1n2',
  'v1n',
  '-',
])('the string %s prints bare', text => expect(show(text)).toBe(text))

test.each([
  '',
  ' a',
  'a ',
  'a,b',
  'a=b',
  '(',
  ')',
  '[',
  ']',
  '{',
  '}',
  '"',
  'a\nb',
  '\0',
  '\ud800',
  '1',
  '-1.5e3',
  '0x1f',
  '12n',
  '-1n',
  'NaN',
  'Infinity',
  'true',
  'false',
  'null',
  'undefined',
])('the string %j is quoted as in JSON', text => expect(show(text)).toBe(JSON.stringify(text)))

test.each([
  ['a\u2028b', '"a\\u2028b"'],
  ['a\x7f\x9bb', '"a\\u007f\\u009bb"'],
  ['a\u202eb', '"a\\u202eb"'],
  [[1, 1n, true, null, undefined, NaN, -0], '[1, 1n, true, null, undefined, NaN, 0]'],
  [{ a: 1, 'b=': { c: [] } }, '{a = 1, "b=" = {c = []}}'],
  [Object.create(null), '{}'],
  [new Box('a'), 'Box(content = a)'],
  [
    new (class {
      n = 1
    })(),
    '{n = 1}',
  ],
  [new Set([1, 'a']), 'Set(1, a)'],
  [
    new Map([
      ['a', 1],
      ['b', 2],
    ]),
    'Map(a = 1, b = 2)',
  ],
  [Uint8Array.of(1, 2), 'Uint8Array[1, 2]'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(NaN), 'Invalid Date'],
  [/a/g, '/a/g'],
  [new URL('https://example.com/a'), 'https://example.com/a'],
  [Object('1'), 'String("1")'],
  [new TypeError('two\nlines'), 'TypeError: two\\nlines'],
  [Symbol('a\nb'), 'Symbol(a\\nb)'],
  [[Math.max, () => 1], '[[Function max], [Function]]'],
  [new WeakMap(), 'WeakMap()'],
  [new Decimal('1.50'), '1.5'],
  [DateTime.fromMillis(0, { zone: 'utc' }), '1970-01-01T00:00:00.000Z'],
  [{ toString: () => 'mine' }, 'mine'],
  [Object.assign(Object.create(null), { toString: () => 'mine' }), 'mine'],
])('prints case %#', (value, text) => expect(show(value)).toBe(text))

test('a class with an odd constructor has no name', () => {
  for (const constructor of [
    undefined,
    { name: 'A' },
    Object.defineProperty(() => {}, 'name', { value: 5 }),
  ]) {
    expect(show(Object.assign(Object.create({ constructor }), { n: 1 }))).toBe('{n = 1}')
  }
  expect(show(Object.defineProperty(() => {}, 'name', { value: 5 }))).toBe('[Function]')
})

test('hash collections print under their own names', () => {
  expect(show([new HashSet(structural(), [1]), new HashMap(structural(), [[1, 2]])])).toBe(
    '[HashSet(1), HashMap(1 = 2)]',
  )
})

test('an object with no prototype prints by its own toString', () => {
  const bare = Object.assign(Object.create(null), { toString: () => 'bare' })
  expect([structural().show(bare), structural().show(Object.create(bare))]).toEqual(['bare', '{}'])
})

test('a boxed primitive prints with its type', () => {
  const boxes = [true, 1n, Symbol('s')].map(value => structural().show(Object(value)))
  expect(boxes).toEqual(['Boolean(true)', 'BigInt(1n)', 'Symbol(Symbol(s))'])
})
