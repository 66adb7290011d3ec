import type { FieldData } from '../field/data.js'
import { check } from '../typeclass/check.js'
import { inOneOutput } from '../walk/printing.js'
import { isNumber, textOf } from './cell.js'
import { type CsvCell, type CsvOptions, lineWriter } from './csvFormat.js'
import { namesWithoutRows, rowReader, ROWS } from './row.js'

function cellOf(field: FieldData, value: unknown): CsvCell {
  const masked = typeof field.show === 'function'
  if (value == null && !masked) return null
  const text = textOf(field, value)
  if (typeof value === 'string') return text
  // A formatted amount or a decimal object stays a number too, if it is written as one.
  const number =
    (isNumber(value) && !masked && !field.using) || /^-\d*\.?\d+(?:e[+-]\d+)?$/.test(text)
  return number ? { number: text } : text
}

function linesOf<A>(where: string, rows: Iterable<A>, options: CsvOptions<A>): Iterable<string> {
  const write = lineWriter(where, options)
  check(where, 'the rows', rows, ROWS)
  const { using, header = true, bom = false } = options
  return {
    *[Symbol.iterator]() {
      const read = rowReader(where, rows, using)
      let start = bom ? '\ufeff' : ''
      let headed = !header
      for (const value of rows) {
        const [names, cells] = inOneOutput(() => {
          const { names, fields, values } = read(value)
          return [names, values.map((cell, i) => cellOf(fields[i]!, cell))] as const
        })
        if (!headed) {
          yield start + write(names)
          start = ''
          headed = true
        }
        yield start + write(cells)
        start = ''
      }
      const names = headed ? [] : namesWithoutRows(rows, using)
      if (names.length > 0) yield start + write(names)
      else if (start) yield start
    },
  }
}

/**
 * The lines of a CSV file, each with its line end. A row is read only when its line is wanted.
 *
 * @example
 * await pipeline(csvLines(staff, { using: employee }), createWriteStream('staff.csv'))
 */
export const csvLines = <A>(
  rows: Iterable<A>,
  options: CsvOptions<NoInfer<A>> = {},
): Iterable<string> => linesOf('csvLines', rows, options)

/**
 * CSV as in RFC 4180, with a header. Text that a spreadsheet would run as a formula stays text.
 *
 * @example
 * toCsv(staff, { using: employee }) // 'first,salary\nAda,2000\n'
 */
export const toCsv = <A>(rows: Iterable<A>, options: CsvOptions<NoInfer<A>> = {}): string =>
  [...linesOf('toCsv', rows, options)].join('')
