import { ARRAY, isOrdinary } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import { isObject } from '../typeclass/objects.js'

/** Decides what a read gives. `read` does the real one, and runs a getter on the proxy. */
export type OnRead = (key: PropertyKey, read: () => unknown) => unknown

/** Built-ins and other libraries' values have state that a proxy cannot reach. */
export function canWatch(value: unknown): value is object {
  if (!isObject(value)) return false
  const kind = kindOf(value)
  return kind === ARRAY || (isOrdinary(kind) && kind.name !== 'opaque')
}

/**
 * A proxy that tells of each read, and keeps writes to itself. Its target is empty, since the proxy
 * of a frozen object could give nothing but the real values.
 */
export function watched(real: object, onRead: OnRead, onList: () => void = () => {}): object {
  const written = new Map<PropertyKey, unknown>()
  const target = Array.isArray(real) ? [] : {}
  const proxy: object = new Proxy(target, {
    get: (_, key) =>
      written.has(key) ? written.get(key) : onRead(key, () => Reflect.get(real, key, proxy)),
    set: (_, key, value) => Boolean(written.set(key, value)),
    has: (_, key) => key in real,
    getPrototypeOf: () => Reflect.getPrototypeOf(real),
    ownKeys: () => (onList(), Reflect.ownKeys(real)),
    getOwnPropertyDescriptor(_, key) {
      const own = Reflect.getOwnPropertyDescriptor(real, key)
      if (Object.hasOwn(target, key)) return { ...own, writable: true }
      const get = (): unknown => Reflect.get(proxy, key)
      return own && { get, enumerable: own.enumerable, configurable: true }
    },
  })
  return proxy
}
