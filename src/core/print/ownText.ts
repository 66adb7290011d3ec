/** Objects that have a `toString` of their own. */
import { ownValueOf } from '../internal/objects.js'
import { classOperationsOf } from '../internal/protocol.js'
import { attempt } from '../internal/refusal.js'
import { oneLine } from '../internal/text.js'

/** A user's function, which in JavaScript may return anything. */
export const asText = (text: unknown): string => oneLine(String(text))

export const ownText = (value: unknown): string =>
  asText((value as { toString(): unknown }).toString())

/** The object that has the `toString` of a value as its own property. */
const ownerOfToString = (value: object | null): object | null =>
  !value || Object.hasOwn(value, 'toString')
    ? value
    : ownerOfToString(Reflect.getPrototypeOf(value))

let isAsking = false

/** Whether `toString` gives a text such as `[object Object]`. If it calls eqby, it is not asked again. */
function givesDefaultText(value: object): boolean {
  if (isAsking) return false
  isAsking = true
  const text = attempt(() => ownText(value))
  isAsking = false
  return text === Object.prototype.toString.call(value)
}

/** Whether the object has a `toString` other than that of `Object`, in any realm. */
export function printsItself(value: object): boolean {
  const method: unknown = Reflect.get(value, 'toString')
  if (typeof method !== 'function' || method === Object.prototype.toString) return false
  const owner = ownerOfToString(value)
  if (!owner || owner === value || Reflect.getPrototypeOf(owner)) return true
  // A proxy may bind or wrap the method of `Object`, or supply one of its own. Only the text tells.
  return method !== Reflect.get(owner, 'toString') && !givesDefaultText(value)
}

/** Whether the object prints by a field list. The property is read as stored, since a proxy may bind it. */
export const hasOurToString = (value: object): boolean =>
  classOperationsOf(Reflect.get(value, 'toString')) !== undefined ||
  classOperationsOf(ownValueOf(ownerOfToString(value) ?? value, 'toString')) !== undefined
