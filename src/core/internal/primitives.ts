/** Equality and hash for non-objects. Functions and symbols are compared by identity. */
import { identityOf } from './identity.js'
import { hashNumber, hashString, mix, SEED } from './mix.js'

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b)

/** Hashes a primitive by its value, and an object or function by its identity. */
export function hashIdentity(value: unknown): number {
  if (typeof value === 'string') return hashString(value)
  if (typeof value === 'number') return hashNumber(value)
  if (typeof value === 'boolean') return value ? 1231 : 1237
  if (value == null) return value === null ? 1249 : 1259
  if (Object(value) === value) return mix(SEED, identityOf(value))
  return hashString((value as bigint | symbol).toString())
}
