/** One value as named cells: what entries, tables and CSV are made from. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { listBehind } from '../builder/fieldsOf.js'
import { structural } from '../builder/structural.js'
import { tupleOf } from '../combinator/tupleOf.js'
import { columnsOf } from '../field/columns.js'
import { bare, type FieldData, isSecret } from '../field/data.js'
import { shapeOf } from '../shape/Shape.js'
import { describe, ITERABLE, type Rule } from '../typeclass/check.js'
import type { AnyInstance, Instance } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { keyedBy } from '../typeclass/protocol.js'
import { conceals, mayConceal, shapeFor } from '../view/lists.js'
import { showOf } from '../view/runShow.js'
import { markSecrets } from '../view/secrets.js'
import { show } from '../view/show.js'
import { type Inside, inside, itemAt, resolve } from './parts.js'

/**
 * The option that every report takes.
 *
 * @example
 * entries(ada, { using: employee })
 */
export interface Using<A> {
  /** An instance from a builder. Without it, a case class gives its fields, and data its entries. */
  readonly using?: Eq<A> | Show<A> | undefined
}

export const USING: Rule = [
  'an instance from eqBy, ordBy, hashBy, showBy, derive or a combinator',
  value => isObject(value) && shapeOf(value) !== undefined,
]

/** The fields that are not secret, and the header of each: its name, or else its position. */
export interface Columns {
  readonly fields: readonly FieldData[]
  readonly names: readonly string[]
}

export interface Row extends Columns {
  readonly values: readonly unknown[]
}

export const headerOf = (field: FieldData, index: number): string => field.name ?? String(index + 1)

const visible = /* @__PURE__ */ new WeakMap<readonly FieldData[], Columns>()

function visibleOf(all: readonly FieldData[]): Columns {
  let columns = visible.get(all)
  if (columns) return columns
  columns = {
    fields: all.filter(field => !isSecret(field)),
    names: all.map(headerOf).filter((_, i) => !isSecret(all[i]!)),
  }
  visible.set(all, columns)
  return columns
}

function fieldsOfParts(parts: Inside): readonly FieldData[] {
  if ('fields' in parts) return parts.fields
  if (parts.kind === 'tuple') {
    return parts.items.map((using, i) => ({ ...bare(it => itemAt(it, i)), name: `${i}`, using }))
  }
  const keys = parts.kind === 'map' ? parts.key : undefined
  return [...(parts.values[0] as Iterable<unknown>)].map((member, i) => {
    const [key, value] = parts.kind === 'map' ? (member as unknown[]) : [i, member]
    const isText = typeof key === 'string' && !(keys && conceals(shapeFor(keys), key))
    const name = isText ? key : showOf(keys)(key)
    return { ...bare(() => value), name, using: parts.item }
  })
}

export function rowOf(where: string, value: unknown, using: unknown, position?: number): Row {
  const shaped = resolve(using as Instance | undefined, [value])
  const parts = shaped && inside(shaped)
  if (!parts) {
    const what = position === undefined ? 'the value' : `row ${position}`
    const mend = using ? '' : ' Give { using }, an instance that lists them.'
    throw new TypeError(`${where}: ${what} is ${describe(value)} with no known fields.${mend}`)
  }
  const { fields, names } = visibleOf(fieldsOfParts(parts))
  return { fields, names, values: fields.map(({ get }) => get(parts.values[0])) }
}

/** Puts a row's cells in the order of the header, which objects with the same keys may not share. */
function align(where: string, row: Row, names: readonly string[], position: number): Row {
  if (row.names === names) return row
  const sameCount = row.names.length === names.length
  if (sameCount && row.names.every((name, i) => name === names[i])) return row
  const order = names.map(name => row.names.indexOf(name))
  if (!sameCount || order.includes(-1) || new Set(order).size < order.length) {
    throw new TypeError(
      `${where}: row ${position} has the names ${show(row.names)}, but row 1 has ${show(names)}.`,
    )
  }
  return { names, fields: order.map(i => row.fields[i]!), values: order.map(i => row.values[i]) }
}

function instanceOfRows(rows: unknown): Instance | undefined {
  const keys = keyedBy(rows as object)?.instance
  return keys && 'get' in (rows as object)
    ? (tupleOf(keys as AnyInstance, structural()) as Instance)
    : keys
}

/** Reads rows one by one, and checks that they have the same names. Call it inside one output. */
export function rowReader(where: string, rows: unknown, using: unknown): (value: unknown) => Row {
  const rowInstance = instanceOfRows(rows)
  const shape = rowInstance && shapeFor(rowInstance)
  let names: readonly string[] | undefined
  let position = 0
  return value => {
    // The rows of a HashSet or a HashMap keep the secrets of its instance, and go by it if they can.
    const secretive = shape && conceals(shape, value)
    if (secretive) markSecrets(shape, value)
    const instance = using ?? (secretive && resolve(rowInstance, [value]) ? rowInstance : undefined)
    const row = rowOf(where, value, instance, ++position)
    return align(where, row, (names ??= row.names), position)
  }
}

export const ROWS: Rule = [ITERABLE[0], it => isObject(it) && ITERABLE[1](it)]

/** The header for no rows at all, if the instance alone tells it. */
export function namesWithoutRows(rows: unknown, using: unknown): readonly string[] {
  const own = listBehind(instanceOfRows(rows))
  const fields = (using || !own || !mayConceal(own) ? listBehind(using) : own)?.fields ?? []
  return fields.some(field => field.automatic) ? [] : visibleOf(columnsOf(fields, [])).names
}
