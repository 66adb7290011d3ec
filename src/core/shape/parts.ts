/** Reads the parts of a value from the shape of a combinator, without regard to secrets. */
import type { Props } from '../internal/objects.js'
import type { Kind } from '../kind/Kind.js'
import type { ValueReader } from '../kind/ValueReader.js'
import type { Instance } from '../typeclass/instances.js'
import type { ArrayShape, Combined, Container, Inner } from './Shape.js'

/** Returns the instances that a shape is made of. */
export function instancesIn(shape: Combined): readonly (Instance | undefined)[] {
  switch (shape.type) {
    case 'array':
    case 'record':
    case 'set':
    case 'unordered':
      return [shape.item]
    case 'map':
      return [shape.key, shape.item]
    case 'tuple':
    case 'all':
      return shape.items
    case 'wrapper':
      return shape.items()
  }
}

export const partAt = ({ at }: Inner, value: unknown): unknown =>
  at === undefined ? value : typeof at === 'string' ? (value as Props)[at] : at(value)

export type Part = readonly [instance: Instance | undefined, value: unknown]

/** All the parts of a value, each with its instance. */
export function partsOf(shape: Combined, value: unknown): Part[] {
  const withInstance = (item: Instance | undefined, parts: unknown): Part[] =>
    Array.from(parts as Iterable<unknown>, part => [item, part])
  switch (shape.type) {
    case 'array':
    case 'set':
    case 'unordered':
      return withInstance(shape.item, value)
    case 'record':
      return shape.keysOf(value as object).map(key => [shape.item, (value as Props)[key]])
    case 'map': {
      const map = value as ReadonlyMap<unknown, unknown>
      return [...withInstance(shape.key, map.keys()), ...withInstance(shape.item, map.values())]
    }
    case 'tuple':
      return shape.items.map((item, i) => [item, (value as unknown[])[i]])
    case 'all':
      return shape.items.map(item => [item, value])
    case 'wrapper': {
      const inner = shape.innerOf(value)
      return [[inner.item, partAt(inner, value)]]
    }
  }
}

/** The shape that `structural()` has for objects of one kind, if they are containers. */
export function containerOf(
  { name }: Kind,
  { keysOf }: ValueReader,
  item: Instance | undefined,
  shownBy?: Instance,
): Container | undefined {
  // The kind may come from another build of eqby, so it is compared by name.
  if (name === 'record' || name === 'instance') return { type: 'record', item, keysOf }
  if (name === 'array') return { type: 'array', item }
  if (name === 'set') return { type: 'set', item, shownBy }
  return name === 'map' ? { type: 'map', key: item, item, shownBy } : undefined
}

/**
 * A placeholder shape, used to redact an object as a whole. It is an array shape because
 * `redactParts` withholds a whole array if any of its properties is protected.
 */
export const PLACEHOLDER_SHAPE: ArrayShape = { type: 'array', item: undefined }
