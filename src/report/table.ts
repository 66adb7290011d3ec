import { check, checkOptions, oneOf } from '../typeclass/check.js'
import { oneLine } from '../typeclass/text.js'
import { inOneOutput } from '../walk/printing.js'
import { alignsRight, textOf } from './cell.js'
import { type Format, grid, type GridCell } from './grid.js'
import { namesWithoutRows, rowReader, ROWS, type Using, USING } from './row.js'

/**
 * The options of `table`.
 *
 * @example
 * const options: TableOptions<Employee> = { using: employee, format: 'markdown' }
 */
export interface TableOptions<A> extends Using<A> {
  /** The default is `'ascii'`. */
  readonly format?: Format | undefined
}

/**
 * A table with a row for each value and a column for each field. Numbers align right.
 *
 * @example
 * console.log(table(staff, { using: employee }))
 */
export function table<A>(rows: Iterable<A>, options: TableOptions<NoInfer<A>> = {}): string {
  checkOptions('table', options, { using: USING, format: oneOf('ascii', 'markdown') })
  check('table', 'the rows', rows, ROWS)
  const { using } = options
  const read = rowReader('table', rows, using)
  let names: readonly string[] | undefined
  const body = inOneOutput(() =>
    Array.from(rows, (value): GridCell[] => {
      const row = read(value)
      names ??= row.names
      return row.values.map((cell, i) => ({
        text: oneLine(textOf(row.fields[i]!, cell)),
        right: cell == null ? undefined : alignsRight(cell),
      }))
    }),
  )
  return grid((names ?? namesWithoutRows(rows, using)).map(oneLine), body, options.format)
}
