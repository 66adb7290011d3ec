/** The kinds of object. Equality, hash, order, printing and diffs all sort values here. */
import { equalsKeyOf, KEYED_BY, type Props } from './protocol.js'

// Objects of different kinds are ordered by these numbers.
export const ARRAY = 0
/** A typed array, a `DataView` or an `ArrayBuffer`. */
export const BINARY = 1
export const RECORD = 2
export const SET = 3
export const MAP = 4
/** A built-in that stands for its content: a date, a URL, a boxed primitive. */
export const WRAPPER = 5
export const ERROR = 6
/** An object with an equality method. */
export const CUSTOM = 7
export const INSTANCE = 8
/** An instance with no visible state. */
export const OPAQUE = 9

export type Kind = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

/** By tag, which holds across realms: the kind, and a property that an impostor would lack. */
const BUILT_INS: Readonly<Record<string, readonly [Kind, string]>> = {
  ArrayBuffer: [BINARY, 'byteLength'],
  SharedArrayBuffer: [BINARY, 'byteLength'],
  Set: [SET, 'has'],
  Map: [MAP, 'get'],
  Date: [WRAPPER, 'getTime'],
  RegExp: [WRAPPER, 'source'],
  URL: [WRAPPER, 'href'],
  URLSearchParams: [WRAPPER, 'get'],
  Number: [WRAPPER, 'toFixed'],
  String: [WRAPPER, 'length'],
  Boolean: [WRAPPER, 'valueOf'],
  BigInt: [WRAPPER, 'valueOf'],
  Symbol: [WRAPPER, 'valueOf'],
  Error: [ERROR, 'message'],
  DOMException: [ERROR, 'message'],
}

export function tagOf(value: object): string {
  // A subclass may have a tag of its own.
  if (value instanceof Date) return 'Date'
  if (value instanceof Map) return 'Map'
  if (value instanceof Set) return 'Set'
  if (value instanceof Error) return 'Error'
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** Whether an object is of no class: its prototype is null, or `Object.prototype` of any realm. */
export function isPlain(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value)
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Reflect.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0)
  )
}

function kindOfInstance(value: object): Kind {
  // Before `equals`, which a Buffer has, so that a Buffer is a Uint8Array like any other.
  if (ArrayBuffer.isView(value)) return BINARY
  if (equalsKeyOf(value as Props, false) !== undefined) return CUSTOM
  if (KEYED_BY in value) return 'get' in value ? MAP : SET
  const builtIn = BUILT_INS[tagOf(value)]
  if (builtIn && builtIn[1] in value) return builtIn[0]
  return Object.keys(value).length > 0 ? INSTANCE : OPAQUE
}

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return ARRAY
  if (!isPlain(value)) return kindOfInstance(value)
  return equalsKeyOf(value as Props, true) === undefined ? RECORD : CUSTOM
}
