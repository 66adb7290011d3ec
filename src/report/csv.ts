import type { FieldData } from '../field/data.js'
import { inOneOutput } from '../walk/printing.js'
import { isNumber, textOf } from './cell.js'
import { type CsvCell, type CsvOptions, type LineWriter, lineWriter } from './csvFormat.js'
import { checkRows, RowReader } from './rows.js'

function cellOf(field: FieldData, value: unknown): CsvCell {
  const masked = typeof field.show === 'function'
  if (value == null && !masked) return null
  const text = textOf(field, value)
  return isNumber(value) && !masked && !field.using ? { number: text } : text
}

const start = ({ bom }: CsvOptions<never>): string => (bom ? '\ufeff' : '')

/** The byte order mark and the line of names, as far as they are wanted. */
function headOf(write: LineWriter, names: readonly string[], options: CsvOptions<never>): string {
  return (
    start(options) +
    (options.header === false || names.length === 0 ? '' : write(names, names.length))
  )
}

function* linesOf<A>(
  write: LineWriter,
  rows: Iterable<A>,
  options: CsvOptions<A>,
): Generator<string> {
  const reader = new RowReader('csvLines', rows, options)
  let width: number | undefined
  for (const value of rows) {
    const cells = inOneOutput(() => reader.read(value, cellOf))
    if (width === undefined) {
      width = reader.header.length
      if (options.header !== false) yield start(options) + write(reader.header, width)
      yield (options.header === false ? start(options) : '') + write(cells, width)
    } else if (reader.header.length === width) yield write(cells, width)
    else {
      const name = JSON.stringify(reader.header[width])
      throw new TypeError(
        `csvLines: row ${reader.count} has the name ${name}, which the header lacks. List all the names in { columns }.`,
      )
    }
  }
  const head = width === undefined ? headOf(write, reader.finalHeader(), options) : ''
  if (head) yield head
}

/**
 * The lines of a CSV file, each with its line end. A row is read only when its line is wanted.
 *
 * @example
 * await pipeline(csvLines(staff, { using: employee }), createWriteStream('staff.csv'))
 */
export function csvLines<A>(
  rows: Iterable<A>,
  options: CsvOptions<NoInfer<A>> = {},
): Iterable<string> {
  const write = lineWriter('csvLines', options)
  checkRows('csvLines', rows, options)
  return { [Symbol.iterator]: () => linesOf(write, rows, options) }
}

/**
 * CSV as in RFC 4180, with a header. Text that a spreadsheet would run as a formula stays text.
 *
 * @example
 * toCsv(staff, { using: employee }) // 'first,salary\nAda,2000\n'
 */
export function toCsv<A>(rows: Iterable<A>, options: CsvOptions<NoInfer<A>> = {}): string {
  const write = lineWriter('toCsv', options)
  checkRows('toCsv', rows, options)
  const reader = new RowReader('toCsv', rows, options)
  const body = inOneOutput(() => Array.from(rows, value => reader.read(value, cellOf)))
  const names = reader.finalHeader()
  return headOf(write, names, options) + body.map(cells => write(cells, names.length)).join('')
}
