/** Follows an instance into a value, through field lists, combinators and case classes. */
import { type Column, columnOf } from '../../core/field/Column.js'
import { isSecretOrMasked } from '../../core/field/data.js'
import { listOfObject } from '../../core/field/FieldList.js'
import { isObject } from '../../core/internal/objects.js'
import { search } from '../../core/internal/search.js'
import { ABSENT } from '../../core/internal/shared.js'
import { isComparedByProperties } from '../../core/kind/Kind.js'
import { DEFAULT_READER } from '../../core/kind/ValueReader.js'
import { columnsOf } from '../../core/print/columns.js'
import { hasCustomToString } from '../../core/print/ownText.js'
import { containerOf, partAt, partsOf } from '../../core/shape/parts.js'
import { type Shape, shapeOf } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { columnUsing } from './parts.js'

/** A column, and the value that is passed to its accessor. */
export type Access = readonly [column: Column, holder: unknown]

/** The search is limited, because a recursive instance may lead through a whole graph. */
const MAX_COLUMNS = 10_000

/** Under `structural()`, an object has the shape of its override, or else that of its case class. */
function shapeAt(using: Instance | undefined, value: unknown): Shape | undefined {
  const shape = using && shapeOf(using)
  if (using && shape?.type !== 'structural') return shape
  if (!isObject(value)) return undefined
  const override = shape?.type === 'structural' && shape.reading.kindOf(value).instance
  return override ? shapeOf(override) : listOfObject(value)
}

/** The shape of an array, record, set or map under `structural()`. An object that prints itself has none. */
function dataShapeAt(using: Instance | undefined, value: unknown): Shape | undefined {
  const shape = using && shapeOf(using)
  if (!isObject(value) || (using && shape?.type !== 'structural')) return undefined
  const reading = shape?.type === 'structural' ? shape.reading : DEFAULT_READER
  const kind = reading.kindOf(value)
  return isComparedByProperties(kind) && hasCustomToString(value)
    ? undefined
    : containerOf(kind, reading, using)
}

/** Returns the columns of a value, one level down. Secret and masked columns are left out. */
function accessesIn(shape: Shape, value: unknown): Access[] {
  if (shape.type === 'leaf' || shape.type === 'structural') return []
  if (shape.type === 'fields') {
    const columns = columnsOf(shape.fields, [value]).filter(column => !isSecretOrMasked(column))
    return columns.map(column => [column, value])
  }
  if (shape.type === 'wrapper') {
    const inner = shape.innerOf(value)
    return [[columnOf(it => partAt(inner, it), { using: inner.item }), value]]
  }
  return partsOf(shape, value).map(([item, part]) => [columnUsing(item), part])
}

/**
 * Whether a column, or any column under it, passes the test. The search is breadth first, and
 * returns `undefined` if it has no answer after `MAX_COLUMNS` columns.
 *
 * Without `enters`, the search stops at plain data under `structural()`. With `enters`, it goes
 * into the value of each column that `enters` accepts, plain data included.
 */
export function someColumnUnder(
  root: Access,
  test: (access: Access) => boolean,
  enters?: (access: Access, value: unknown) => boolean,
): boolean | undefined {
  const entered = new Map<Shape | Instance | undefined, Set<unknown>>()
  function accessesUnder([column, holder]: Access): Access[] {
    const value = isSecretOrMasked(column) ? undefined : column.get(holder)
    if (value == null || value === ABSENT || enters?.([column, holder], value) === false) return []
    const declared = shapeAt(column.using, value)
    const shape = declared ?? (enters && dataShapeAt(column.using, value))
    // The shape of plain data is a new object each time, so it cannot be a key of `entered`. The
    // column's instance is used instead.
    const id = declared ?? column.using
    if (!shape || entered.get(id)?.has(value)) return []
    entered.set(id, (entered.get(id) ?? new Set()).add(value))
    return accessesIn(shape, value)
  }
  return search(new Set([root]), accessesUnder, test, MAX_COLUMNS)
}
