/**
 * Turns the fields of a list into columns, the form that outputs use. Columns have names, and
 * `allFields()` is expanded into one column for each property.
 */
import { type Column, columnOf, type Columns } from '../field/Column.js'
import { type FieldData, type Fields, type Get, isSecretOrMasked } from '../field/data.js'
import { type Automatic, isAllFields } from '../field/groups.js'
import { nameOf, pathOf, replacedBy, wordsIn } from '../field/names.js'
import { firstStepOf } from '../field/path.js'
import type { Props } from '../internal/objects.js'
import { ABSENT } from '../internal/shared.js'
import { keysOf } from '../kind/keys.js'

/** The part of a list's columns that does not depend on the values. */
interface ExplicitColumns {
  readonly columns: Columns
  readonly automatic: Automatic | undefined
  /** How many of the columns come before the automatic ones. */
  readonly at: number
  /**
   * The properties that secret and masked columns may read: the first step of a plain path, or
   * every word in the source of any other accessor. `allFields()` does not print them.
   */
  readonly mentioned: readonly string[]
}

const explicitByFields = /* @__PURE__ */ new WeakMap<Fields, ExplicitColumns>()

function mentionedBy({ get }: Column): string | string[] {
  const path = pathOf(get)
  return path === undefined ? (wordsIn(get) ?? []) : firstStepOf(path)
}

function explicitColumnsOf(all: Fields): ExplicitColumns {
  const fields = all.filter(field => !field.unprinted)
  const explicit = fields.filter(field => !isAllFields(field))
  const hiddenPaths = explicit.filter(isSecretOrMasked).flatMap(field => pathOf(field.get) ?? [])
  // A subclass may list its parent's field again as secret or masked. The parent's column is then
  // hidden.
  const isHiddenElsewhere = (field: FieldData): boolean =>
    !isSecretOrMasked(field) && hiddenPaths.includes(pathOf(field.get)!)
  const columns = explicit.map(it =>
    columnOf(it.get, { ...it, name: nameOf(it), show: !isHiddenElsewhere(it) && it.show }),
  )
  const automatic = fields.find(isAllFields)?.automatic
  const mentioned = automatic ? columns.filter(isSecretOrMasked).flatMap(mentionedBy) : []
  return { columns, automatic, at: fields.findIndex(isAllFields), mentioned }
}

export function columnsOf(fields: Fields, values: readonly unknown[]): Columns {
  const it =
    explicitByFields.get(fields) ??
    explicitByFields.set(fields, explicitColumnsOf(fields)).get(fields)!
  return it.automatic ? expandAllFields(it, it.automatic, values) : it.columns
}

/**
 * Returns the explicit columns, plus one for each automatic field that any of `values` has. An
 * explicit field listed after `allFields()` takes the position of the automatic one that it
 * replaces.
 */
function expandAllFields(
  { columns, at, mentioned }: ExplicitColumns,
  automatic: Automatic,
  values: readonly unknown[],
): Columns {
  const names = new Map(values.map(value => [value, new Set(automatic.namesIn!(value))]))
  const later = columns.slice(at)
  const keys = new Set(values.flatMap(value => keysOf(value, automatic)))
  const expanded = [...keys].flatMap((name): Column | Columns => {
    if (![...names.values()].some(own => own.has(name))) {
      return later.filter(column => replacedBy(column).includes(name))
    }
    const read: Get = value => (names.get(value)!.has(name) ? (value as Props)[name] : ABSENT)
    const show = !mentioned.includes(name) && (automatic.options.show ?? true)
    return columnOf(read, { ...automatic.options, name, show, isFound: true })
  })
  return [...new Set([...columns.slice(0, at), ...expanded, ...later])]
}
