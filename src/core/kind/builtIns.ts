/** Recognizes the built-in types by their tag, which works across realms. */
import { isNative } from '../internal/classes.js'
import { ownValueOf, type Props, tagOf } from '../internal/objects.js'
import { BINARY, DATE, ERROR, kindWithKey, type Kind, MAP, SET } from './Kind.js'

/** A kind, and a property that tells the real built-in from an object that only has its tag. */
type BuiltInType = readonly [property: string, kind: Kind]

const text = (tag: string, property: string): BuiltInType => [
  property,
  kindWithKey<Error>('text', tag, it => it.toString()),
]

const box = (tag: string, property: string): BuiltInType => [
  property,
  kindWithKey<object>('box', tag, it => it.valueOf()),
]

const BY_TAG: Readonly<Record<string, BuiltInType>> = {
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
  const builtIn = ownValueOf(BY_TAG, tagOf(value)) as BuiltInType | undefined
  return builtIn && builtIn[0] in value ? builtIn[1] : undefined
}

export type Binary = ArrayBufferView | ArrayBufferLike
export type Elements = ArrayBufferView & ArrayLike<unknown>

/** The elements of a typed array, or the bytes of a buffer or a `DataView`. */
export function elementsOf(value: Binary): Elements {
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value)
  if ('length' in value) return value as Elements
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
}

/** The properties by which an error is compared. The stack is left out. */
export function propsOfError(error: Error): Props {
  const { name, message, cause, errors } = error as unknown as Props
  // A SuppressedError has these two as non-enumerable properties.
  const hidden = { error: ownValueOf(error, 'error'), suppressed: ownValueOf(error, 'suppressed') }
  return { ...hidden, ...error, name, message, cause, errors, stack: undefined }
}

/**
 * Identifies an error's class by its prototype, or by name if it is built in, to work across
 * realms.
 */
export function classOfError(error: Error): object | string {
  const prototype = Reflect.getPrototypeOf(error)!
  return isNative(prototype.constructor) ? prototype.constructor.name : prototype
}
