import type { Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { showPrimitive } from '../typeclass/primitives.js'
import { oneLine } from '../typeclass/text.js'
import { guardShow } from '../walk/printing.js'
import { kindOf } from './kindOf.js'

/** Whether the object has a `toString` other than that of `Object`, in any realm. */
export function printsItself(value: object): boolean {
  const method: unknown = Reflect.get(value, 'toString')
  if (typeof method !== 'function' || method === Object.prototype.toString) return false
  let root = value
  for (let next = Reflect.getPrototypeOf(root); next; next = Reflect.getPrototypeOf(root))
    root = next
  return root === value || method !== Reflect.get(root, 'toString')
}

const showItself = (value: { toString(): unknown }): string => oneLine(String(value.toString()))

/** The default way to print a value. It always gives one line. */
export const show: Printer = /* @__PURE__ */ guardShow(value => {
  if (!isObject(value)) return showPrimitive
  const kind = kindOf(value)
  return kind.asksToString && printsItself(value) ? showItself : kind.show
})
