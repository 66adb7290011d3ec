/** The order of non-objects, and the error for values that have no order. */
import { describe } from '../internal/check.js'
import { classNameOf } from '../internal/classes.js'
import { isObject } from '../internal/objects.js'
import { refusal } from '../internal/refusal.js'
import type { Ordering } from '../typeclass/instances.js'
import { compareArrays } from './array.js'
import { orderOfPrimitives } from './byType.js'

export function refuseOrder(value: unknown, why = 'has no order'): never {
  const name = isObject(value) && classNameOf(value)
  const holds = `${name ? `an instance of ${name}` : describe(value)}, which ${why}`
  throw refusal(`compare: the value holds ${holds}. Use an Ord made for it.`, holds)
}

/** Orders two values, at most one of them an object, and throws if they have no order. */
export const comparePrimitives = (a: unknown, b: unknown): Ordering =>
  orderOfPrimitives(a, b) ?? refuseOrder(a)

const PRIMITIVES = { compare: comparePrimitives }

export const comparePrimitiveLists = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): Ordering =>
  compareArrays(a, b, PRIMITIVES)
