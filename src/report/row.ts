/** One value as named cells: what entries, tables and CSV are made from. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { type Column, columnOf, type Columns } from '../field/Column.js'
import { isSecret } from '../field/data.js'
import { describe, type Rule } from '../internal/check.js'
import { isObject, type Props } from '../internal/objects.js'
import { showOf } from '../print/list.js'
import { conceals, shapeFor } from '../print/secrets/search.js'
import { shapeOf } from '../shape/Shape.js'
import type { Instance } from '../typeclass/instances.js'
import { fieldAt, type Inside, inside, itemAt, resolve } from './parts.js'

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
export interface Header {
  readonly fields: Columns
  readonly names: readonly string[]
}

export interface Row extends Header {
  readonly values: readonly unknown[]
}

export const headerOf = (column: Column, index: number): string => column.name ?? String(index + 1)

const visible = /* @__PURE__ */ new WeakMap<Columns, Header>()

export function visibleOf(all: Columns): Header {
  let columns = visible.get(all)
  if (columns) return columns
  columns = {
    fields: all.filter(column => !isSecret(column)),
    names: all.map(headerOf).filter((_, i) => !isSecret(all[i]!)),
  }
  visible.set(all, columns)
  return columns
}

function fieldsOfParts(parts: Inside): Columns {
  if ('fields' in parts) return parts.fields
  if (parts.type === 'keys') {
    return parts.keysOf(parts.values[0] as never).map(key => ({
      ...fieldAt(key, parts),
      name: String(key),
      get: record => (record as Props)[key],
    }))
  }
  if (parts.type === 'tuple') {
    return parts.items.map((using, i) => columnOf(it => itemAt(it, i), { name: `${i}`, using }))
  }
  const keys = parts.type === 'map' ? (parts.keyed ?? parts.key) : undefined
  const using = parts.type === 'map' ? parts.item : (parts.keyed ?? parts.item)
  return [...(parts.values[0] as Iterable<unknown>)].map((member, i) => {
    const [key, value] = parts.type === 'map' ? (member as unknown[]) : [i, member]
    const isText = typeof key === 'string' && !(keys && conceals(shapeFor(keys), key))
    const name = isText ? key : showOf(keys)(key)
    return columnOf(() => value, { name, using })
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
