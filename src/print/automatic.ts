/** The columns that `allFields()` stands for. Only a program that uses it carries this file. */
import { type FieldData, fieldOf, type Fields, type Get, isConcealed } from '../field/data.js'
import { pathOf, replacedBy, wordsIn } from '../field/names.js'
import { firstStepOf } from '../field/path.js'
import { getterOf, type Props } from '../internal/objects.js'
import { ABSENT } from '../internal/shared.js'
import { keysOf } from '../kind/keys.js'
import { marksOn, protectionOf } from './notes.js'
import { withhold } from './part.js'
import { givesAway } from './rules.js'

/** Nobody asked for this column by name, so it is left out if it comes near a secret. */
function showFor(
  key: string,
  show: FieldData['show'],
  holder: object,
  isUnclear: boolean,
): FieldData['show'] {
  const marks = marksOn(holder)
  const mask = protectionOf(holder, key)?.mask
  if (!marks || (mask && show === true)) return mask ?? show
  // A getter may read other properties on another day.
  const words = [...marks.read].flatMap(read => getterOf(holder, read) ?? []).map(wordsIn)
  const isNear = marks.read.has(key) || words.some(some => some?.includes(key))
  if (isNear || (show === true && givesAway(holder, key))) return false
  return marks.unknown || isUnclear || words.includes(undefined) ? withhold : show
}

type Mentions = ReadonlySet<string | undefined>

const mentioned = /* @__PURE__ */ new WeakMap<Fields, Mentions>()

/**
 * What secret and masked fields may be made from: the first step of a path, or else any word.
 * `undefined` is among them if a computed one has no source, and so may be made from anything.
 */
function mentionedIn(columns: Fields): Mentions {
  if (!mentioned.has(columns)) {
    const words = columns
      .filter(column => isConcealed(column) && !column.automatic)
      .flatMap(({ get }) => {
        const path = pathOf(get)
        return path === undefined ? wordsIn(get) : firstStepOf(path)
      })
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
      showFor: holder => showFor(name, show, holder, mentions.has(undefined)),
    }
  })
  return [...new Set([...columns.slice(0, at), ...spelt, ...later])]
}
