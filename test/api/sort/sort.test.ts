import {
  allFields,
  contramap,
  derive,
  desc,
  field,
  ignoreCase,
  nullable,
  ordBy,
  reverse,
  sort,
  structural,
  takeSorted,
  textOrder,
  withClassCheck,
} from 'eqby'
import fc from 'fast-check'
import * as N from 'fp-ts/lib/number.js'
import * as S from 'fp-ts/lib/string.js'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { Box, Crate, small, word } from '../../support/values.js'

/** Positions are sorted, since `Array.prototype.sort` would not ask about `undefined`. */
const expected = (ord, items) =>
  [...items.keys()].sort((i, j) => ord.compare(items[i], items[j])).map(i => items[i])

function expectSame(actual, wanted) {
  expect(actual.length).toBe(wanted.length)
  expect(actual.findIndex((item, i) => !Object.is(item, wanted[i]))).toBe(-1)
}

const unit = fc.oneof(
  fc.constantFrom('\0', 'a', 'b', '\x7f', '\u0100', '\u7fff', '\u8000', '\ud800', '\uffff'),
  fc.nat(0xffff).map(code => String.fromCharCode(code)),
)
const text = fc.oneof(
  word,
  fc.string({ unit, maxLength: 4 }),
  fc.string({ unit: fc.constantFrom('\0', 'a'), maxLength: 5 }),
  word.map(end => `prefix${end}`),
)
const number = fc.oneof(
  small,
  fc.double(),
  fc.constantFrom(NaN, -0, Infinity, -Infinity),
  fc.tuple(fc.constantFrom(1, -1), fc.nat(2 ** 32)).map(([side, n]) => side * (1 + n * 2 ** -52)),
)
const date = fc
  .oneof(
    number,
    fc.integer().map(n => 17e11 + n),
  )
  .map(time => new Date(time))
const nullish = fc.constantFrom(null, undefined)
const orNull = values => fc.oneof({ arbitrary: values, weight: 4 }, nullish)

const COLUMNS = [
  text,
  number,
  date,
  fc.bigInt(),
  fc.oneof(text, number, date, fc.boolean(), fc.array(small, { maxLength: 1 })),
]

/** How to make a field from an accessor, and the values that it takes. */
const fieldAndValues = fc
  .tuple(
    fc.constantFrom(
      ...COLUMNS.flatMap(values => [
        [undefined, values],
        [undefined, orNull(values)],
      ]),
      [ignoreCase, text],
      [nullable(ignoreCase), orNull(text)],
      [reverse(nullable(ignoreCase)), orNull(text)],
      [reverse(structural()), orNull(number)],
      [textOrder('en'), word],
      [S.Ord, text],
      [contramap(n => n % 2)(N.Ord), small],
      [
        ordBy(
          desc(it => it.length),
          it => it,
        ),
        text,
      ],
    ),
    fc.record({ desc: fc.boolean(), nulls: fc.constantFrom(undefined, 'first', 'last') }),
  )
  .map(([[using, values], options]) => ({ options: { using, ...options }, values }))

const ordAndRows = fc.array(fieldAndValues, { minLength: 1, maxLength: 3 }).chain(columns => {
  const ord = ordBy(...columns.map(({ options }, i) => field(row => row[i], options)))
  const row = fc.tuple(...columns.map(({ values }) => values))
  const rows = fc.oneof(fc.array(row), fc.array(row, { minLength: 100, maxLength: 400 }))
  return fc.tuple(fc.constantFrom(ord, reverse(ord)), rows)
})

test('gives exactly the order of a stable sort, and leaves the input', () =>
  fc.assert(
    fc.property(ordAndRows, fc.nat(20), ([ord, rows], n) => {
      const wanted = expected(ord, Object.freeze(rows))
      expectSame(sort(ord)(rows), wanted)
      expectSame(takeSorted(ord, n)(rows.values()), wanted.slice(0, n))
    }),
    { numRuns: runs(300) },
  ))

test('so it does for sorted rows with a few added at the end', () =>
  fc.assert(
    fc.property(ordAndRows, fc.nat(8), ([ord, rows], added) => {
      const items = [...expected(ord, rows.slice(added)), ...rows.slice(0, added)]
      expectSame(sort(ord)(items), expected(ord, items))
    }),
    { numRuns: runs(300) },
  ))

test.each([
  ['structural', structural(), orNull(fc.oneof(...COLUMNS))],
  ['structural, on texts', structural(), text],
  ['undefined first', reverse(structural()), orNull(number)],
  ['a foreign Ord', { compare: (a, b) => (a ?? 0.5) - (b ?? 0.5) }, orNull(small)],
  ['allFields', derive(allFields()), fc.record({ b: small, a: word })],
  [
    'a class check',
    withClassCheck(ordBy(it => it.content)),
    fc.tuple(fc.constantFrom(Crate, Box), small).map(([C, n]) => new C(n)),
  ],
  ['a list that compares nothing', derive(field(it => it, { eq: false })), small],
])('sorts by %s', (_, ord, values) => {
  const items = fc.sample(values, 3000)
  expectSame(sort(ord)(items), expected(ord, items))
})

test('reads each field once at most for each item, also in an inner list', () => {
  const reads = new Map()
  const counted = key => row => (
    reads.set(`${key} ${row.id}`, (reads.get(`${key} ${row.id}`) ?? 0) + 1),
    row[key]
  )
  const inner = ordBy(counted('b'), counted('c'))
  const ord = ordBy(
    counted('a'),
    field(row => row, { using: nullable(inner) }),
  )
  for (const length of [5, 500]) {
    reads.clear()
    sort(ord)(Array.from({ length }, (_, id) => ({ id, a: id % 2, b: [id % 3], c: `${id % 7}` })))
    expect(new Set(reads.values())).toEqual(new Set([1]))
  }
})

test('texts with a very long prefix in common are sorted', () => {
  const texts = Array.from({ length: 20 }, (_, i) => 'a'.repeat(100_000) + ((i * 7) % 20))
  expectSame(sort(structural())(texts), texts.toSorted())
})

test('takeSorted takes all for a large n, and nothing for 0', () => {
  const take = n => takeSorted(structural(), n)(new Set([3, 1, 2]))
  expect([0, 5, Infinity].map(take)).toEqual([[], [1, 2, 3], [1, 2, 3]])
})

test.each([
  [() => sort((a, b) => a - b), 'sort: the first argument must be an Ord'],
  [() => sort(N.Ord)(new Set()), 'sort: the items must be an array'],
  [
    () => sort(derive(e => e.tag))([{ tag: Symbol() }, { tag: Symbol() }]),
    'field "tag" holds a symbol',
  ],
  [() => sort(derive(field(e => e, { using: S.Eq, hash: false })))(['a', 'b']), 'has no compare'],
  ...[-1, 1.5, NaN, undefined].map(n => [
    () => takeSorted(N.Ord, n),
    'takeSorted: n must be a whole number',
  ]),
  [() => takeSorted(N.Ord, 1)(5), 'takeSorted: the items must be an array or another iterable'],
])('rejects %#', (call, message) => expect(call).toThrow(message))
