import { derive, field, ignoreCase } from 'eqby'
import { table } from 'eqby/report'
import * as S from 'fp-ts/lib/string.js'
import { expect, test } from 'vitest'
import { ada, employee } from './fixtures.js'

const lines = (...all) => all.join('\n')

test('numbers align right, in both formats', () => {
  const rows = [ada, { first: 'Alan', salary: 5n }, { first: '12', salary: null }]
  expect(table(rows, { using: employee })).toBe(
    lines(
      '+-------+--------+',
      '| first | salary |',
      '+-------+--------+',
      '| Ada   |   2000 |',
      '| Alan  |      5 |',
      '| 12    | null   |',
      '+-------+--------+',
    ),
  )
  expect(table(rows.slice(0, 1), { using: employee, format: 'markdown' })).toBe(
    lines('| first | salary |', '| ----- | -----: |', '| Ada   |   2000 |'),
  )
})

test('cells are aligned by display width, and control characters are escaped', () => {
  const rows = ['東京', '👩‍💻', 'e\u0301', 'a\nb', '\x1b[1m'].map(v => ({ 名: v }))
  expect(table(rows).split('\n').slice(1, -1)).toEqual([
    '| 名        |',
    '+-----------+',
    '| 東京      |',
    '| 👩‍💻        |',
    '| e\u0301         |',
    '| a\\nb      |',
    '| \\u001b[1m |',
  ])
})

test('markup stays text in Markdown', () => {
  const [header, , row] = table([{ 'a|b': '*x* <b> [l](u) `c` \\| &lt; _ ~' }], {
    format: 'markdown',
  }).split('\n')
  expect(header).toMatch(/^\| a\\\|b +\|$/)
  expect(row).toBe('| \\*x\\* \\<b\\> \\[l\\](u) \\`c\\` \\\\\\| \\&lt; \\_ \\~ |')
})

test('a cell follows its instance, but a string is never quoted', () => {
  const money = { show: n => `$${n}` }
  const using = derive(
    field(e => e.a, { using: S.Show, eq: false }),
    field(e => e.a, { using: ignoreCase }),
    field(e => e.n, { using: money, eq: false }),
    e => [e.a, new Date(0)],
  )
  expect(table([{ a: 'x,y', n: 1 }], { using }).split('\n')[3]).toBe(
    '| x,y | x,y | $1 | ["x,y", 1970-01-01T00:00:00.000Z] |',
  )
})

test('no rows give the header if it is known', () => {
  expect(table([])).toBe('')
  expect(table([], { using: employee })).toBe(
    lines('+-------+--------+', '| first | salary |', '+-------+--------+'),
  )
})

test('keys may come in any order', () => {
  expect(
    table([
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ])
      .split('\n')
      .slice(3, 5),
  ).toEqual(['| 1 | 2 |', '| 1 | 2 |'])
})

test('300,000 rows from a one-shot iterator', () => {
  const rows = new Array(300_000).fill(ada).values()
  expect(table(rows, { using: employee }).split('\n')).toHaveLength(300_004)
})

test.each([
  [
    () => table([{ a: 1 }, { a: 1 }, { b: 1 }]),
    'table: row 3 has the names [b], but row 1 has [a].',
  ],
  [() => table([{ a: 1 }, { a: 1, b: 1 }]), 'table: row 2 has the names [a, b]'],
  [() => table([{ a: 1 }, null]), 'table: row 2 is null'],
  [() => table(ada), 'table: the rows must be an array or another iterable'],
  [() => table([], { format: 'html' }), `option "format" must be 'ascii' or 'markdown'`],
])('rejects %#', (call, message) => expect(call).toThrow(message))
