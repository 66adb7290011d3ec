/** Effect 3 keeps a hash on the object that it hashes, and so throws for a frozen one. */
import { isObject } from '../internal/objects.js'
import { HASH_3, type Method } from '../internal/protocol.js'

const thawed = /* @__PURE__ */ new WeakMap<object, object>()

/** A copy that takes new properties. It is kept, as some objects hash by their identity. */
function thaw(value: unknown): unknown {
  if (!isObject(value) || !(HASH_3 in value)) return value
  if (!thawed.has(value)) {
    const copy = Object.create(value) as object
    thawed.set(value, copy)
    for (const [key, part] of Object.entries(value)) {
      Object.defineProperty(copy, key, { value: thaw(part), enumerable: true })
    }
  }
  return thawed.get(value)
}

const isWriteFault = (error: unknown): boolean =>
  error instanceof TypeError && /not extensible/.test(error.message)

/** Calls a hash method. Where even a copy will not do, the hash is a constant. */
export function callHashMethod(method: Method, value: object): unknown {
  try {
    return method.call(value)
  } catch (error) {
    if (!(HASH_3 in value) || !isWriteFault(error)) throw error
  }
  try {
    return (thaw(value) as { [HASH_3](): unknown })[HASH_3]()
  } catch (error) {
    if (!isWriteFault(error)) throw error
    return 0
  }
}
