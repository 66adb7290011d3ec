/**
 * Finds what a key function reads from an item, so that a report can withhold a key that would
 * reveal a secret or an unlisted property.
 */
import type { Get } from '../../core/field/data.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import { valuesIn } from '../../core/kind/contents.js'
import { canProxy, type Read, trace } from '../../core/print/secrets/index.js'

export interface KeyTrace {
  /** The value of each property that the function read. */
  readonly valuesRead: readonly unknown[]
  /**
   * Whether the function listed the properties of an object, as a spread or `Object.values` does.
   */
  readonly enumerates: boolean
  /**
   * `false` if the function may have read something that the trace cannot see, such as a `#private`
   * field or the contents of a `Map`.
   */
  readonly isComplete: boolean
}

/**
 * Whether a read may have led to other reads that were not traced. The tracing proxy cannot see
 * into a collection such as a `Map`, or tell how a getter made a new object.
 */
function hidesReads({ owner, key, value }: Read): boolean {
  if (!isObject(value)) return false
  if (canProxy(value)) return (owner as Props)[key] !== value
  return valuesIn(value)[Symbol.iterator]().next().done !== true
}

export function traceKey(keyOf: Get, item: unknown): KeyTrace {
  if (!canProxy(item)) {
    return { valuesRead: [], enumerates: false, isComplete: [...valuesIn(item)].length === 0 }
  }
  const { reads, enumerated, complete } = trace(keyOf, item)
  return {
    valuesRead: reads.map(read => read.value),
    enumerates: enumerated.size > 0,
    isComplete: complete && !reads.some(hidesReads),
  }
}
