/**
 * Finds the properties that an accessor reads, by running it on a proxy. Unlike parsing its source,
 * this sees through getters and computed keys.
 */
import type { Get } from '../../field/data.js'
import { isObject, ownValueOf } from '../../internal/objects.js'
import { attempt } from '../../internal/refusal.js'
import { ARRAY, isOrdinary } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'

/**
 * Handles a property read on the proxy, and returns what the reader gets. Calling `read` reads the
 * real property, with the proxy as a getter's `this`.
 */
type OnRead = (key: PropertyKey, read: () => unknown) => unknown

/**
 * Whether a proxy can stand in for a value. Most built-ins, and other libraries' values, have
 * internal state that a proxy cannot reach.
 */
export function canProxy(value: unknown): value is object {
  if (!isObject(value)) return false
  const kind = kindOf(value)
  return kind === ARRAY || (isOrdinary(kind) && kind.name !== 'opaque')
}

/**
 * Returns a proxy that passes each read to `onRead`, and never writes to the real object. Its
 * target is empty, because a proxy whose target is frozen must return the target's real values.
 */
export function observingProxy(real: object, onRead: OnRead, onOwnKeys?: () => void): object {
  const written = new Map<PropertyKey, unknown>()
  const target = Array.isArray(real) ? [] : {}
  const proxy: object = new Proxy(target, {
    get: (_, key) =>
      written.has(key) ? written.get(key) : onRead(key, () => Reflect.get(real, key, proxy)),
    set: (_, key, value) => Boolean(written.set(key, value)),
    has: (_, key) => key in real,
    getPrototypeOf: () => Reflect.getPrototypeOf(real),
    ownKeys: () => (onOwnKeys?.(), Reflect.ownKeys(real)),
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
  /** The reads, in order. The read of a getter comes after the reads that the getter makes. */
  readonly reads: readonly Read[]
  /** The objects whose keys the accessor listed. */
  readonly enumerated: ReadonlySet<object>
  /** What the accessor returns for the real value. */
  readonly result: unknown
  /**
   * Whether the accessor threw, or returned an object that it was not seen to read, such as one
   * that it built. The error or that object may contain anything that the accessor read.
   */
  readonly isNew: boolean
  /**
   * `false` if the accessor may have used something that a proxy cannot see, such as `#private`
   * state.
   */
  readonly complete: boolean
}

/** Runs an accessor on a proxy to record its reads, and again on the real object for its result. */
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
        return canProxy(value) ? proxyOf(value) : value
      }
      const proxy = observingProxy(owner, onRead, () => enumerated.add(owner))
      proxies.set(owner, proxy)
      reals.set(proxy, owner)
    }
    return proxies.get(owner)!
  }
  // The array distinguishes a result of `undefined` from an error.
  const proxyOutcome = attempt(() => [get(proxyOf(root))])
  const realOutcome = attempt(() => [get(root)])
  const proxyResult = realOf(proxyOutcome?.[0])
  const result = realOutcome?.[0]
  const resultsMatch = Object.is(proxyResult, result) || (isObject(proxyResult) && isObject(result))
  const runsAgree = resultsMatch && !proxyOutcome === !realOutcome
  return {
    reads,
    enumerated,
    result,
    isNew: !realOutcome || (isObject(result) && !reads.some(read => read.value === result)),
    // A function in an own property, such as an arrow function, may be bound to the real object.
    // Its reads would bypass the proxy, so a trace that ends at one is incomplete.
    complete: runsAgree && proxyResult !== root && typeof reads.at(-1)?.value !== 'function',
  }
}

/** Whether a read returned something other than the value stored in an own property. */
export const isGetter = ({ owner, key, value }: Read): boolean =>
  !Object.is(ownValueOf(owner, key), value)
