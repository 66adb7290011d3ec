/** The key of an item of `keyedBy`, as data. */
import { isObject } from '../../core/internal/objects.js'
import { contains } from '../../core/kind/contents.js'
import { isOrdinary, kind, type Kind } from '../../core/kind/Kind.js'
import { kindOf } from '../../core/kind/kindOf.js'
import { type ValueReader, DEFAULT_READER } from '../../core/kind/ValueReader.js'
import { WITHHELD } from '../../core/print/withheld.js'
import { shapeOf, withShape } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { someColumnUnder } from '../read/columnsUnder.js'
import { columnUsing } from '../read/parts.js'
import type { RowStep } from './steps.js'
import { type Json, plainOfCell } from '../export/toPlain.js'

const hasProperties = (value: unknown): boolean => isObject(value) && isOrdinary(kindOf(value))

/**
 * A structural instance under which each object of a row keeps the instance that it has in that row.
 * `undefined` if the row is too large to tell.
 */
function instanceWithin({ row, using }: RowStep): Instance | undefined {
  const kinds = new Map<object, Kind>()
  const readings = new Set<ValueReader>()
  const ended = someColumnUnder([columnUsing(using), row], ([{ get, using: instance }, holder]) => {
    const shape = instance && shapeOf(instance)
    const value = instance && get(holder)
    if (shape?.type === 'structural') readings.add(shape.reading)
    else if (isObject(value) && !kinds.has(value))
      kinds.set(value, kind('override', '', { instance }))
    return false
  })
  if (ended === undefined) return undefined
  const overrideOf = (value: object): Kind | undefined =>
    kinds.get(value) ?? Array.from(readings, it => it.kindOf(value)).find(it => it.instance)
  const reading: ValueReader = {
    ...DEFAULT_READER,
    kindOf: value => overrideOf(value) ?? kindOf(value),
  }
  const instance = {}
  return withShape(instance, { type: 'structural', reading, instance, overrides: [] })
}

/** A key such as `l => [l.product, l.size]` may hold objects of which the row lists only some fields. */
export function plainKey(step: RowStep): Json {
  if (step.isSecret()) return WITHHELD
  if (!isObject(step.key) || !contains(step.key, hasProperties)) {
    return plainOfCell(columnUsing(undefined), step.key) ?? null
  }
  const using = instanceWithin(step)
  return using ? (plainOfCell(columnUsing(using), step.key) ?? null) : WITHHELD
}
