/** What the built-in objects stand for. */
import { tagOf } from './kind.js'
import type { Props } from './protocol.js'

/** The elements of a typed array, or the bytes of a buffer or a `DataView`. */
export function elementsOf(value: object): ArrayLike<unknown> {
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value as ArrayBuffer)
  if ('length' in value) return value as unknown as ArrayLike<unknown>
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
}

/** The primitive that a wrapper stands for. */
export const contentOf = (value: { toString(): string }): unknown =>
  /^(?:RegExp|URL)/.test(tagOf(value)) ? value.toString() : value.valueOf()

/** What counts in an error. Its stack does not. */
export function propsOfError(error: object): Props {
  const { name, message, cause, errors } = error as Props
  return { ...error, name, message, cause, errors, stack: undefined }
}

/** The class of an error: the name of a built-in one, to hold across realms, else the prototype. */
export function classOfError(error: object): string | object {
  const prototype = Reflect.getPrototypeOf(error)!
  const owner = prototype.constructor
  return String(owner).includes('[native code]') ? owner.name : prototype
}
