/** The four operations on values that are no objects. Functions and symbols go by identity. */
import { describe } from './check.js'
import { classNameOf } from './classes.js'
import { identityOf } from './identity.js'
import { natural, type Ordering, sign } from './instances.js'
import { hashNumber, hashString, mix, SEED } from './mix.js'
import { isObject } from './objects.js'
import { refusal } from './refusal.js'
import { oneLine, showString } from './text.js'

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b)

/** A primitive by its value, and anything else by its identity. */
export function hashIdentity(value: unknown): number {
  if (typeof value === 'string') return hashString(value)
  if (typeof value === 'number') return hashNumber(value)
  if (typeof value === 'boolean') return value ? 1231 : 1237
  if (value == null) return value === null ? 1249 : 1259
  if (Object(value) === value) return mix(SEED, identityOf(value))
  return hashString((value as bigint | symbol).toString())
}

export function refuseOrder(value: unknown, why = 'has no order'): never {
  const name = isObject(value) && classNameOf(value)
  const holds = `${name ? `an instance of ${name}` : describe(value)}, which ${why}`
  throw refusal(`compare: the value holds ${holds}. Use an Ord made for it.`, holds)
}

const TYPES = ['boolean', 'number', 'NaN', 'bigint', 'string', 'symbol', 'function', 'object']

function rankOfType(value: unknown): number {
  if (value == null) return TYPES.length + (value === null ? 0 : 1)
  return TYPES.indexOf(value !== value ? 'NaN' : typeof value)
}

/** For two values of which one at most is an object. */
export function comparePrimitives(a: unknown, b: unknown): Ordering {
  if (a === b) return 0
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : 1
  if (typeof a === 'number' && typeof b === 'number' && a === a && b === b) return a < b ? -1 : 1
  const order = sign(rankOfType(a) - rankOfType(b))
  if (order !== 0) return order
  return typeof a === 'symbol' || typeof a === 'function' ? refuseOrder(a) : natural(a, b)
}

export function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return showString(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'symbol') return oneLine(String(value))
  if (typeof value !== 'function') return String(value)
  return typeof value.name === 'string' && value.name
    ? `[Function ${oneLine(value.name)}]`
    : '[Function]'
}
