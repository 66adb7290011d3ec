/** The columns that `allFields()` stands for. Only a program that uses it carries this file. */
import { type FieldData, fieldOf, type Fields, type Get, isConcealed } from '../field/data.js'
import { pathOf, replacedBy, wordsIn } from '../field/names.js'
import { getterOf, type Props } from '../internal/objects.js'
import { keysOf } from '../kind/keys.js'
import { ABSENT } from './columns.js'
import { marksOn, protectionOf } from './notes.js'
import { withhold } from './part.js'
import { givesAway } from './rules.js'

/** Nobody asked for this column by name, so it is left out if it comes near a secret. */
function showFor(key: string, show: FieldData['show'], holder: object): FieldData['show'] {
  const marks = marksOn(holder)
  const mask = protectionOf(holder, key)?.mask
  if (!marks || (mask && show === true)) return mask ?? show
  // A getter may read other properties on another day.
  const mentions = (read: PropertyKey): boolean => {
    const getter = getterOf(holder, read)
    return getter !== undefined && wordsIn(getter).includes(key)
  }
  const isNear = marks.read.has(key) || [...marks.read].some(mentions)
  if (isNear || (show === true && givesAway(holder, key))) return false
  return marks.unknown ? withhold : show
}

const mentioned = /* @__PURE__ */ new WeakMap<Fields, ReadonlySet<string>>()

/** What secret and masked fields may be made from: the first step of a path, or else any word. */
function mentionedIn(columns: Fields): ReadonlySet<string> {
  if (!mentioned.has(columns)) {
    const words = columns
      .filter(column => isConcealed(column) && !column.automatic)
      .flatMap(({ get }) => pathOf(get)?.split(/[.[]/, 1) ?? wordsIn(get))
    mentioned.set(columns, new Set(words))
  }
  return mentioned.get(columns)!
}

/**
 * Gives one column for each automatic field that any of `values` has. An explicit field that is listed
 * later takes the place of the one that it replaces.
 */
export function spellOut(columns: Fields, values: readonly unknown[]): Fields {
  const at = columns.findIndex(column => column.automatic)
  const automatic = columns[at]!.automatic!
  const names = new Map(values.map(value => [value, new Set(automatic.namesIn!(value))]))
  const later = columns.slice(at + 1)
  const keys = new Set(values.flatMap(value => keysOf(value, automatic)))
  const spelt = [...keys].flatMap((name): FieldData | Fields => {
    if (![...names.values()].some(own => own.has(name))) {
      return later.filter(column => replacedBy(column).includes(name))
    }
    const read: Get = value => (names.get(value)!.has(name) ? (value as Props)[name] : ABSENT)
    const show = !mentionedIn(columns).has(name) && (automatic.options.show ?? true)
    const column = fieldOf(read, automatic.options)
    return { ...column, name, show, showFor: holder => showFor(name, show, holder) }
  })
  return [...new Set([...columns.slice(0, at), ...spelt, ...later])]
}
