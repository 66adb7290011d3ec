import type { Column } from '../../core/field/Column.js'
import { handlesNulls } from '../../core/field/data.js'
import { hasOwnText, isNumber, textOf } from '../read/cell.js'
import { type CsvCell, type CsvOptions, type LineWriter, lineWriter } from './csvFormat.js'
import { checkRows, RowReader } from '../read/RowReader.js'

function cellOf(column: Column, value: unknown): CsvCell {
  const isText = hasOwnText(column)
  if (value == null && (!isText || handlesNulls(column))) return null
  const text = textOf(column, value)
  return isNumber(value) && !isText && !column.using ? { number: text } : text
}

/**
 * Returns the first lines of a file: the byte order mark and the header, if the options ask for
 * them, and then `body`.
 */
function firstLines(
  write: LineWriter,
  names: readonly string[],
  body: readonly (CsvCell | undefined)[][],
  { header = true, bom }: CsvOptions<never>,
): string[] {
  const rows = header && names.length > 0 ? [names, ...body] : body
  const lines = rows.map(cells => write(cells, names.length))
  if (bom) lines[0] = `\ufeff${lines[0] ?? ''}`
  return lines
}

function* stream<A>(
  write: LineWriter,
  rows: Iterable<A>,
  options: CsvOptions<A>,
): Generator<string> {
  const reader = new RowReader('csvLines', rows, options, true)
  for (const value of rows) {
    const width = reader.header.length
    const cells = reader.read(value, cellOf, null)
    if (reader.count === 1) yield* firstLines(write, reader.header, [cells], options)
    else if (reader.header.length === width) yield write(cells, width)
    else {
      const name = JSON.stringify(reader.header[width])
      throw new TypeError(
        `csvLines: row ${reader.count} has the name ${name}, which the header lacks. List all the names in { columns }.`,
      )
    }
  }
  if (reader.count === 0) yield* firstLines(write, reader.finalHeader(), [], options)
}

/**
 * Returns the lines of a CSV file, each with its line end. A row is read only when its line is
 * requested.
 *
 * @example
 * import { csvLines } from 'eqby/report'
 *
 * Array.from(csvLines([{ name: 'Ada', age: 36 }])) // => ['name,age\n', 'Ada,36\n']
 */
export function csvLines<A>(
  rows: Iterable<A>,
  options: CsvOptions<NoInfer<A>> = {},
): Iterable<string> {
  const write = lineWriter('csvLines', options)
  checkRows('csvLines', rows, options)
  return { [Symbol.iterator]: () => stream(write, rows, options) }
}

/**
 * Returns CSV as in RFC 4180, with a header. Text that a spreadsheet would run as a formula is
 * escaped.
 *
 * @example
 * import { toCsv } from 'eqby/report'
 *
 * toCsv([{ name: 'Ada', age: 36 }]) // => 'name,age\nAda,36\n'
 */
export function toCsv<A>(rows: Iterable<A>, options: CsvOptions<NoInfer<A>> = {}): string {
  const write = lineWriter('toCsv', options)
  checkRows('toCsv', rows, options)
  const reader = new RowReader('toCsv', rows, options)
  const body = Array.from(rows, value => reader.read(value, cellOf, null))
  return firstLines(write, reader.finalHeader(), body, options).join('')
}
