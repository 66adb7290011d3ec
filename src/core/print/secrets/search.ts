/** Follows an instance into a value, to the field lists in it that have secret or masked fields. */
import { isSecretOrMasked } from '../../field/data.js'
import { isAllFields } from '../../field/groups.js'
import { can } from '../../internal/check.js'
import { isObject } from '../../internal/objects.js'
import { refuseOldInstance } from '../../internal/oldRelease.js'
import { attempt } from '../../internal/refusal.js'
import { search } from '../../internal/search.js'
import { valuesIn } from '../../kind/contents.js'
import { instancesIn, type Part, partsOf } from '../../shape/parts.js'
import { type Shape, shapeOf, type Structural } from '../../shape/Shape.js'
import type { Instance, Printer } from '../../typeclass/instances.js'
import { checkFinite, FIRST_CHECK_AT } from '../../walk/checkFinite.js'
import { inOneOutput } from '../../walk/printing.js'
import { columnsOf } from '../columns.js'
import { findings, notes } from './state.js'
import { listsOf, probe } from './probe.js'

/** An instance that eqby did not make. Its `show` may wrap one of ours. */
interface Foreign {
  readonly type: 'foreign'
  readonly show: Printer | undefined
}

export type Searched = Shape | Foreign

const foreignShapes = /* @__PURE__ */ new WeakMap<Instance, Foreign>()

export function shapeFor(instance: Instance): Searched {
  const known = shapeOf(instance) ?? foreignShapes.get(instance)
  if (known) return known
  const show = can(instance, 'show') ? (value: unknown) => instance.show!(value) : undefined
  if (!show) refuseOldInstance(instance)
  return foreignShapes.set(instance, { type: 'foreign', show }).get(instance)!
}

const hasSecret = (shape: Searched): boolean =>
  shape.type === 'fields' && shape.fields.some(isSecretOrMasked)

function instancesUnder(shape: Searched): readonly (Instance | undefined)[] {
  if (shape.type === 'foreign' || shape.type === 'leaf') return []
  if (shape.type === 'structural') return shape.overrides
  if (shape.type !== 'fields') return instancesIn(shape)
  return shape.fields.map(field => (isAllFields(field) ? field.automatic.options : field).using)
}

const shapesIn = (shape: Searched): Searched[] =>
  instancesUnder(shape).flatMap(instance => (instance ? shapeFor(instance) : []))

/** A generic recursive type makes new instances without end. */
const MOST_SHAPES = 1000

/** An instance never changes, so neither does its verdict. */
const verdicts = /* @__PURE__ */ new WeakMap<Searched, boolean>()

/** `false` if no value can have a secret under this shape. That spares most outputs all the rest. */
export function mayConceal(shape: Searched): boolean {
  const known = verdicts.get(shape)
  if (known !== undefined) return known
  const found = new Set([shape])
  const isSuspect = (it: Searched): boolean =>
    hasSecret(it) || (it.type === 'foreign' && it.show !== undefined) || found.size > MOST_SHAPES
  return verdicts.set(shape, search(found, shapesIn, isSuspect)!).get(shape)!
}

/** A value, with the shape that it goes by. */
export type Shaped<S = Searched> = readonly [shape: S, value: unknown]

/** A stop on the way: the one object that stands for a `Shaped` in a call, so that it is known again. */
export interface Stop {
  readonly shaped: Shaped
  /** Whether a row has been through it. */
  met?: boolean
  /** Once a second row has: the lists with a secret that lie in it, at any depth. */
  lists?: Stop[]
}

/** No stop, if the value can have no secret. */
function stopFor(shaped: Shaped): Stop[] {
  const [shape, value] = shaped
  if (value == null || !mayConceal(shape)) return []
  const { stops } = findings()
  const byValue = stops.get(shape) ?? stops.set(shape, new Map()).get(shape)!
  return [byValue.get(value) ?? byValue.set(value, { shaped }).get(value)!]
}

