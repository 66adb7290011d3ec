/** The built-ins, by their tag, which holds across realms. */
import { isNative } from '../internal/classes.js'
import { ownValueOf, type Props, tagOf } from '../internal/objects.js'
import { BINARY, DATE, ERROR, kindWithKey, type Kind, MAP, SET } from './Kind.js'

/** A property that an impostor with the tag would lack, and the kind. */
type Row = readonly [property: string, kind: Kind]

const text = (tag: string, property: string): Row => [
  property,
  kindWithKey<Error>('text', tag, it => it.toString()),
]

const box = (tag: string, property: string): Row => [
  property,
  kindWithKey<object>('box', tag, it => it.valueOf()),
]

const BY_TAG: Readonly<Record<string, Row>> = {
  ArrayBuffer: ['byteLength', BINARY],
  SharedArrayBuffer: ['byteLength', BINARY],
  Set: ['has', SET],
  Map: ['get', MAP],
  Error: ['message', ERROR],
  DOMException: ['message', ERROR],
  Date: ['getTime', DATE],
  RegExp: /* @__PURE__ */ text('RegExp', 'source'),
  URL: /* @__PURE__ */ text('URL', 'href'),
  URLSearchParams: /* @__PURE__ */ text('URLSearchParams', 'get'),
  Number: /* @__PURE__ */ box('Number', 'toFixed'),
  String: /* @__PURE__ */ box('String', 'length'),
  Boolean: /* @__PURE__ */ box('Boolean', 'valueOf'),
  BigInt: /* @__PURE__ */ box('BigInt', 'valueOf'),
  Symbol: /* @__PURE__ */ box('Symbol', 'valueOf'),
}

export function builtInKindOf(value: object): Kind | undefined {
  const row = ownValueOf(BY_TAG, tagOf(value)) as Row | undefined
  return row && row[0] in value ? row[1] : undefined
}

export type Binary = ArrayBufferView | ArrayBufferLike
export type Elements = ArrayBufferView & ArrayLike<unknown>

/** The elements of a typed array, or the bytes of a buffer or a `DataView`. */
export function elementsOf(value: Binary): Elements {
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value)
  if ('length' in value) return value as Elements
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
}

/** What counts in an error. Its stack does not. */
export function propsOfError(error: Error): Props {
  const { name, message, cause, errors } = error as unknown as Props
  // A SuppressedError has these two, and does not list them.
  const hidden = { error: ownValueOf(error, 'error'), suppressed: ownValueOf(error, 'suppressed') }
  return { ...hidden, ...error, name, message, cause, errors, stack: undefined }
}

/** The prototype of an error. A built-in class goes by its name alone, to hold across realms. */
export function classOfError(error: Error): object | string {
  const prototype = Reflect.getPrototypeOf(error)!
  return isNative(prototype.constructor) ? prototype.constructor.name : prototype
}
