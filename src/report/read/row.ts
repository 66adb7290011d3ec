/** Reads one value as a row of named cells. Entries, tables and CSV are built from rows. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { type Column, columnOf, type Columns } from '../../core/field/Column.js'
import { isSecret } from '../../core/field/data.js'
import { describe, type Check } from '../../core/internal/check.js'
import { type Entry, isObject, type Props } from '../../core/internal/objects.js'
import { showOf } from '../../core/print/list.js'
import { declaresSecrets } from '../../core/print/secrets/index.js'
import { shapeOf } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { type Parts, partsInside, itemAt, resolve } from './parts.js'

/**
 * The option that every report takes.
 *
 * @example
 * import { derive } from 'eqby'
 * import { entries } from 'eqby/report'
 *
 * type User = { name: string; age: number }
 * const using = derive<User>(u => u.name)
 * entries({ name: 'Ada', age: 36 }, { using }) // => [['name', 'Ada']]
 */
export interface Using<A> {
  /**
   * The instance that lists the fields. By default, a case class uses its own fields, and plain
   * data its entries.
   */
  readonly using?: Eq<A> | Show<A> | undefined
}

export const USING_CHECK: Check = [
  'an instance from eqBy, ordBy, hashBy, showBy, derive or a combinator',
  value => isObject(value) && shapeOf(value) !== undefined,
]

/**
 * The fields that are not secret, and the heading of each, which is its name or else its position.
 */
export interface Header {
  readonly fields: Columns
  readonly names: readonly string[]
}

export interface Row extends Header {
  readonly values: readonly unknown[]
  readonly parts: Parts
}

export const columnName = (column: Column, index: number): string =>
  column.name ?? String(index + 1)

const headers = /* @__PURE__ */ new WeakMap<Columns, Header>()

export function printableHeaderOf(all: Columns): Header {
  let header = headers.get(all)
  if (header) return header
  header = {
    fields: all.filter(column => !isSecret(column)),
    names: all.map(columnName).filter((_, i) => !isSecret(all[i]!)),
  }
  headers.set(all, header)
  return header
}

export function columnsIn({ shape, values: [value] }: Parts): Columns {
  switch (shape.type) {
    case 'columns':
      return shape.columns
    case 'record':
      return shape.keysOf(value as object).map(key =>
        columnOf(record => (record as Props)[key], {
          name: String(key),
          using: shape.item,
          show: !shape.isSecret?.(key),
        }),
      )
    case 'tuple':
      return shape.items.map((using, i) => columnOf(it => itemAt(it, i), { name: `${i}`, using }))
    case 'array':
    case 'unordered':
    case 'set': {
      const using = (shape.type === 'set' && shape.shownBy) || shape.item
      return [...(value as Iterable<unknown>)].map((member, i) =>
        columnOf(() => member, { name: `${i}`, using }),
      )
    }
    case 'map': {
      const keys = shape.shownBy ?? shape.key
      return [...(value as Iterable<Entry>)].map(([key, member]) => {
        const isText = typeof key === 'string' && !(keys && declaresSecrets(keys, key))
        return columnOf(() => member, { name: isText ? key : showOf(keys)(key), using: shape.item })
      })
    }
  }
}

export function rowOf(where: string, value: unknown, using: unknown, position?: number): Row {
  const resolved = resolve(using as Instance | undefined, [value])
  const parts = resolved && partsInside(resolved)
  if (!parts) {
    const what = position === undefined ? 'the value' : `row ${position}`
    const hint = using ? '' : ' Give { using }, an instance that lists them.'
    throw new TypeError(`${where}: ${what} is ${describe(value)} with no known fields.${hint}`)
  }
  const { fields, names } = printableHeaderOf(columnsIn(parts))
  return { fields, names, values: fields.map(({ get }) => get(parts.values[0])), parts }
}

export const duplicateNameError = (where: string, name: string): TypeError =>
  new TypeError(`${where}: two fields are named ${JSON.stringify(name)}. Give one a { name }.`)
