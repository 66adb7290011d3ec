import { hasKey, type Props } from '../structural/protocol.js'
import { keysOf, replacedBy } from './allFields.js'
import { bare, type FieldData, type Fields, isConcealed } from './data.js'
import { nameOf, pathOf, sourceOf } from './names.js'

/** What an automatic field gives for a value that does not have it. */
export const ABSENT = /* @__PURE__ */ Symbol('absent')

interface Named {
  readonly columns: Fields
  /** The properties that a secret or masked field may be made from. */
  readonly sensitive: ReadonlySet<string>
}

const known = /* @__PURE__ */ new WeakMap<Fields, Named>()

/** The first step of its path, or else every word in its source. */
const propertiesReadBy = ({ get }: FieldData): string[] =>
  pathOf(get)?.split(/[.[]/, 1) ?? sourceOf(get).split(/[^\p{ID_Continue}$]+/u)

function named(fields: Fields): Named {
  const concealed = fields.filter(isConcealed)
  const paths = new Set(concealed.flatMap(field => pathOf(field.get) ?? []))
  // A subclass may hide a field that its parent shows.
  const repeats = (field: FieldData): boolean =>
    !isConcealed(field) && paths.has(pathOf(field.get)!)
  return {
    columns: fields.map(f => ({ ...f, name: nameOf(f), show: !repeats(f) && f.show })),
    sensitive: new Set(concealed.flatMap(propertiesReadBy)),
  }
}

/**
 * The fields in the order of output, with names worked out, and with one field for each automatic
 * one that any of `values` has. An explicit field listed later takes the place of the one it replaces.
 */
export function columnsOf(
  fields: readonly FieldData[],
  ...values: unknown[]
): readonly FieldData[] {
  let cached = known.get(fields)
  if (!cached) known.set(fields, (cached = named(fields)))
  const { columns, sensitive } = cached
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
    return { ...bare(value => read(records.get(value)!)), name, show: !sensitive.has(name) }
  })
  return [...new Set([...columns.slice(0, at), ...expanded, ...later])]
}
