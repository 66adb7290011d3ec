import { hasKey, type Props } from '../structural/protocol.js'
import { keysOf, replacedBy } from './allFields.js'
import { bare, type FieldData } from './data.js'
import { nameOf } from './names.js'

/** What an automatic field gives for a value that does not have it. */
export const ABSENT = /* @__PURE__ */ Symbol('absent')

const named = /* @__PURE__ */ new WeakMap<readonly FieldData[], readonly FieldData[]>()

/**
 * The fields in the order of output, with names worked out, and with one field for each automatic
 * one that any of `values` has. An explicit field listed later takes the place of the one it replaces.
 */
export function columnsOf(
  fields: readonly FieldData[],
  ...values: unknown[]
): readonly FieldData[] {
  let columns = named.get(fields)
  if (!columns) named.set(fields, (columns = fields.map(f => ({ ...f, name: nameOf(f) }))))
  const at = columns.findIndex(column => column.automatic)
  if (at < 0) return columns

  const { get, automatic } = columns[at]!
  const records = new Map(values.map(value => [value, get(value) as Props]))
  const later = columns.slice(at + 1)
  const keys = new Set(values.flatMap(value => keysOf(value, automatic!.getters)))
  const expanded = [...keys].flatMap(name => {
    if (![...records.values()].some(record => hasKey(record, name))) {
      return later.filter(column => replacedBy(column).includes(name))
    }
    const read = (record: Props): unknown => (hasKey(record, name) ? record[name] : ABSENT)
    return { ...bare(value => read(records.get(value)!)), name }
  })
  return [...new Set([...columns.slice(0, at), ...expanded, ...later])]
}
