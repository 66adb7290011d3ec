import {
  allFields,
  arrayOf,
  byReference,
  derive,
  eqBy,
  field,
  ignoreCase,
  lazy,
  mapOf,
  nullable,
  optionOf,
  recordOf,
  setOf,
  structural,
  tupleOf,
  unordered,
  withClassCheck,
} from 'eqby'
import { assertEquals, diff, diffReport } from 'eqby/report'
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { isFullRun } from '../../support/runs.js'
import {
  anyValue,
  Box,
  ColorPoint,
  Crate,
  nest,
  Point,
  thrownBy,
  TrackedPoint,
  word,
} from '../../support/values.js'
import { Account, ada, employee } from '../fixtures.js'

const words = fc.array(word, { maxLength: 2 })

test.each([
  ['structural', structural(), anyValue],
  ['allFields', derive(allFields()), fc.record({ a: anyValue, b: word }, { requiredKeys: [] })],
  ['arrayOf', arrayOf(nullable(ignoreCase)), fc.array(fc.option(word), { maxLength: 2 })],
  ['unordered', unordered(ignoreCase), words],
  [
    'mapOf',
    mapOf(ignoreCase, setOf(ignoreCase)),
    fc
      .array(
        fc.tuple(
          word,
          words.map(w => new Set(w)),
        ),
        { maxLength: 2 },
      )
      .map(e => new Map(e)),
  ],
  [
    'recordOf',
    recordOf(optionOf(ignoreCase)),
    fc.dictionary(word, fc.option(word).map(O.fromNullable), { maxKeys: 1 }),
  ],
])(
  'under %s, a diff is empty exactly when the two are equal, and its report explains',
  (_, using, values) => {
    const samples = fc.sample(fc.clone(values, 2), isFullRun ? 25 : 8).flat()
    for (const a of samples) {
      for (const b of samples) {
        expect(diff(a, b, { using }).length === 0).toBe(using.equals(a, b))
        const rows = diffReport(a, b, { using })
          .split('Matching')[0]
          .split('\n')
          .map(line => line.split('|').map(cell => cell.trim()))
        expect(
          rows.filter(([, , first, second, why]) => first && first === second && !why),
        ).toEqual([])
      }
    }
  },
)

const at = (path, first, second) => ({ path, first, second })

test.each([
  [1, 2, undefined, [at('', 1, 2)]],
  [
    { home: { city: 'a' }, tags: [1, 2, 3] },
    { home: { city: 'b' }, tags: [1, 2, 4] },
    undefined,
    [at('home.city', 'a', 'b'), at('tags[2]', 3, 4)],
  ],
  [
    { 'a.b': undefined },
    { c: 1 },
    undefined,
    [
      { path: '["a.b"]', first: undefined },
      { path: 'c', second: 1 },
    ],
  ],
  [[1], [1, 2], undefined, [{ path: '[1]', second: 2 }]],
  [
    {
      m: new Map([
        ['k', [1]],
        ['l', 1],
      ]),
    },
    { m: new Map([['k', [2]]]) },
    undefined,
    [at('m[k][0]', 1, 2), { path: 'm[l]', first: 1 }],
  ],
  [
    { s: new Set([1, 2]) },
    { s: new Set([3, 2]) },
    undefined,
    [
      { path: 's', first: 1 },
      { path: 's', second: 3 },
    ],
  ],
  [[new Point(1, 2)], [new TrackedPoint(1, 3)], undefined, [at('[0].y', 2, 3)]],
  [new Box(1), new Box(2), undefined, [at('content', 1, 2)]],
  [new Box(1), new Crate(2), undefined, [at('', new Box(1), new Crate(2))]],
  [
    new Box(1),
    new Crate(2),
    withClassCheck(eqBy(b => b.content)),
    [at('', new Box(1), new Crate(2))],
  ],
  [
    new Account(),
    new Account('ada', 'x', '9999'),
    undefined,
    [{ path: 'pin' }, at('card', '…1234', '…9999')],
  ],
  [
    ['a', O.some(ada)],
    ['A', O.some({ ...ada, salary: 1, other: 0 })],
    tupleOf(ignoreCase, optionOf(employee)),
    [at('[1].salary', 2000, 1)],
  ],
  [
    { a: 1, b: 1 },
    { a: 2, b: 2 },
    derive(
      field(e => e.a, { eq: false }),
      e => e.b + 1,
    ),
    [at('2', 2, 3)],
  ],
  [null, ada, employee, [at('', null, ada)]],
])('finds the leaves of case %#', (a, b, using, expected) =>
  expect(diff(a, b, { using })).toStrictEqual(expected),
)

