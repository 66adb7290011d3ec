/** Follows an instance into a value, through field lists and combinators. */
import { type Column, columnOf, type Columns } from '../field/Column.js'
import { isConcealed } from '../field/data.js'
import { search } from '../internal/search.js'
import { columnsOf } from '../print/columns.js'
import { partAt, partsOf } from '../shape/parts.js'
import { shapeOf } from '../shape/Shape.js'
import type { Instance } from '../typeclass/instances.js'
import { columnUsing } from './parts.js'

/** A column, and the value that its accessor is given. */
export type Access = readonly [column: Column, holder: unknown]

/** A recursive instance may lead round a cycle, or through a whole graph. */
const MOST_COLUMNS = 1000

/** The columns of a value, one level down. Secret and masked ones are left out. */
function accessesIn(using: Instance, value: unknown): Access[] {
  const shape = shapeOf(using)
  if (!shape || shape.type === 'leaf' || shape.type === 'structural' || value == null) return []
  const ofValue = (columns: Columns): Access[] => columns.map(column => [column, value])
  if (shape.type === 'fields') {
    return ofValue(columnsOf(shape.fields, [value]).filter(column => !isConcealed(column)))
  }
  if (shape.type === 'wrapper') {
    const inner = shape.innerOf(value)
    return ofValue([columnOf(it => partAt(inner, it), { using: inner.item })])
  }
  return partsOf(shape, value).map(([item, part]) => [columnUsing(item), part])
}

/**
 * Whether a column, or any column under its instance, passes the test. The nearest come first.
 * `undefined` if there are too many to tell.
 */
export const someColumnUnder = (
  root: Access,
  test: (access: Access) => boolean,
): boolean | undefined =>
  search(
    new Set([root]),
    ([column, holder]) =>
      column.using && !isConcealed(column) ? accessesIn(column.using, column.get(holder)) : [],
    test,
    MOST_COLUMNS,
  )
