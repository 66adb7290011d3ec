/** Follows an instance into a value, to the field lists in it that have secret or masked fields. */
import { isConcealed } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { can } from '../typeclass/check.js'
import type { Instance } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { type Shape, shapeOf } from '../typeclass/Shape.js'
import { columnsOf } from './columns.js'
import { type Listed, probe } from './probe.js'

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

const instancesIn = (shape: Shape): readonly Instance[] =>
  isList(shape)
    ? shape.fields.flatMap(field => (field.automatic?.options ?? field).using ?? [])
    : (shape.instances?.() ?? [])

/** A generic recursive type makes new instances without end. */
const MOST_SHAPES = 1000

const verdicts = /* @__PURE__ */ new WeakMap<Shape, boolean>()

/** `false` if no value can have a secret under this shape. That spares most outputs all the rest. */
export function mayConceal(shape: Shape): boolean {
  let verdict = verdicts.get(shape)
  if (verdict === undefined) verdicts.set(shape, (verdict = search(shape)))
  return verdict
}

function search(root: Shape): boolean {
  const found = new Set([root])
  for (const shape of found) {
    const isForeignShow = shape.type === 'foreign' && shape.show
    if (hasSecret(shape) || isForeignShow || found.size > MOST_SHAPES) return true
    for (const instance of instancesIn(shape)) found.add(shapeFor(instance))
  }
  return false
}

type Part = readonly [shape: Shape, value: unknown]

function partsOf([shape, value]: Part): Part[] {
  if (shape.type === 'foreign') {
    const found = isObject(value) && probe(shape.show!, value).found
    return found ? [found] : []
  }
  if (!isList(shape)) {
    return Array.from(shape.partsOf?.(value as never) ?? [], it => [shapeFor(it[0]), it[1]])
  }
  return columnsOf(shape.fields, [value]).flatMap((column): Part[] => {
    const { using, get } = column
    return using && !isConcealed(column) ? [[shapeFor(using), get(value)]] : []
  })
}

/** `seen` keeps it from going into an object twice under one shape. */
export function* secretListsIn(
  root: Shape,
  rootValue: unknown,
  seen = new WeakMap<object, Set<Shape>>(),
): Iterable<Listed> {
  const work: Part[] = [[root, rootValue]]
  for (const [shape, value] of work) {
    if (value == null || !mayConceal(shape)) continue
    if (isObject(value)) {
      const shapes = seen.get(value) ?? seen.set(value, new Set()).get(value)!
      if (shapes.size === shapes.add(shape).size) continue
    }
    if (hasSecret(shape)) yield [shape as FieldList, value]
    for (const part of partsOf([shape, value])) work.push(part)
  }
}

/** Whether a value has a secret or masked field under a shape. One that does not fit the shape may. */
export function conceals(shape: Shape, value: unknown): boolean {
  try {
    return mayConceal(shape) && !secretListsIn(shape, value)[Symbol.iterator]().next().done
  } catch {
    return true
  }
}
