/** The columns of a list are its fields as outputs have them: named, and with `allFields()` spelt out. */
import { type FieldData, fieldOf, type Fields, type Get, isConcealed } from '../field/data.js'
import { nameOf, pathOf, replacedBy, wordsIn } from '../field/names.js'
import { firstStepOf } from '../field/path.js'
import type { Props } from '../internal/objects.js'
import { ABSENT } from '../internal/shared.js'
import { keysOf } from '../kind/keys.js'

const known = /* @__PURE__ */ new WeakMap<Fields, Fields>()

function named(all: Fields): Fields {
  const fields = all.filter(field => !field.unprinted)
  const hidden = fields.filter(isConcealed).flatMap(field => pathOf(field.get) ?? [])
  // A subclass may hide a field that its parent shows.
  const repeats = (field: FieldData): boolean =>
    !isConcealed(field) && hidden.includes(pathOf(field.get)!)
  return fields.map(it => ({ ...it, name: nameOf(it), show: !repeats(it) && it.show }))
}

export function columnsOf(fields: Fields, values: readonly unknown[]): Fields {
  const columns = known.get(fields) ?? known.set(fields, named(fields)).get(fields)!
  return columns.some(column => column.automatic) ? spellOut(columns, values) : columns
}

const mentioned = /* @__PURE__ */ new WeakMap<Fields, ReadonlySet<string>>()

/** What secret and masked fields may be made from: the first step of a path, or else any word. */
function mentionedIn(columns: Fields): ReadonlySet<string> {
  if (!mentioned.has(columns)) {
    const words = columns
      .filter(column => isConcealed(column) && !column.automatic)
      .flatMap(({ get }) => {
        const path = pathOf(get)
        return path === undefined ? (wordsIn(get) ?? []) : firstStepOf(path)
      })
    mentioned.set(columns, new Set(words))
  }
  return mentioned.get(columns)!
}

/**
 * Gives one column for each automatic field that any of `values` has. An explicit field that is listed
 * later takes the place of the one that it replaces.
 */
function spellOut(columns: Fields, values: readonly unknown[]): Fields {
  const at = columns.findIndex(column => column.automatic)
  const automatic = columns[at]!.automatic!
  const names = new Map(values.map(value => [value, new Set(automatic.namesIn!(value))]))
  const later = columns.slice(at + 1)
  const mentions = mentionedIn(columns)
  const shown = automatic.options.show ?? true
  const keys = new Set(values.flatMap(value => keysOf(value, automatic)))
  const spelt = [...keys].flatMap((name): FieldData | Fields => {
    if (![...names.values()].some(own => own.has(name))) {
      return later.filter(column => replacedBy(column).includes(name))
    }
    const read: Get = value => (names.get(value)!.has(name) ? (value as Props)[name] : ABSENT)
    const show = !mentions.has(name) && shown
    const column = fieldOf(read, automatic.options)
    return {
      ...column,
      name,
      show,
      isFound: true,
    }
  })
  return [...new Set([...columns.slice(0, at), ...spelt, ...later])]
}
