/** Follows an instance into a value, to the field lists in it that have secret or masked fields. */
import { isConcealed } from '../../field/data.js'
import type { FieldList } from '../../field/FieldList.js'
import { isAllFields } from '../../field/groups.js'
import { can } from '../../internal/check.js'
import { isObject } from '../../internal/objects.js'
import { attempt } from '../../internal/refusal.js'
import { search } from '../../internal/search.js'
import { type Shape, shapeOf } from '../../shape/Shape.js'
import type { Instance } from '../../typeclass/instances.js'
import { inOneOutput } from '../../walk/printing.js'
import { columnsOf } from '../columns.js'
import { findings, notes } from './notes.js'
import { probe } from './probe.js'

const foreignShapes = /* @__PURE__ */ new WeakMap<Instance, Shape>()

/** A foreign `Show` may wrap one of ours, and so has a shape here too. */
export function shapeFor(instance: Instance): Shape {
  const ours = shapeOf(instance) ?? foreignShapes.get(instance)
  if (ours) return ours
  const show = can(instance, 'show') ? (value: unknown) => instance.show!(value) : undefined
  return foreignShapes.set(instance, { type: 'foreign', show }).get(instance)!
}

const isList = (shape: Shape): shape is FieldList => shape.type === 'fields'

const hasSecret = (shape: Shape): boolean => isList(shape) && shape.fields.some(isConcealed)

const shapesIn = (shape: Shape): Shape[] =>
  (isList(shape)
    ? shape.fields.flatMap(
        field => (isAllFields(field) ? field.automatic.options : field).using ?? [],
      )
    : (shape.instances?.() ?? [])
  ).map(shapeFor)

/** A generic recursive type makes new instances without end. */
const MOST_SHAPES = 1000

/** An instance never changes, so neither does its verdict. */
const verdicts = /* @__PURE__ */ new WeakMap<Shape, boolean>()

/** `false` if no value can have a secret under this shape. That spares most outputs all the rest. */
export function mayConceal(shape: Shape): boolean {
  const known = verdicts.get(shape)
  if (known !== undefined) return known
  const found = new Set([shape])
  const isSuspect = (it: Shape): boolean =>
    hasSecret(it) || (it.type === 'foreign' && it.show !== undefined) || found.size > MOST_SHAPES
  return verdicts.set(shape, search(found, shapesIn, isSuspect)!).get(shape)!
}

/** A value, with the shape that it goes by. */
export type Shaped<S = Shape> = readonly [shape: S, value: unknown]

/** The one object that stands for a `Shaped` in a call, so that a search can know it again. */
export interface Part {
  readonly shaped: Shaped
  /** Whether a row has been through it. */
  met?: boolean
  /** Once a second row has: the lists with a secret that lie in it, at any depth. */
  lists?: Part[]
}

/** No part, if the value can have no secret. */
function partFor(shaped: Shaped): Part[] {
  const [shape, value] = shaped
  if (value == null || !mayConceal(shape)) return []
  const { parts } = findings()
  const byValue = parts.get(shape) ?? parts.set(shape, new Map()).get(shape)!
  return [byValue.get(value) ?? byValue.set(value, { shaped }).get(value)!]
}

/** Stands for the shape of a value with a part that cannot be read, and so may be a secret. */
export const UNREADABLE: Shape = { type: 'leaf' }

/** One level into a value. An error costs no more than the parts that it hides. */
function partsIn({ shaped: [shape, value], lists }: Part): Part[] {
  if (lists) return lists
  if (shape.type === 'foreign') {
    const listed = isObject(value) && probe(shape.show!, value).listed
    return listed ? partFor(listed) : []
  }
  const tryTo = (read: () => Part[]): Part[] => attempt(read) ?? [{ shaped: [UNREADABLE, value] }]
  return tryTo(() =>
    isList(shape)
      ? columnsOf(shape.fields, [value])
          .filter(column => column.using && !isConcealed(column))
          .flatMap(({ using, get }) => tryTo(() => partFor([shapeFor(using!), get(value)])))
      : (shape.partsOf?.(value as never) ?? []).flatMap(([instance, part]) =>
          partFor([shapeFor(instance), part]),
        ),
  )
}

const isSecretList = ({ shaped: [shape] }: Part): boolean =>
  shape === UNREADABLE || hasSecret(shape)

function secretListsIn(part: Part): Part[] {
  const inside = new Set([part])
  search(inside, partsIn)
  const lists = [...inside].filter(isSecretList)
  if (lists.length === 0) for (const it of inside) it.lists = lists
  return lists
}

/** Hands `visit` each list with a secret, and each `UNREADABLE`, once in a row. Call it in an output. */
export function forEachSecretList(root: Shaped, visit: (listed: Shaped) => void): void {
  const { marked } = notes()
  function enter(part: Part): boolean {
    if (marked.size === marked.add(part).size) return false
    if (isSecretList(part)) visit(part.shaped)
    return true
  }
  search(new Set(partFor(root)), part => {
    if (!enter(part)) return []
    if (!part.met) {
      part.met = true
      return partsIn(part)
    }
    // Rows share this part, so all later ones go straight to its lists.
    ;(part.lists ??= secretListsIn(part)).forEach(enter)
    return []
  })
}

/** Whether a value has a secret or masked field under a shape. One that does not fit the shape may. */
export const conceals = (shape: Shape, value: unknown): boolean =>
  mayConceal(shape) &&
  inOneOutput(() => search(new Set(partFor([shape, value])), partsIn, isSecretList)!)
