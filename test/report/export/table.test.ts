import { derive, field, ignoreCase } from 'eqby'
import { diffReport, table } from 'eqby/report'
import * as S from 'fp-ts/lib/string.js'
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'
import fc from 'fast-check'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import { isFullRun, runs } from '../../support/runs.js'
import { ada, employee } from '../fixtures.js'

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

test.runIf(isFullRun)('300,000 rows from a one-shot iterator', () => {
  const rows = new Array(300_000).fill(ada).values()
  expect(table(rows, { using: employee }).split('\n')).toHaveLength(300_004)
})

test.each([
  [
    () => table([], { using: employee, columns: ['pay'] }),
    'option "columns" has "pay", but the names are [first, salary].',
  ],
  [() => table([], { columns: ['a', 'a'] }), 'option "columns" has a name twice'],
  [() => table([], { columns: 'a' }), 'option "columns" must be an array'],
  [() => table([{ a: 1 }, null]), 'table: row 2 is null'],
  [() => table(ada), 'table: the rows must be an array or another iterable'],
  [() => table([], { format: 'html' }), `option "format" must be 'ascii' or 'markdown'`],
])('rejects %#', (call, message) => expect(call).toThrow(message))

test('a missing cell is blank, and columns picks and orders', () => {
  const rows = [{ a: 1 }, { b: 2, a: 3 }]
  expect(table(rows).split('\n').slice(1, -1)).toEqual([
    '| a | b |',
    '+---+---+',
    '| 1 |   |',
    '| 3 | 2 |',
  ])
  expect(
    table(rows, { columns: ['b'] })
      .split('\n')
      .slice(3, 5),
  ).toEqual(['|   |', '| 2 |'])
})

const rendered = text => {
  const html = micromark(table([{ text }], { format: 'markdown' }), {
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  })
  return /<td>(.*)<\/td>/.exec(html)[1]
}

const textIn = html =>
  html
    .replace(/<\/?a\b[^>]*>/g, '')
    .replace(/&(\w+);/g, (_, name) => ({ amp: '&', lt: '<', gt: '>', quot: '"' })[name])

test('a link is rendered unchanged', () => {
  const url = 'https://example.com/a_b?x=1&amp;y=2'
  expect(rendered('See https://example.com/a_b?x=1&y=2.')).toBe(`See <a href="${url}">${url}</a>.`)
})

test('any text is rendered as itself', () => {
  const unit = fc.constantFrom(
    ...'a_*|\\`[]()<>&~$!#. ',
    'https://a.example/',
    'www.a.example/',
    '&amp;',
    'a@a.example',
  )
  fc.assert(
    fc.property(fc.array(unit, { maxLength: 8 }), units => {
      const text = `x ${units.join('')} x`
      expect(textIn(rendered(text))).toBe(text)
    }),
    { numRuns: runs(1000) },
  )
})

test('a long text is as wide as its characters, wherever it is cut into pieces', () => {
  for (let shift = 0; shift < 12; shift++) {
    const text = 'a'.repeat(shift) + '👩‍💻e\u0301東🇩🇪'.repeat(100)
    expect(table([{ text }]).indexOf('\n') - 4).toBe(stringWidth(text))
  }
  expect(table([{ text: 'é'.padEnd(200_000, 'a') }]).indexOf('\n')).toBe(200_004)
})

test('a diff report cuts long cells and lists, and says how much', () => {
  const long = letter => `${'a'.repeat(1000)}${letter}${'z'.repeat(1000)}`
  expect(diffReport(long('b'), long('c'))).toContain(
    `(960 characters) …${'a'.repeat(40)}c${'z'.repeat(39)}… (961 more characters)`,
  )
  const numbers = Array.from({ length: 100 }, (_, i) => i)
  const report = diffReport(
    numbers,
    numbers.map(n => (n % 2 ? n : -1)),
  )
  expect(report).toContain('… and 20 more differences')
  expect(report).toContain('… and 20 more values')
  const [a, b] = [0, 1].map(last => Buffer.alloc(3e6).fill(last, 2e6))
  expect(diffReport({ a }, { a: b })).toMatch(
    /over [\d,]+ more characters.*first differ at \[2000000\]/,
  )
})

test('a text is as wide as string-width finds it', () => {
  const words = 'a é 東 ｶﾞ 한 กำ कि क्ष ❤ ❤️ ☺ 👍 👍🏽 🇩🇪 1 # \u0301 \u200b 👩‍💻 1️⃣ 1\u20e3 ❤‍🔥'.split(
    ' ',
  )
  const pieces = [...words, '한'.normalize('NFD')]
  const texts = fc.string({
    unit: fc.constantFrom(...pieces),
    minLength: 1,
    maxLength: 200,
    size: 'max',
  })
  fc.assert(
    fc.property(texts, text => {
      expect(table([{ a: `a${text}` }]).indexOf('\n') - 4).toBe(stringWidth(`a${text}`))
    }),
  )
})
