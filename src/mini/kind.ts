/** Finds the kind of an object, and refuses objects that only `eqby` supports. */
import { hasKey, isPlain, type Props } from '../core/internal/objects.js'

export type Kind = 'array' | 'record' | 'date' | 'set' | 'map' | 'selfEquating'

/** An object that has its own `equals` method. */
export interface SelfEquating {
  readonly equals: (other: unknown) => unknown
  readonly hashCode?: () => unknown
  readonly compareTo?: (other: unknown) => number
}

const classNameOf = (value: unknown): string =>
  (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'Object'

export function refuse(value: unknown, name = classNameOf(value)): never {
  throw new TypeError(
    `eqby/mini cannot compare this ${name}. Give the field a using, or import from eqby.`,
  )
}

export const hasHashCode = (value: object): boolean =>
  typeof (value as Props).hashCode === 'function'

/**
 * A plain object must have `hashCode` too. Without it, `equals` is just data, as it is in an `Eq`.
 */
const isSelfEquating = (value: object): boolean =>
  typeof (value as Props).equals === 'function' &&
  (!isPlain(value) || (hasKey(value, 'equals') && hasHashCode(value)))

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'array'
  // A React element looks like a record, and a Buffer has an `equals`, but `eqby` has special rules
  // for both. React components and contexts also have `$$typeof`, but only an element has `props`.
  if (typeof (value as Props).$$typeof === 'symbol')
    refuse(value, 'props' in value ? 'React element' : 'React object')
  if (ArrayBuffer.isView(value)) refuse(value)
  if (isSelfEquating(value)) return 'selfEquating'
  if (isPlain(value)) return 'record'
  if (value instanceof Date) return 'date'
  if (value instanceof Set) return 'set'
  if (value instanceof Map) return 'map'
  return refuse(value)
}
