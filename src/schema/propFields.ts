/**
 * The fields of a class whose schema does not tell its keys. An absent prop equals `undefined`, so
 * a name that neither of two objects has changes no result. Equality and order can therefore run as
 * a declared list does, over all the names that any object has had.
 */
import { automaticOperations, columnNamesIn, type Finder } from '../api/builder/automaticFields.js'
import { compareOfList, equalsOfList } from '../api/builder/operations.js'
import { fieldListOf } from '../api/builder/parseArguments.js'
import { fieldAt } from '../api/builder/props.js'
import { compile } from '../core/compile/compile.js'
import { type Operation, tiered } from '../core/compile/tiered.js'
import {
  plainField,
  type FieldData,
  fieldOf,
  type Fields,
  keyReadBy,
  withOptions,
} from '../core/field/data.js'
import { type Automatic, isAllFields } from '../core/field/groups.js'
import { ownValueOf } from '../core/internal/objects.js'
import { compareFields } from '../core/order/list.js'
import { withShape } from '../core/shape/Shape.js'
import type { Can } from '../core/typeclass/instances.js'

/** A schema that keeps unknown keys has no end of names. Past this many, each pair goes by its own. */
const MOST_NAMES = 100

export interface PropFields {
  readonly fields: Fields
  readonly meetClass: (prototype: object) => void
  readonly meetNames: (names: readonly string[]) => void
}

const ownFieldAt = (name: string): FieldData =>
  fieldOf(value => ownValueOf(value as object, name), { name })

/** `explicit` are the fields that have options. Each class and each object's names must be told. */
export function propFields(where: string, explicit: Fields): PropFields {
  const byName = new Map(explicit.map(field => [keyReadBy(field.get)!, field]))
  const whole = plainField(value => value)
  const takes = (name: string): boolean => !byName.has(name)
  const finder: Finder = { options: whole, getters: false, takes, skips: 'undefined' }
  const { equals, hash } = automaticOperations(finder)
  /** One class's getter or method may have the name of another's prop, and must not be read for it. */
  const members = new Set<string>()
  const sorted = (names: Iterable<string>): Fields =>
    [...new Set(names)]
      .sort()
      .map(name => byName.get(name) ?? (members.has(name) ? ownFieldAt : fieldAt)(name))
  const general: Can<'equals' | 'compare'> = {
    equals,
    compare: (a, b) =>
      compareFields(sorted([a, b].flatMap(it => Object.keys(it as object))), where, a, b),
  }

  const known = new Set<string>()
  const now = { ...general }
  function relist(): void {
    if (known.size > MOST_NAMES) return void Object.assign(now, general)
    // The explicit fields take their place in the order here. Their equality is the class's job.
    Object.assign(now, {
      equals: equalsOfList(fieldListOf(where, {}, sorted([...known].filter(takes)), [])),
      compare: compareOfList(fieldListOf(where, {}, sorted(known), [])),
    })
  }
  function meetNames(names: readonly string[]): void {
    if (known.size > MOST_NAMES || names.every(name => known.has(name))) return
    for (const name of names) known.add(name)
    relist()
  }
  function meetClass(prototype: object): void {
    for (let it: object | null = prototype; it; it = Reflect.getPrototypeOf(it)) {
      for (const name of Object.getOwnPropertyNames(it)) members.add(name)
    }
    if ([...known].some(name => members.has(name))) relist()
  }

  // Shaped for the JIT: once hot, each class calls its list from a place of its own.
  const latest = (name: keyof typeof now): Operation =>
    tiered<Operation>(
      (a, b, walk) => now[name](a, b, walk),
      () => compile('a, b, walk', { now, name }, 'return now[name](a, b, walk)'),
    )
  const operations = { equals: latest('equals'), hash, compare: latest('compare') }
  const using = withShape(operations, { type: 'leaf' })
  const automatic: Automatic = {
    exclude: [],
    getters: false,
    options: whole,
    // If a subclass adds `allFields()`, that has nothing left to find.
    bind: fields => fields.filter(field => !isAllFields(field) || field.automatic === automatic),
    namesIn: value => columnNamesIn(finder, value),
  }
  return { fields: [withOptions(whole, { using, automatic }), ...explicit], meetClass, meetNames }
}
