/** The order of values that are no objects, and the refusal for those that have none. */
import { describe } from '../internal/check.js'
import { classNameOf } from '../internal/classes.js'
import { isObject } from '../internal/objects.js'
import { refusal } from '../internal/refusal.js'
import { natural, type Ordering, sign } from '../typeclass/instances.js'
import { compareArrays } from './array.js'

export function refuseOrder(value: unknown, why = 'has no order'): never {
  const name = isObject(value) && classNameOf(value)
  const holds = `${name ? `an instance of ${name}` : describe(value)}, which ${why}`
  throw refusal(`compare: the value holds ${holds}. Use an Ord made for it.`, holds)
}

const TYPES = ['boolean', 'number', 'NaN', 'bigint', 'string', 'symbol', 'function', 'object']

function placeOfType(value: unknown): number {
  if (value == null) return TYPES.length + (value === null ? 0 : 1)
  return TYPES.indexOf(value !== value ? 'NaN' : typeof value)
}

/** For two values of which one at most is an object. */
export function comparePrimitives(a: unknown, b: unknown): Ordering {
  if (a === b) return 0
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : 1
  if (typeof a === 'number' && typeof b === 'number' && a === a && b === b) return a < b ? -1 : 1
  const order = sign(placeOfType(a) - placeOfType(b))
  if (order !== 0) return order
  return typeof a === 'symbol' || typeof a === 'function' ? refuseOrder(a) : natural(a, b)
}

const PRIMITIVES = { compare: comparePrimitives }

export const comparePrimitiveLists = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): Ordering =>
  compareArrays(a, b, PRIMITIVES)
