/** What every operation needs to know of an object, whatever its kind. */

export type Props = Readonly<Record<PropertyKey, unknown>>

export type Entry = readonly [key: unknown, value: unknown]

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null

/** Whether `key` is an own enumerable property. */
export const hasKey = (record: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(record, key)

/** Reads an own property without running a getter. */
export const ownValueOf = (object: object, key: PropertyKey): unknown =>
  Reflect.getOwnPropertyDescriptor(object, key)?.value

/** The getter that reading a property would run. */
export function getterOf(object: object | null, key: PropertyKey): (() => unknown) | undefined {
  if (!object) return undefined
  const own = Reflect.getOwnPropertyDescriptor(object, key)
  return own ? own.get : getterOf(Reflect.getPrototypeOf(object), key)
}

/**
 * Whether an object has no class: its prototype is null, or the `Object.prototype` of any realm.
 */
export function isPlain(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value)
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Reflect.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0)
  )
}

export const sameClass = (a: object, b: object): boolean =>
  Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b) || (isPlain(a) && isPlain(b))

/** The name of an object's built-in type, such as `'Date'`. It works across realms. */
export function tagOf(value: object): string {
  // A subclass may have a tag of its own.
  if (value instanceof Date) return 'Date'
  if (value instanceof Map) return 'Map'
  if (value instanceof Set) return 'Set'
  if (value instanceof Error) return 'Error'
  return Object.prototype.toString.call(value).slice(8, -1)
}

/**
 * Discards a result. If it is a promise, this keeps an unhandled rejection from ending the process.
 */
export function ignoreRejection(result: unknown): void {
  if (isObject(result) && tagOf(result) === 'Promise') (result as Promise<unknown>).catch(() => {})
}
