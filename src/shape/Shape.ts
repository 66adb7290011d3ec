import { SHAPE } from '../internal/shared.js'
import type { Instance, Operations } from '../typeclass/instances.js'

/** What an instance of this library is made of. Each layer adds the shapes that it builds. */
export interface Shape {
  readonly type: string
  /** Prints the values, whether or not the instance has a `show`. */
  readonly show?: (value: unknown) => string
  /** Whether `null` and `undefined` are among its values, each equal to itself alone. */
  readonly nullable?: boolean
  /** Set for `structural()` with no options: a copy of its operations that learns on its own. */
  readonly forOnePlace?: (() => Operations) | undefined
  /** The instances that it is made of. */
  readonly instances?: () => readonly Instance[]
  /** The parts of a value that it hands to them. */
  readonly partsOf?: (value: never) => readonly Resolved[]
}

/** One level into a value: the instance for a part, and the part. */
export type Resolved = readonly [instance: Instance, value: unknown]

/**
 * Marks an instance as this library's: lawful, safe on cycles, and with methods that work detached.
 * The mark is not enumerable, so `{ ...instance, equals: other }` counts as foreign.
 */
export const withShape = <I extends object, S extends Shape>(instance: I, shape: S): I =>
  Object.defineProperty(instance, SHAPE, { value: shape })

export const shapeOf = (instance: Instance): Shape | undefined =>
  Object.hasOwn(instance, SHAPE) ? (instance as { [SHAPE]?: Shape })[SHAPE] : undefined

/** The shape of an instance that reports cannot look into, but that keeps the secrets of another. */
export const wrapping = (instance: Instance): Shape => ({
  type: 'leaf',
  instances: () => [instance],
  partsOf: value => [[instance, value]],
})
