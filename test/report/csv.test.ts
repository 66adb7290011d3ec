import { parse } from 'csv-parse/sync'
import Decimal from 'decimal.js'
import { derive, field } from 'eqby'
import { csvLines, diff, toCsv } from 'eqby/report'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ada, employee } from './fixtures.js'

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'",;|\\\'\n\r\t =-a$&\ufeff') }),
  fc.string({ unit: fc.constantFrom(...',;\t"\'=+@＝-.1', '-1', 'e+1') }),
)

const SIGNS = [...'=+-@＝＋－＠']
const isNegativeNumber = text => /^-(\d*\.)?\d+(e[+-]\d+)?$/.test(text)

/** The text with each `'` that docs/reports.md promises, and no other. */
function marked(text, separator) {
  // Pieces, with the places where a spreadsheet may split between them.
  const parts = text.split(/([;,\t])/)
  const guarded = parts.map((piece, i) => {
    if (i === 0 || i % 2 === 1 || parts[i - 1] === separator) return piece
    // A spreadsheet drops an opening quote, and a sign alone is no formula.
    const [sign, ...rest] = piece.replace(/^"/, '')
    const isFormula = SIGNS.includes(sign) && rest.length > 0 && !isNegativeNumber(piece)
    return isFormula ? `'${piece}` : piece
  })
  const isFormula = [...SIGNS, ...'\t\r\n'].includes(text[0]) && !isNegativeNumber(text)
  return (isFormula ? "'" : '') + guarded.join('')
}

test.each([
  {},
  { separator: ';', lineEnd: '\r\n', bom: true },
  { separator: '||' },
  { separator: '\t', quoteAll: true },
  { quote: "'" },
  { escape: '\\' },
  { quote: '|', escape: '&', nullAs: 'a' },
])('another parser reads back any text, with %j', options => {
  const rows = fc
    .integer({ min: 1, max: 3 })
    .chain(n => fc.array(fc.array(text, { minLength: n, maxLength: n }), { minLength: 1 }))
  const { separator = ',', quote = '"', escape = quote, bom, lineEnd = '\n' } = options
  const read = csv =>
    parse(csv, {
      delimiter: separator,
      quote,
      escape,
      bom,
      record_delimiter: lineEnd,
      skip_empty_lines: true,
    })
  fc.assert(
    fc.property(rows, cells => {
      expect(read(toCsv(cells, { ...options, header: false, escapeFormulas: false }))).toEqual(
        cells,
      )
      expect(read(toCsv(cells, { ...options, header: false }))).toEqual(
        cells.map(row => row.map(cell => marked(cell, separator))),
      )
    }),
  )
})

test('formulas stay text in headers, cells and masks, and numbers stay numbers', () => {
  expect(
    toCsv([
      {
        '=h': '=1+1\n2',
        a: -5,
        b: '-5',
        c: -5n,
        d: new Decimal('-1.5'),
        e: { toString: () => '@x' },
      },
    ]),
  ).toBe(`"'=h",a,b,c,d,e\n"'=1+1\n2",-5,-5,-5,-1.5,"'@x"\n`)
  const using = derive(
    field(n => n, { show: n => n.toFixed(1) }),
    field(n => n, { show: n => `${n}+1` }),
  )
  expect(toCsv([-5], { using, header: false })).toBe(`-5.0,"'-5+1"\n`)
})

test.each([
  [[ada], { using: employee }, 'first,salary\nAda,2000\n'],
  [
    [{ at: new Date(0), ok: true, list: [1, 2] }],
    { header: false },
    '1970-01-01T00:00:00.000Z,true,"[1, 2]"\n',
  ],
  [[[null, undefined, '']], { header: false }, ',,\n'],
  [[[null, 'NULL']], { header: false, nullAs: 'NULL' }, 'NULL,"NULL"\n'],
  [[{ a: 1 }], { quoteAll: true, bom: true, lineEnd: '\r\n' }, '\ufeff"a"\r\n"1"\r\n'],
  [[[null, '-']], { header: false, nullAs: '-', quoteAll: true }, `-,"'-"\n`],
  [[[null, '\\N']], { header: false, nullAs: '\\N', escape: '\\' }, '\\N,"\\\\N"\n'],
  [[[1.5]], { header: false, separator: '.' }, '"1.5"\n'],
  [[], { using: employee }, 'first,salary\n'],
  [[], {}, ''],
])('writes case %#', (rows, options, csv) => expect(toCsv(rows, options)).toBe(csv))

test('csvLines reads a row only when its line is wanted', () => {
  let read = 0
  function* endless() {
    for (;;) yield { n: ++read }
  }
  const [header, first, second] = csvLines(endless())
  expect([header, first, second, read]).toEqual(['n\n', '1\n', '2\n', 2])
})

test.each([
  [{ separator: '' }, 'option "separator" must be'],
  [{ separator: '\n' }, 'option "separator" must be'],
  [{ separator: "'", quote: "'" }, 'option "separator" must not contain the quote'],
  [{ quote: '""' }, 'option "quote" must be one character'],
  [{ nullAs: 'a,b' }, 'option "nullAs" must not contain the separator'],
  [{ lineEnd: ';' }, 'option "lineEnd" must be'],
  [{ delimiter: ';' }, 'unknown option "delimiter"'],
])('%j is rejected at once', (options, message) =>
  expect(() => csvLines([], options)).toThrow(message),
)

test.each(['\n=1+1', '＝1+1', '＋1', '－1', '＠a', 'a;=1+1', 'a;"=1+1', 'a\t@b', '-1+1', 'a;-1+1'])(
  '%j stays text, at whatever separator the file is split',
  text => {
    const csv = toCsv([['x', text]], { header: false })
    const cells = [',', ';', '\t'].flatMap(delimiter =>
      parse(csv, {
        delimiter,
        relax_quotes: true,
        relax_column_count: true,
        record_delimiter: '\r',
      }).flat(),
    )
    expect(cells.filter(cell => /^[=+\-@＝＋－＠\n]/.test(cell))).toEqual([])
  },
)

test('a plain negative number is no formula', () =>
  expect(toCsv([['-5.50', 'a;-5', '5;-']], { header: false })).toBe('-5.50,a;-5,5;-\n'))

test('a missing cell is blank, and columns picks and orders', () => {
  const rows = [{ a: 1 }, { b: 2, a: null }]
  expect(toCsv(rows.values(), { nullAs: 'NULL' })).toBe('a,b\n1,\nNULL,2\n')
  expect(toCsv(diff([1], [2, 3]))).toBe('path,first,second\n[0],1,2\n[1],,3\n')
  expect([...csvLines(rows, { columns: ['b', 'a'] })]).toEqual(['b,a\n', ',1\n', '2,\n'])
  expect([...csvLines([{ a: 1, b: 2 }, { b: 3 }])]).toEqual(['a,b\n', '1,2\n', ',3\n'])
  expect(toCsv([], { columns: ['a'] })).toBe('a\n')
})

test('csvLines cannot take a name that turns up late', () =>
  expect(() => [...csvLines([{ a: 1 }, { b: 1 }])]).toThrow(
    'csvLines: row 2 has the name "b", which the header lacks. List all the names in { columns }.',
  ))
