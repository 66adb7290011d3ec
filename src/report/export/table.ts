import { PROPERTY_NAMES } from '../../api/builder/allFields.js'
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
 * import type { TableOptions } from 'eqby/report'
 *
 * const options: TableOptions<{ name: string }> = { columns: ['name'], format: 'markdown' }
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
 * Returns a text table with a row for each value and a column for each field. Numbers are aligned
 * right.
 *
 * @example
 * import { table } from 'eqby/report'
 *
 * console.log(table([{ name: 'Ada', age: 36 }, { name: 'Alan', age: 41 }]))
 */
export function table<A>(rows: Iterable<A>, options: TableOptions<NoInfer<A>> = {}): string {
  checkOptions('table', options, {
    using: USING_CHECK,
    columns: PROPERTY_NAMES,
    format: oneOf('ascii', 'markdown'),
  })
  checkRows('table', rows, options)
  const reader = new RowReader('table', rows, options)
  const body = Array.from(rows, value => reader.read(value, cellOf))
  const names = reader.finalHeader()
  const filled = body.map(cells => names.map((_, i) => cells[i] ?? BLANK))
  return grid(names.map(oneLine), filled, options.format)
}
