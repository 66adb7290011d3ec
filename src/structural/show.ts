import type { Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { showPrimitive } from '../typeclass/primitives.js'
import { guardShow } from '../walk/printing.js'
import { ownText, type Rules } from './Kind.js'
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

/** Prints any value by its kind, on one line. */
export const showByKind = (kindOf: Rules['kindOf']): Printer =>
  guardShow(value => {
    if (!isObject(value)) return showPrimitive
    const kind = kindOf(value)
    return kind.asksToString && printsItself(value) ? ownText : kind.show
  })

export const show: Printer = /* @__PURE__ */ showByKind(kindOf)
