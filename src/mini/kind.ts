/** What an object is, and the error for one that only `eqby` knows. */
import { hasKey, isPlain, type Props } from '../internal/objects.js'

export type Kind = 'array' | 'record' | 'date' | 'set' | 'map' | 'selfEquating'

/** An object that says for itself what it equals. */
export interface SelfEquating {
  readonly equals: (other: unknown) => unknown
  readonly hashCode?: () => unknown
  readonly compareTo?: (other: unknown) => number
}

export function refuse(value: unknown): never {
  const name = Reflect.getPrototypeOf(Object(value) as object)?.constructor?.name || 'Object'
  throw new TypeError(
    `eqby/mini cannot compare this ${name}. Give the field a using, or import from eqby.`,
  )
}

export const hasHashCode = (value: object): boolean =>
  typeof (value as Props).hashCode === 'function'

/** In a plain object, `equals` needs `hashCode`: alone it is data, as in an `Eq`. */
const isSelfEquating = (value: object): boolean =>
  typeof (value as Props).equals === 'function' &&
  (!isPlain(value) || (hasKey(value, 'equals') && hasHashCode(value)))

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'array'
  // A React element looks like a record, and a Buffer has an `equals`. `eqby` goes by neither.
  if (typeof (value as Props).$$typeof === 'symbol' || ArrayBuffer.isView(value)) refuse(value)
  if (isSelfEquating(value)) return 'selfEquating'
  if (isPlain(value)) return 'record'
  if (value instanceof Date) return 'date'
  if (value instanceof Set) return 'set'
  if (value instanceof Map) return 'map'
  return refuse(value)
}
