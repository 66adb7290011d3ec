/**
 * The fields of a `Value` class. A Standard Schema does not list its keys, so they are collected from
 * the objects as they are made. An absent prop equals `undefined`, so a name that neither of two
 * objects has changes no result. Equality and order can therefore use an ordinary field list, made of
 * all the names that any object has had.
 */
import {
  automaticOperations,
  columnNamesIn,
  type PropertySelector,
} from '../api/builder/automaticFields.js'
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

/**
 * A schema that keeps unknown keys can produce any number of names. Beyond this many, each pair of
 * objects is compared by its own keys.
 */
const MAX_NAMES = 100

export interface PropFields {
  readonly fields: Fields
  readonly registerClass: (prototype: object) => void
  readonly registerNames: (names: readonly string[]) => void
}

const ownFieldAt = (name: string): FieldData =>
  fieldOf(value => ownValueOf(value as object, name), { name })

/**
 * `explicit` holds the fields that have options. The caller must register each class, and the prop
 * names of each object, before objects are compared.
 */
export function propFields(where: string, explicit: Fields): PropFields {
  const byName = new Map(explicit.map(field => [keyReadBy(field.get)!, field]))
  const whole = plainField(value => value)
  const isAutomatic = (name: string): boolean => !byName.has(name)
  const finder: PropertySelector = {
    options: whole,
    getters: false,
    takes: isAutomatic,
    skips: 'undefined',
  }
  const { equals, hash } = automaticOperations(finder)
  /**
   * The names on the prototypes of all registered classes. One class's getter or method may share its
   * name with another's prop, so these names are read only as own properties.
   */
  const prototypeNames = new Set<string>()
  const sortedFields = (names: Iterable<string>): Fields =>
    [...new Set(names)]
      .sort()
      .map(name => byName.get(name) ?? (prototypeNames.has(name) ? ownFieldAt : fieldAt)(name))
  const general: Can<'equals' | 'compare'> = {
    equals,
    compare: (a, b) =>
      compareFields(sortedFields([a, b].flatMap(it => Object.keys(it as object))), where, a, b),
  }

  const knownNames = new Set<string>()
  const current = { ...general }
  function rebuildOperations(): void {
    if (knownNames.size > MAX_NAMES) return void Object.assign(current, general)
    // `compare` includes the explicit fields, so that all props sort by name. `equals` leaves them
    // out, because the class's own field list compares them.
    Object.assign(current, {
      equals: equalsOfList(
        fieldListOf(where, {}, sortedFields([...knownNames].filter(isAutomatic)), []),
      ),
      compare: compareOfList(fieldListOf(where, {}, sortedFields(knownNames), [])),
    })
  }
  function registerNames(names: readonly string[]): void {
    if (knownNames.size > MAX_NAMES || names.every(name => knownNames.has(name))) return
    for (const name of names) knownNames.add(name)
    rebuildOperations()
  }
  function registerClass(prototype: object): void {
    for (let it: object | null = prototype; it; it = Reflect.getPrototypeOf(it)) {
      for (const name of Object.getOwnPropertyNames(it)) prototypeNames.add(name)
    }
    if ([...knownNames].some(name => prototypeNames.has(name))) rebuildOperations()
  }

  // Shaped for the JIT: once hot, each class calls its current field list from a call site of its own.
  const delegateTo = (name: keyof typeof current): Operation =>
    tiered<Operation>(
      (a, b, walk) => current[name](a, b, walk),
      () => compile('a, b, walk', { current, name }, 'return current[name](a, b, walk)'),
    )
  const operations = { equals: delegateTo('equals'), hash, compare: delegateTo('compare') }
  const using = withShape(operations, { type: 'leaf' })
  const automatic: Automatic = {
    exclude: [],
    getters: false,
    options: whole,
    // If a subclass adds `allFields()`, that has nothing left to find.
    bind: fields => fields.filter(field => !isAllFields(field) || field.automatic === automatic),
    namesIn: value => columnNamesIn(finder, value),
  }
  return {
    fields: [withOptions(whole, { using, automatic }), ...explicit],
    registerClass,
    registerNames,
  }
}
