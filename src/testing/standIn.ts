import type { Props } from '../core/internal/objects.js'

/** An object of the same class that reads its properties from the original, and tells `onRead`. */
export function standIn(original: object, onRead: (key: PropertyKey) => void = () => {}): object {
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
      // An object may keep a result in a property. That must not reach the original.
      set(value: unknown) {
        Object.defineProperty(copy, key, { value, writable: true })
      },
    })
  }
  return copy
}
