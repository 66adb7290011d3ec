/**
 * The fields of a class whose schema does not tell its keys. An absent prop equals `undefined`, so
 * a name that neither of two objects has changes no result. Equality and order can therefore run as
 * a declared list does, over all the names that any object has had.
 */
import { automaticOperations, columnNamesIn, type Finder } from '../builder/automaticFields.js'
import { compareOfList, equalsOfList } from '../builder/operations.js'
import { fieldAt } from '../builder/props.js'
import { compile } from '../compile/compile.js'
import { type Operation, tiered } from '../compile/tiered.js'
import { type Automatic, bare, type Fields, keyBehind, withOptions } from '../field/data.js'
import { fieldListOf } from '../field/FieldList.js'
import { compareFields } from '../order/list.js'
import { spellOut } from '../print/automatic.js'
import type { Can } from '../typeclass/instances.js'
import { withShape } from '../typeclass/Shape.js'

/** A schema that keeps unknown keys has no end of names. Past this many, each pair goes by its own. */
const MOST_NAMES = 100

/** `explicit` are the fields that have options. Each object's names must be told to `meet`. */
export function propFields(
  where: string,
  explicit: Fields,
): { fields: Fields; meet: (names: readonly string[]) => void } {
  const byName = new Map(explicit.map(field => [keyBehind(field.get)!, field]))
  const whole = bare(value => value)
  const takes = (name: string): boolean => !byName.has(name)
  const finder: Finder = { options: whole, getters: false, takes, skips: 'undefined' }
  const { equals, hash } = automaticOperations(finder)
  const sorted = (names: Iterable<string>): Fields =>
    [...new Set(names)].sort().map(name => byName.get(name) ?? fieldAt(name))
  const general: Can<'equals' | 'compare'> = {
    equals,
    compare: (a, b) =>
      compareFields(sorted([a, b].flatMap(it => Object.keys(it as object))), where, a, b),
  }

  const known = new Set<string>()
  const now = { ...general }
  function meet(names: readonly string[]): void {
    if (known.size > MOST_NAMES || names.every(name => known.has(name))) return
    for (const name of names) known.add(name)
    if (known.size > MOST_NAMES) return void Object.assign(now, general)
    // The explicit fields take their place in the order here. Their equality is the class's job.
    Object.assign(now, {
      equals: equalsOfList(fieldListOf(where, {}, sorted([...known].filter(takes)), [])),
      compare: compareOfList(fieldListOf(where, {}, sorted(known), [])),
    })
  }

  // Shaped for the JIT: once hot, each class calls its list from a place of its own.
  const latest = (name: keyof typeof now): Operation =>
    tiered<Operation>(
      (a, b, walk) => now[name](a, b, walk),
      () => compile('a, b, walk', { now, name }, 'return now[name](a, b, walk)'),
    )
  const operations = { equals: latest('equals'), hash, compare: latest('compare') }
  const using = withShape(operations, { type: 'automatic' })
  const automatic: Automatic = {
    exclude: [],
    getters: false,
    options: whole,
    // If a subclass adds `allFields()`, that has nothing left to find.
    bind: fields => fields.filter(field => !field.automatic || field.automatic === automatic),
    spellOut,
    namesIn: value => columnNamesIn(finder, value),
  }
  return { fields: [withOptions(whole, { using, automatic }), ...explicit], meet }
}
