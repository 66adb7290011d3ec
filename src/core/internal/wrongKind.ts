/**
 * A combinator finds no content in a value of the wrong kind, such as a `Set` under `arrayOf`, and
 * so would treat all such values as equal. This file has the test for each kind, and the error.
 */
import { describe } from './check.js'
import { isObject, isPlain, tagOf } from './objects.js'

/** Names a built-in by its tag. It never quotes the value, which may be a secret. */
function describeKind(value: unknown): string {
  const tag = isObject(value) ? tagOf(value) : 'Object'
  if (tag === 'Object' || tag === 'Array') return describe(value)
  return `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`
}

/** Throws, for example, `arrayOf: expected an array, but got a Set.` */
export function refuseKind(where: string, expected: string, value: unknown): never {
  const advice = value == null ? ' Use the option nulls, or nullable.' : ''
  throw new TypeError(`${where}: expected ${expected}, but got ${describeKind(value)}.${advice}`)
}

/**
 * Accepts an array, a typed array, a string or another array-like. Functions are excluded, because
 * their `length` counts parameters.
 */
export const isArrayLike = (value: unknown): value is ArrayLike<unknown> =>
  typeof value !== 'function' && typeof (value as ArrayLike<unknown> | null)?.length === 'number'

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function'

/** Whether the own enumerable properties of a value are its content. */
export function isRecord(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'string'
  if (isPlain(value)) return true
  const tag = tagOf(value)
  if (tag === 'Object' || isArrayLike(value)) return true
  // A subclass of one of these may add properties, but they are still not its whole content.
  if (tag === 'Date' || tag === 'Promise' || isIterable(value)) return false
  return Object.keys(value).length > 0
}

/** Whether a value has entries: a map, or else an array or a `Set` of pairs. */
export function isMapLike(value: unknown): boolean {
  if (!isObject(value) || !isIterable(value)) return false
  if (!isArrayLike(value) && !('add' in value)) return true
  return [...value].every(entry => isObject(entry) && isArrayLike(entry))
}

export function checkArray(where: string, value: unknown): void {
  if (!isArrayLike(value)) refuseKind(where, 'an array', value)
}

/**
 * Returns whether both values are array-like, for `equals`. An array and a `Set` are simply
 * unequal. It throws if either value is `null` or `undefined`, or if neither is array-like and both
 * have the same `length`, as two `Set`s do, whose `length` is `undefined`.
 */
export function areArrays(where: string, a: unknown, b: unknown): boolean {
  if (isArrayLike(a) && isArrayLike(b)) return true
  if (a != null && b != null && (a as unknown[]).length !== (b as unknown[]).length) return false
  return refuseKind(where, 'an array', isArrayLike(a) ? b : a)
}
