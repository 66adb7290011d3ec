import type { Instance } from '../typeclass/instances.js'

const SHAPE = /* @__PURE__ */ Symbol.for('eqby/shape/2')

/** What an instance of this library is made of. Each layer adds the shapes that it builds. */
export interface Shape {
  readonly kind: string
  /** Prints the values, whether or not the instance has a `show`. */
  readonly show?: (value: unknown) => string
  /** Whether `null` and `undefined` are among its values, each equal to itself alone. */
  readonly nullable?: boolean
}

/**
 * Marks an instance as this library's: lawful, safe on cycles, and with methods that work detached.
 * The mark is not enumerable, so `{ ...instance, equals: other }` counts as foreign.
 */
export const withShape = <I extends object, S extends Shape>(instance: I, shape: S): I =>
  Object.defineProperty(instance, SHAPE, { value: shape })

export const shapeOf = (instance: Instance): Shape | undefined =>
  Object.hasOwn(instance, SHAPE) ? (instance as { [SHAPE]?: Shape })[SHAPE] : undefined
