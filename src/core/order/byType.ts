/**
 * The order of primitives, and of values whose types differ. `eqby/mini` uses this file too, so it
 * must not import the code that handles cycles, or any global state.
 */
import { natural, type Ordering, sign } from '../typeclass/instances.js'

const TYPES = ['boolean', 'number', 'NaN', 'bigint', 'string', 'symbol', 'function', 'object']

function rankOfType(value: unknown): number {
  if (value == null) return TYPES.length + (value === null ? 0 : 1)
  return TYPES.indexOf(value !== value ? 'NaN' : typeof value)
}

/**
 * Orders two values, at most one of them an object. Two different symbols or functions have no
 * order, and the result is then `undefined`.
 */
export function orderOfPrimitives(a: unknown, b: unknown): Ordering | undefined {
  if (a === b) return 0
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : 1
  if (typeof a === 'number' && typeof b === 'number' && a === a && b === b) return a < b ? -1 : 1
  const order = sign(rankOfType(a) - rankOfType(b))
  if (order !== 0) return order
  return typeof a === 'symbol' || typeof a === 'function' ? undefined : natural(a, b)
}

/** Orders two values, at least one of them nullish. `null` comes before `undefined`. */
export function compareNulls(a: unknown, b: unknown, nulls: 'first' | 'last' = 'last'): Ordering {
  if (a == null && b == null) return a === b ? 0 : a === null ? -1 : 1
  return (a == null) === (nulls === 'last') ? 1 : -1
}