test('ends on cycles, shared subtrees and deep values', () => {
  const loop = n => {
    const node = { next: null, n }
    return Object.assign(node, { next: node })
  }
  const node = derive(
    field(e => e.next, { using: lazy(() => node) }),
    e => e.n,
  )
  expect(diff(loop(1), loop(2))).toEqual([at('n', 1, 2)])
  expect(diff(loop(1), loop(2), { using: node }).at(-1)).toEqual(at('n', 1, 2))
  const shared = (depth, core) => nest(depth, v => [v, v], core)
  expect(diff(shared(2, 1), shared(2, 2))).toHaveLength(4)
  expect(diff(shared(40, 1), shared(40, 2)).length).toBeLessThan(5000)
  expect(
    diff(
      nest(1000, v => [v], 1),
      nest(1000, v => [v], 2),
    ),
  ).toEqual([at('[0]'.repeat(1000), 1, 2)])
})

test('the report lists differences and then matches', () => {
  expect(diffReport(ada, { ...ada, salary: 45000 }, { using: employee })).toBe(`Differences:

+--------+-------------+--------------+
| Name   | First value | Second value |
+--------+-------------+--------------+
| salary |        2000 |        45000 |
+--------+-------------+--------------+

Matching values:

+-------+-------+
| Name  | Value |
+-------+-------+
| first | Ada   |
+-------+-------+`)
  expect(diffReport(ada, { ...ada })).toBe('No differences.')
})

test.each([
  [null, ada, employee, 'The first value is missing.'],
  [ada, undefined, undefined, 'The second value is missing.'],
  [
    new Point(1, 2),
    new ColorPoint(1, 2, 'red'),
    undefined,
    'the classes differ: Point and ColorPoint',
  ],
  [
    new (class A {
      n = 1
    })(),
    new (class A {
      n = 1
    })(),
    undefined,
    'the classes differ: two are named A',
  ],
  [{ a: '1' }, { a: 1 }, undefined, '| "1"  '],
  [{ a: 1 }, {}, undefined, '(missing)'],
  [new Account(), new Account('ada', 'x'), undefined, '| pin  | (secret)    | (secret)     |'],
  [new Account(), new Account('ada', 'SECRET1', '1234'), undefined, 'they differ behind the mask'],
  [[() => 1], [() => 1], undefined, 'they are compared by identity'],
  [[1], [1], byReference, 'their instance tells them apart'],
  [new Date(0), new Date(0).toISOString(), undefined, 'an object and a string'],
  [
    new Error('a', { cause: 1 }),
    new Error('a'),
    undefined,
    'they differ in a part that is not printed',
  ],
])('the report explains case %#', (a, b, using, words) =>
  expect(diffReport(a, b, { using })).toContain(words),
)

test('assertEquals throws the report, with both values', () => {
  const other = { ...ada, salary: 1 }
  assertEquals(ada, { ...ada, other: 0 }, { using: employee })
  const error = thrownBy(() => assertEquals(ada, other, { using: employee }))
  expect([error.name, error.expected, error.actual]).toEqual(['AssertionError', ada, other])
  expect(error.message).toContain(diffReport(ada, other, { using: employee }))
  expect(error.stack).not.toContain('assertEquals.ts')
})
