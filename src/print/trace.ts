/** Finds what an accessor reads by running it, which sees through getters and computed keys. */
import type { Get } from '../field/data.js'
import { isObject, peek } from '../typeclass/objects.js'
import { canWatch, type OnRead, watched } from './watched.js'

export interface Read {
  readonly owner: object
  readonly key: PropertyKey
  readonly value: unknown
}

export interface Trace {
  readonly reads: readonly Read[]
  /** The objects whose keys it listed. */
  readonly listed: ReadonlySet<object>
  /** What it gives for the real value. */
  readonly result: unknown
  /** `false` if it got at something that a proxy cannot see, such as a `#private` field. */
  readonly complete: boolean
}

const THREW = /* @__PURE__ */ Symbol('threw')

function attempt(get: Get, value: unknown): unknown {
  try {
    return get(value)
  } catch {
    return THREW
  }
}

export function trace(get: Get, root: object): Trace {
  const reads: Read[] = []
  const listed = new Set<object>()
  const proxies = new Map<object, object>()
  function proxyOf(owner: object): object {
    if (!proxies.has(owner)) {
      const onRead: OnRead = (key, read) => {
        const value = realOf(read())
        if (typeof value !== 'function' || Object.hasOwn(owner, key))
          reads.push({ owner, key, value })
        return canWatch(value) ? proxyOf(value) : value
      }
      const proxy = watched(owner, onRead, () => listed.add(owner))
      proxies.set(owner, proxy)
      reals.set(proxy, owner)
    }
    return proxies.get(owner)!
  }
  const reals = new Map<unknown, object>()
  const realOf = (value: unknown): unknown => reals.get(value) ?? value
  const traced = realOf(attempt(get, proxyOf(root)))
  const result = attempt(get, root)
  const agrees = Object.is(traced, result) || (isObject(traced) && isObject(result))
  // An own function, such as an arrow, may be bound to the real object.
  const complete = agrees && traced !== root && typeof reads.at(-1)?.value !== 'function'
  return { reads, listed, result: result === THREW ? undefined : result, complete }
}

/** Whether the result is an object that the accessor made, and so may hold anything that it read. */
export const isMadeAnew = ({ reads, result }: Trace): boolean =>
  isObject(result) && !reads.some(read => read.value === result)

/** Whether the last thing that it read was a getter which read no property, and so has a source of its own. */
export function endsOnGetter({ reads }: Trace): boolean {
  const last = reads.at(-1)
  return last !== undefined && !Object.is(peek(last.owner, last.key), last.value)
}
