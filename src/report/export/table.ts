import { NAMES } from '../../api/builder/allFields.js'
import type { Column } from '../../core/field/Column.js'
import { checkOptions, oneOf } from '../../core/internal/check.js'
import { oneLine } from '../../core/internal/text.js'
import { alignsRight, textOf } from '../read/cell.js'
import { type Format, grid, type GridCell } from '../text/grid.js'
import { USING_CHECK } from '../read/row.js'
import { checkRows, type RowOptions, RowReader } from '../read/RowReader.js'

/**
 * The options of `table`.
 *
 * @example
 * const options: TableOptions<Employee> = { using: employee, format: 'markdown' }
 */
export interface TableOptions<A> extends RowOptions<A> {
  /** The default is `'ascii'`. */
  readonly format?: Format | undefined
}

const BLANK: GridCell = { text: '' }

const cellOf = (column: Column, value: unknown): GridCell => ({
  text: oneLine(textOf(column, value)),
  right: value == null ? undefined : alignsRight(value),
})

/**
 * A table with a row for each value and a column for each field. Numbers align right.
 *
 * @example
 * console.log(table(staff, { using: employee }))
 */
export function table<A>(rows: Iterable<A>, options: TableOptions<NoInfer<A>> = {}): string {
  checkOptions('table', options, {
    using: USING_CHECK,
    columns: NAMES,
    format: oneOf('ascii', 'markdown'),
  })
  checkRows('table', rows, options)
  const reader = new RowReader('table', rows, options)
  const body = Array.from(rows, value => reader.read(value, cellOf))
  const names = reader.finalHeader()
  const filled = body.map(cells => names.map((_, i) => cells[i] ?? BLANK))
  return grid(names.map(oneLine), filled, options.format)
}
