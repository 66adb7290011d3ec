/** Finds what an accessor reads by running it on a proxy, which sees through getters and computed keys. */
import type { Get } from '../../field/data.js'
import { isObject, ownValueOf } from '../../internal/objects.js'
import { attempt } from '../../internal/refusal.js'
import { ARRAY, isOrdinary } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'

/** Decides what a read gives. `read` does the real one, and runs a getter on the proxy. */
type OnRead = (key: PropertyKey, read: () => unknown) => unknown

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
export function watched(real: object, onRead: OnRead, onList?: () => void): object {
  const written = new Map<PropertyKey, unknown>()
  const target = Array.isArray(real) ? [] : {}
  const proxy: object = new Proxy(target, {
    get: (_, key) =>
      written.has(key) ? written.get(key) : onRead(key, () => Reflect.get(real, key, proxy)),
    set: (_, key, value) => Boolean(written.set(key, value)),
    has: (_, key) => key in real,
    getPrototypeOf: () => Reflect.getPrototypeOf(real),
    ownKeys: () => (onList?.(), Reflect.ownKeys(real)),
    getOwnPropertyDescriptor(_, key) {
      const own = Reflect.getOwnPropertyDescriptor(real, key)
      if (Object.hasOwn(target, key)) return { ...own, writable: true }
      const get = (): unknown => Reflect.get(proxy, key)
      return own && { get, enumerable: own.enumerable, configurable: true }
    },
  })
  return proxy
}

export interface Read {
  readonly owner: object
  readonly key: PropertyKey
  readonly value: unknown
}

export interface Trace {
  /** A getter comes after what it reads. */
  readonly reads: readonly Read[]
  /** The objects whose keys it listed. */
  readonly enumerated: ReadonlySet<object>
  /** What it gives for the real value. */
  readonly result: unknown
  /** Whether that is an object which it made, or it threw. Either may involve anything that it read. */
  readonly isNew: boolean
  /** `false` if it got at something that a proxy cannot see, such as a `#private` field. */
  readonly complete: boolean
}

export function trace(get: Get, root: object): Trace {
  const reads: Read[] = []
  const enumerated = new Set<object>()
  const proxies = new Map<object, object>()
  const reals = new Map<unknown, object>()
  const realOf = (value: unknown): unknown => reals.get(value) ?? value
  function proxyOf(owner: object): object {
    if (!proxies.has(owner)) {
      const onRead: OnRead = (key, read) => {
        const value = realOf(read())
        const isMethod = typeof value === 'function' && !Object.hasOwn(owner, key)
        if (!isMethod) reads.push({ owner, key, value })
        return canWatch(value) ? proxyOf(value) : value
      }
      const proxy = watched(owner, onRead, () => enumerated.add(owner))
      proxies.set(owner, proxy)
      reals.set(proxy, owner)
    }
    return proxies.get(owner)!
  }
  // The array tells a result of `undefined` from an error.
  const onProxy = attempt(() => [get(proxyOf(root))])
  const onRoot = attempt(() => [get(root)])
  const traced = realOf(onProxy?.[0])
  const result = onRoot?.[0]
  const isAlike = Object.is(traced, result) || (isObject(traced) && isObject(result))
  const agrees = isAlike && !onProxy === !onRoot
  return {
    reads,
    enumerated,
    result,
    isNew: !onRoot || (isObject(result) && !reads.some(read => read.value === result)),
    // An own function, such as an arrow, may be bound to the real object.
    complete: agrees && traced !== root && typeof reads.at(-1)?.value !== 'function',
  }
}

export const isGetter = ({ owner, key, value }: Read): boolean =>
  !Object.is(ownValueOf(owner, key), value)