const stopAt = ([instance, value]: Part): Stop[] =>
  instance ? stopFor([shapeFor(instance), value]) : []

/** Stands for the shape of a value with a part that cannot be read, and so may be a secret. */
export const UNREADABLE: Shape = { type: 'leaf' }

/** All that someone who is handed the value may find in it, since an override holds at every depth. */
function structuralParts({ reading, instance }: Structural, value: unknown): Part[] {
  if (!isObject(value)) return []
  const override = reading.kindOf(value).instance
  if (override) return [[override, value]]
  // An object's own list may print more than its properties, such as a `#private` field.
  const listed = listsOf(value).flatMap(([{ fields }, holder]) =>
    columnsOf(fields, [holder]).flatMap(it =>
      isSecretOrMasked(it) ? [] : [attempt(() => it.get(holder))],
    ),
  )
  return [...valuesIn(value), ...listed].map(part => [instance, part])
}

/** One level into a value. An error costs no more than the parts that it hides. */
function stopsAfter({ shaped: [shape, value], lists }: Stop): Stop[] {
  if (lists) return lists
  const tryTo = (read: () => Stop[]): Stop[] => attempt(read) ?? [{ shaped: [UNREADABLE, value] }]
  if (shape.type === 'leaf') return []
  if (shape.type === 'foreign') {
    const listed = isObject(value) && probe(shape.show!, value).listed
    return listed ? stopFor(listed) : []
  }
  if (shape.type === 'structural') return tryTo(() => structuralParts(shape, value).flatMap(stopAt))
  if (shape.type !== 'fields') return tryTo(() => partsOf(shape, value).flatMap(stopAt))
  return tryTo(() =>
    columnsOf(shape.fields, [value])
      .filter(column => column.using && !isSecretOrMasked(column))
      .flatMap(({ using, get }) => tryTo(() => stopAt([using, get(value)]))),
  )
}

/** A search of the stops, which refuses a value that has no end. */
function searchStops(found: Set<Stop>, next = stopsAfter, test?: (stop: Stop) => boolean): boolean {
  let nextLook = FIRST_CHECK_AT
  function checkedNext(stop: Stop): Stop[] {
    if (found.size >= nextLook) {
      nextLook = 2 * found.size
      checkFinite(stop, stopsAfter, ({ shaped: [rule, value] }) => ({ a: value, b: value, rule }))
    }
    return next(stop)
  }
  return search(found, checkedNext, test)!
}

const isSecretList = ({ shaped: [shape] }: Stop): boolean =>
  shape === UNREADABLE || hasSecret(shape)

function secretListsIn(stop: Stop): Stop[] {
  const inside = new Set([stop])
  searchStops(inside)
  const lists = [...inside].filter(isSecretList)
  if (lists.length === 0) for (const it of inside) it.lists = lists
  return lists
}

/** Hands `visit` each list with a secret, and each `UNREADABLE`, once in a row. Call it in an output. */
export function forEachSecretList(root: Shaped, visit: (listed: Shaped) => void): void {
  const { marked } = notes()
  function enter(stop: Stop): boolean {
    if (marked.size === marked.add(stop).size) return false
    if (isSecretList(stop)) visit(stop.shaped)
    return true
  }
  searchStops(new Set(stopFor(root)), stop => {
    if (!enter(stop)) return []
    if (!stop.met) {
      stop.met = true
      return stopsAfter(stop)
    }
    // Rows share this stop, so all later ones go straight to its lists.
    ;(stop.lists ??= secretListsIn(stop)).forEach(enter)
    return []
  })
}

/** Whether a value has a secret or masked field under a shape. One that does not fit the shape may. */
export const conceals = (shape: Searched, value: unknown): boolean =>
  mayConceal(shape) &&
  inOneOutput(() => searchStops(new Set(stopFor([shape, value])), stopsAfter, isSecretList))
