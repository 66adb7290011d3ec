/** Detects and calls a custom `toString`, which is any but `Object.prototype.toString`. */
import { ownValueOf } from '../internal/objects.js'
import { classOperationsOf } from '../internal/protocol.js'
import { attempt } from '../internal/refusal.js'
import { oneLine } from '../internal/text.js'

/** Converts the result of a user's function, which in JavaScript may be anything, to one line. */
export const asText = (text: unknown): string => oneLine(String(text))

export const ownText = (value: unknown): string =>
  asText((value as { toString(): unknown }).toString())

/** Returns the object in the prototype chain that defines `toString`. */
const ownerOfToString = (value: object | null): object | null =>
  !value || Object.hasOwn(value, 'toString')
    ? value
    : ownerOfToString(Reflect.getPrototypeOf(value))

let isCheckingText = false

/**
 * Whether `toString` returns the default text, such as `[object Object]`. If that `toString` calls
 * eqby, the nested check returns `false` at once, which prevents infinite recursion.
 */
function returnsDefaultText(value: object): boolean {
  if (isCheckingText) return false
  isCheckingText = true
  const text = attempt(() => ownText(value))
  isCheckingText = false
  return text === Object.prototype.toString.call(value)
}

/** Whether the object has a `toString` other than that of `Object`, in any realm. */
export function hasCustomToString(value: object): boolean {
  const method: unknown = Reflect.get(value, 'toString')
  if (typeof method !== 'function' || method === Object.prototype.toString) return false
  const owner = ownerOfToString(value)
  // If `toString` is inherited from an object with no prototype, that object is taken to be the
  // `Object.prototype` of some realm. A `toString` from anywhere else is custom.
  if (!owner || owner === value || Reflect.getPrototypeOf(owner)) return true
  // A proxy may bind or wrap the default method, or supply its own. Only the text shows which.
  return method !== Reflect.get(owner, 'toString') && !returnsDefaultText(value)
}

/**
 * Whether the object's `toString` is one that eqby made for a class. The stored property is checked
 * too, because a proxy may return a bound copy.
 */
export const hasOurToString = (value: object): boolean =>
  classOperationsOf(Reflect.get(value, 'toString')) !== undefined ||
  classOperationsOf(ownValueOf(ownerOfToString(value) ?? value, 'toString')) !== undefined
