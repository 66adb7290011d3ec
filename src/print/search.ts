/** Looks through all that someone who is handed an object could get at. */
import { ARRAY, isOrdinary, MAP, SET } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import { isObject, peek } from '../typeclass/objects.js'
import { notes } from './marks.js'
import { markDeclared } from './secrets.js'

/** The values directly inside an object. Getters are not run. */
export function valuesIn(object: object): Iterable<unknown> {
  const kind = kindOf(object)
  if (kind === ARRAY || kind === SET || kind === MAP) return object as Iterable<unknown>
  if (kind.contentOf) return [kind.contentOf(object as never)]
  return isOrdinary(kind) ? Reflect.ownKeys(object).map(key => peek(object, key)) : []
}

/** Whether a value, or anything inside it, passes the test. */
export function contains(root: unknown, test: (value: unknown) => boolean): boolean {
  // A set sees what is added while it is iterated, and each object only once.
  const found = new Set([root])
  for (const value of found) {
    if (test(value)) return true
    if (isObject(value)) for (const part of valuesIn(value)) found.add(part)
  }
  return false
}

/** Whether there is a secret anywhere inside. `undefined` if that takes more than `most` values. */
export function holdsSecret(root: unknown, most = Infinity): boolean | undefined {
  if (!isObject(root)) return false
  const known = notes()
  const found = new Set([root])
  for (const object of found) {
    if (known.clean.has(object)) continue
    markDeclared(object)
    if (known.marks.has(object)) return true
    for (const part of valuesIn(object)) {
      if (--most < 0) return undefined
      if (isObject(part)) found.add(part)
    }
  }
  for (const object of found) known.clean.add(object)
  return false
}
