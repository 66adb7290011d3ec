/** The columns of a list are its fields as outputs have them: named, and with `allFields()` spelt out. */
import { type FieldData, type Fields, isConcealed } from '../field/data.js'
import { nameOf, pathOf } from '../field/names.js'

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
  return columns.find(column => column.automatic)?.automatic!.spellOut(columns, values) ?? columns
}
