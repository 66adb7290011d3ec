import type { Props } from '../core/internal/objects.js'

/**
 * Returns an object of the same class that reads its properties from the original, and reports each
 * read to `onRead`.
 */
export function watchedCopy(
  original: object,
  onRead: (key: PropertyKey) => void = () => {},
): object {
  const copy = Object.create(Reflect.getPrototypeOf(original)) as object
  for (const key of Reflect.ownKeys(original)) {
    const { enumerable = false } = Reflect.getOwnPropertyDescriptor(original, key)!
    Object.defineProperty(copy, key, {
      enumerable,
      configurable: true,
      get() {
        onRead(key)
        return (original as Props)[key]
      },
      // A method may cache a result in a property. That write must not change the original.
      set(value: unknown) {
        Object.defineProperty(copy, key, { value, writable: true })
      },
    })
  }
  return copy
}
