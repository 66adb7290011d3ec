/** Objects that have a `toString` of their own. */
import { operationsBehind } from '../internal/protocol.js'
import { oneLine } from '../internal/text.js'

/** A user's function, which in JavaScript may return anything. */
export const asText = (text: unknown): string => oneLine(String(text))

export const ownText = (value: unknown): string =>
  asText((value as { toString(): unknown }).toString())

/** Whether the object has a `toString` other than that of `Object`, in any realm. */
export function printsItself(value: object): boolean {
  const method: unknown = Reflect.get(value, 'toString')
  if (typeof method !== 'function' || method === Object.prototype.toString) return false
  let root = value
  for (let next = Reflect.getPrototypeOf(root); next; next = Reflect.getPrototypeOf(root))
    root = next
  return root === value || method !== Reflect.get(root, 'toString')
}

export const hasOurToString = (value: object): boolean =>
  operationsBehind(Reflect.get(value, 'toString')) !== undefined
