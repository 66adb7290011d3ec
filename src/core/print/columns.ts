/** The columns of a list are its fields as outputs have them: named, and with `allFields()` spelt out. */
import { type Column, columnOf, type Columns } from '../field/Column.js'
import { type FieldData, type Fields, type Get, isSecretOrMasked } from '../field/data.js'
import { type Automatic, isAllFields } from '../field/groups.js'
import { nameOf, pathOf, replacedBy, wordsIn } from '../field/names.js'
import { firstStepOf } from '../field/path.js'
import type { Props } from '../internal/objects.js'
import { ABSENT } from '../internal/shared.js'
import { keysOf } from '../kind/keys.js'

/** What is the same for all values. */
interface Named {
  /** The explicit columns. */
  readonly columns: Columns
  readonly automatic: Automatic | undefined
  /** How many of the columns come before the automatic ones. */
  readonly at: number
  /** What secret and masked columns may be made from: the first step of a path, or else any word. */
  readonly mentioned: readonly string[]
}

const known = /* @__PURE__ */ new WeakMap<Fields, Named>()

function mentionedBy({ get }: Column): string | string[] {
  const path = pathOf(get)
  return path === undefined ? (wordsIn(get) ?? []) : firstStepOf(path)
}

function named(all: Fields): Named {
  const fields = all.filter(field => !field.unprinted)
  const explicit = fields.filter(field => !isAllFields(field))
  const hidden = explicit.filter(isSecretOrMasked).flatMap(field => pathOf(field.get) ?? [])
  // A subclass may hide a field that its parent shows.
  const repeats = (field: FieldData): boolean =>
    !isSecretOrMasked(field) && hidden.includes(pathOf(field.get)!)
  const columns = explicit.map(it =>
    columnOf(it.get, { ...it, name: nameOf(it), show: !repeats(it) && it.show }),
  )
  const automatic = fields.find(isAllFields)?.automatic
  const mentioned = automatic ? columns.filter(isSecretOrMasked).flatMap(mentionedBy) : []
  return { columns, automatic, at: fields.findIndex(isAllFields), mentioned }
}

export function columnsOf(fields: Fields, values: readonly unknown[]): Columns {
  const it = known.get(fields) ?? known.set(fields, named(fields)).get(fields)!
  return it.automatic ? spellOut(it, it.automatic, values) : it.columns
}

/**
 * Gives one column for each automatic field that any of `values` has. An explicit field that is listed
 * later takes the place of the one that it replaces.
 */
function spellOut(
  { columns, at, mentioned }: Named,
  automatic: Automatic,
  values: readonly unknown[],
): Columns {
  const names = new Map(values.map(value => [value, new Set(automatic.namesIn!(value))]))
  const later = columns.slice(at)
  const keys = new Set(values.flatMap(value => keysOf(value, automatic)))
  const spelt = [...keys].flatMap((name): Column | Columns => {
    if (![...names.values()].some(own => own.has(name))) {
      return later.filter(column => replacedBy(column).includes(name))
    }
    const read: Get = value => (names.get(value)!.has(name) ? (value as Props)[name] : ABSENT)
    const show = !mentioned.includes(name) && (automatic.options.show ?? true)
    return columnOf(read, { ...automatic.options, name, show, isFound: true })
  })
  return [...new Set([...columns.slice(0, at), ...spelt, ...later])]
}
