import { hasKey } from '../internal/objects.js'

/** The names of the getters of an object's class and its ancestors, the ancestors' first. */
function gettersOf(value: object): string[] {
  const prototype = Reflect.getPrototypeOf(value)
  if (prototype === null || Reflect.getPrototypeOf(prototype) === null) return []
  const properties = Object.entries(Object.getOwnPropertyDescriptors(prototype))
  return [...gettersOf(prototype), ...properties.filter(([, p]) => 'get' in p).map(([key]) => key)]
}

/** The own enumerable string keys of an object, followed by the keys that the options add. */
export function keysOf(value: unknown, options: { readonly getters: boolean }): string[]
export function keysOf(value: unknown, options: { readonly symbols: boolean }): PropertyKey[]
export function keysOf(value: unknown, { getters = false, symbols = false }): PropertyKey[] {
  const object = value as object
  const keys = Object.keys(object)
  if (getters) return [...new Set([...keys, ...gettersOf(object)])]
  return symbols
    ? [...keys, ...Object.getOwnPropertySymbols(object).filter(key => hasKey(object, key))]
    : keys
}
