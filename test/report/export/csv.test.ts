import { parse } from 'csv-parse/sync'
import Decimal from 'decimal.js'
import { derive, field, HashSet, structural } from 'eqby'
import { csvLines, diff, table, toCsv } from 'eqby/report'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { ada, employee } from '../fixtures.js'

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'",;|\\\'\n\r\t =-a$&\ufeff') }),
  fc.string({ unit: fc.constantFrom(...',;\t"\'=+@＝-.1', '-1', 'e+1') }),
  fc.string({ unit: fc.constantFrom(...',;\t\r\n\0\x1b\u2028"\\=-1') }),
)

const SIGNS = [...'=+-@＝＋－＠']
const isNegativeNumber = text => /^-(\d*\.)?\d+(e[+-]\d+)?$/.test(text)

const stripped = text => text.replace(/^[\p{Cc}\u2028\u2029\ufeff"]*/u, '')
const startsWithSign = text =>
  SIGNS.includes(stripped(text)[0]) || stripped(text.replaceAll(' ', ''))[0] === '='

/** The text with each `'` that docs/reference/reports.md promises, and no other. */
function marked(text, safe) {
  const breaks = [...',;\t\r\n'].filter(mark => mark !== safe)
  const upTo = (marks, rest) => rest.split(new RegExp(`[${marks.join('')}]`))[0]
  const guarded = text.split('').map((mark, i) => {
    const rest = text.slice(i + 1)
    if (!breaks.includes(mark) || !startsWithSign(upTo(breaks, rest))) return mark
    const cell = upTo([mark.replace('\t', ''), '\r', '\n'], rest)
    return cell === '-' || isNegativeNumber(cell) ? mark : `${mark}'`
  })
  const isFormula =
    /^[\t\r\n]/.test(text) || (startsWithSign(upTo([...'\r\n'], text)) && !isNegativeNumber(text))
  return (isFormula ? "'" : '') + guarded.join('')
}

test.each([
  {},
  { separator: ';', lineEnd: '\r\n', bom: true },
  { separator: '||' },
  { separator: '\t', quoteAll: true },
  { quote: "'" },
  { escape: '\\' },
  { quote: '$', escape: ']' },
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
        cells.map(row => row.map(cell => marked(cell, quote + escape === '""' && separator))),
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
  function* infiniteRows() {
    for (;;) yield { n: ++read }
  }
  const [header, first, second] = csvLines(infiniteRows())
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

test.each([',', ';', '\t', '|'])('no formula starts wherever a file with %j is split', separator =>
  fc.assert(
    fc.property(text, cell => {
      const csv = toCsv([['x', cell]], { header: false, separator })
      // With another separator, the quotes stand inside a cell, and mean nothing.
      const cells = [...',;\t'].flatMap(mark =>
        mark === separator
          ? parse(csv, { delimiter: mark, record_delimiter: '\n' }).flat()
          : csv.split(/[\r\n]/).flatMap(line => line.split(mark)),
      )
      const isHarmless = cell => isNegativeNumber(cell.replace(/"$/, '')) || /^-"?$/.test(cell)
      const runsAsFormula = cell => startsWithSign(cell) && !isHarmless(stripped(cell))
      expect(cells.filter(runsAsFormula)).toEqual([])
    }),
    { numRuns: runs(2000) },
  ),
)

test.each([
  ['\0=1+1', {}, `"'\0=1+1"`],
  ['x;=\t1+1;', {}, `x;'=\t1+1;`],
  ['x\n=1+1\ny', {}, `"x\n'=1+1\ny"`],
  ['x\r\n\0=1+1', {}, `"x\r\n'\0=1+1"`],
  ['x; =1+1', {}, `x;' =1+1`],
  ['x; -y', {}, 'x; -y'],
  ['x;=', {}, `x;'=`],
  ['x;-1,2+3', {}, `"x;'-1,2+3"`],
  ['x,=1+1', {}, '"x,=1+1"'],
  ['x",=1+1', { escape: '\\' }, `"x\\",'=1+1"`],
  ['"=1+1"', { quote: '|' }, `|'"=1+1"|`],
])('%j with %j is written %j', (cell, options, line) =>
  expect(toCsv([[cell]], { ...options, header: false })).toBe(`${line}\n`),
)

test.each([[[]], [[{}]], [[{ a: 1 }, { a: 2 }]]])('csvLines and toCsv agree on %j', rows => {
  for (const options of [{}, { bom: true }, { header: false }, { bom: true, header: false }]) {
    expect([...csvLines(rows, options)].join('')).toBe(toCsv(rows, options))
  }
})

test('only a table beyond ASCII needs Intl.Segmenter', () => {
  const { outputFiles } = buildSync({
    entryPoints: ['src/report/index.ts'],
    bundle: true,
    globalName: 'report',
    // Without this, a bundler might leave out a module that fails as it loads.
    ignoreAnnotations: true,
    write: false,
  })
  const report = runInNewContext(`delete Intl.Segmenter; ${outputFiles[0].text}; report`)
  expect(report.toCsv([{ a: '東' }])).toBe('a\n東\n')
  expect(report.table([{ a: 'b' }])).toContain('| b |')
  expect(() => report.table([{ a: '東' }])).toThrow('A table needs Intl.Segmenter')
})

describe.each([
  [null, structural({ ignoreNull: true })],
  [undefined, structural({ ignoreUndefined: true })],
])('a key whose %s is ignored', (nothing, using) => {
  const streamed = rows => [...csvLines(rows, { using })].join('')

  test('keeps its column', () => {
    const rows = [
      { a: nothing, b: 1 },
      { a: 2, b: 3 },
    ]
    expect(toCsv(rows, { using })).toBe('a,b\n,1\n2,3\n')
    expect(streamed(rows)).toBe('a,b\n,1\n2,3\n')
    expect(table(rows, { using })).toContain('| a | b |')
  })

  test('gives the file that it gives when it is not ignored', () => {
    const cell = fc.constantFrom(nothing, 1)
    const row = fc.record({ a: cell, b: cell, c: cell }, { requiredKeys: [] })
    fc.assert(
      fc.property(fc.array(row), rows => {
        expect(toCsv(rows, { using })).toBe(toCsv(rows))
      }),
    )
  })

  test('may be missing from the header of a stream', () =>
    expect(streamed([{ b: 1 }, { a: nothing, b: 3 }])).toBe('b\n1\n3\n'))

  test('has no column if it is secret', () => {
    const rows = new HashSet(
      derive(
        r => r.b,
        field(r => r.a, { show: false }),
      ),
      [{ a: nothing, b: 1 }],
    )
    expect(toCsv(rows, { using })).toBe('b\n1\n')
  })
})
