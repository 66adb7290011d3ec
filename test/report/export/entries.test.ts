import { allFields, derive, field, showBy, structural, sumOf } from 'eqby'
import { entries, toMap, valueByName } from 'eqby/report'
import * as S from 'fp-ts/lib/string.js'
import { expect, test } from 'vitest'
import { Box, ColorPoint, Point } from '../../support/values.js'
import { Account, ada, employee } from '../fixtures.js'

test.each([
  [
    new ColorPoint(1, 2, 'red'),
    undefined,
    [
      ['x', 1],
      ['y', 2],
      ['color', 'red'],
    ],
  ],
  [
    { b: [1], a: null },
    undefined,
    [
      ['b', [1]],
      ['a', null],
    ],
  ],
  [new Box(1), undefined, [['content', 1]]],
  [
    new Map([
      ['a b', 1],
      [[2], 2],
    ]),
    undefined,
    [
      ['a b', 1],
      ['[2]', 2],
    ],
  ],
  [['x'], undefined, [['0', 'x']]],
  [
    new Account(),
    undefined,
    [
      ['user', 'ada'],
      ['card', '…1234'],
    ],
  ],
  [
    ada,
    showBy(
      e => e.first,
      e => e.salary * 2,
    ),
    [
      ['first', 'Ada'],
      ['2', 4000],
    ],
  ],
  [
    ada,
    derive(
      allFields({ exclude: ['first'] }),
      field(e => e.other, { eq: false }),
    ),
    [
      ['salary', 2000],
      ['other', true],
    ],
  ],
  [
    { ...ada, kind: 'staff' },
    sumOf('kind', { staff: employee }),
    [
      ['first', 'Ada'],
      ['salary', 2000],
    ],
  ],
])('entries of case %#', (value, using, expected) =>
  expect(entries(value, { using })).toEqual(expected),
)

test.each([
  [
    () => valueByName(ada, 'age', { using: employee }),
    'valueByName: no entry is named "age". The names are [first, salary].',
  ],
  [() => valueByName(new Account(), 'pin'), 'no entry is named "pin"'],
  [
    () =>
      toMap(ada, {
        using: derive(
          e => e.first,
          e => e.first,
        ),
      }),
    'toMap: two fields are named "first"',
  ],
  [() => entries(5), 'entries: the value is a number with no known fields'],
  [() => entries(null, { using: employee }), 'entries: the value is null'],
  [() => entries(ada, { using: S.Eq }), 'option "using" must be an instance from'],
  [() => entries(ada, employee), 'entries: unknown option "equals"'],
])('rejects %#', (call, message) => expect(call).toThrow(message))

test('reports find the fields of a case class, also under structural', () => {
  const tracked = Object.assign(new Point(1), { hits: 1 })
  expect(entries(tracked, { using: structural() })).toEqual([
    ['x', 1],
    ['y', 0],
  ])
  expect(entries(new Box(1))).toEqual([['content', 1]])
})
