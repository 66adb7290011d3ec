import { type FieldData, fieldOf, type Fields, type Get, isConcealed } from '../field/data.js'
import { nameOf, pathOf, replacedBy, wordsIn } from '../field/names.js'
import { keysOf } from '../kind/keys.js'
import type { Props } from '../typeclass/objects.js'

/** What an automatic field gives for a value that does not have it. */
export const ABSENT = /* @__PURE__ */ Symbol('absent')

interface Named {
  readonly columns: Fields
  /** The position of `allFields()`, or -1. */
  readonly at: number
  /** The properties that a secret or masked field may be made from. */
  readonly sensitive: ReadonlySet<string>
}

const known = /* @__PURE__ */ new WeakMap<Fields, Named>()

/** The first step of its path, or else every word in its source. */
const propertiesReadBy = ({ get }: FieldData): string[] =>
  pathOf(get)?.split(/[.[]/, 1) ?? wordsIn(get)

function named(all: Fields): Named {
  const fields = all.filter(field => !field.unprinted)
  const concealed = fields.filter(field => isConcealed(field) && !field.automatic)
  const paths = new Set(concealed.flatMap(field => pathOf(field.get) ?? []))
  // A subclass may hide a field that its parent shows.
  const repeats = (field: FieldData): boolean =>
    !isConcealed(field) && paths.has(pathOf(field.get)!)
  return {
    columns: fields.map(f => ({ ...f, name: nameOf(f), show: !repeats(f) && f.show })),
    at: fields.findIndex(field => field.automatic),
    sensitive: new Set(concealed.flatMap(propertiesReadBy)),
  }
}

/**
 * The fields in the order of output, with names worked out, and with one field for each automatic
 * one that any of `values` has. An explicit field listed later takes the place of the one it replaces.
 */
export function columnsOf(fields: Fields, values: readonly unknown[]): Fields {
  let cached = known.get(fields)
  if (!cached) known.set(fields, (cached = named(fields)))
  const { columns, sensitive, at } = cached
  if (at < 0) return columns

  const { automatic } = columns[at]!
  const names = new Map(values.map(value => [value, new Set(automatic!.namesIn!(value))]))
  const later = columns.slice(at + 1)
  const keys = new Set(values.flatMap(value => keysOf(value, automatic!)))
  const expanded = [...keys].flatMap(name => {
    if (![...names.values()].some(own => own.has(name))) {
      return later.filter(column => replacedBy(column).includes(name))
    }
    const read: Get = value => (names.get(value)!.has(name) ? (value as Props)[name] : ABSENT)
    const { options } = automatic!
    const show = !sensitive.has(name) && (options.show ?? true)
    return { ...fieldOf(read, options), name, key: name, show }
  })
  return [...new Set([...columns.slice(0, at), ...expanded, ...later])]
}
