/** Which properties `share` looks at. */
import { hasKey } from '../internal/objects.js'

/** The own enumerable keys, including symbols. Shaped for the JIT: `Reflect.ownKeys` is much slower. */
export function visibleKeysOf(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value)
  for (const key of Object.getOwnPropertySymbols(value)) if (hasKey(value, key)) keys.push(key)
  return keys
}

/** Whether an array is not of a subclass. In every realm, `Array.prototype` is itself an array. */
export const isPlainArray = (array: object): array is readonly unknown[] =>
  Array.isArray(Reflect.getPrototypeOf(array))

/**
 * True only if an array has no holes and no added properties. Shaped for the JIT: `Object.keys` would
 * make a string for each index.
 */
export const hasOnlyItems = (array: readonly unknown[]): boolean =>
  !array.includes(undefined) &&
  Object.values(array).length === array.length &&
  Object.getOwnPropertySymbols(array).length === 0
