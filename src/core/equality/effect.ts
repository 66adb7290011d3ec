/**
 * Works around Effect 3, which caches a hash on the object itself and so throws for a frozen one.
 */
import { isObject } from '../internal/objects.js'
import { HASH_3, type Method } from '../internal/protocol.js'

const copies = /* @__PURE__ */ new WeakMap<object, object>()

/**
 * Returns a copy that accepts new properties. The copy is cached, because some objects hash by
 * their identity, and a new copy would then get a new hash.
 */
function extensibleCopyOf(value: unknown): unknown {
  if (!isObject(value) || !(HASH_3 in value)) return value
  if (!copies.has(value)) {
    const copy = Object.create(value) as object
    copies.set(value, copy)
    for (const [key, part] of Object.entries(value)) {
      Object.defineProperty(copy, key, { value: extensibleCopyOf(part), enumerable: true })
    }
  }
  return copies.get(value)
}

const isNotExtensibleError = (error: unknown): boolean =>
  error instanceof TypeError && /not extensible/.test(error.message)

/**
 * Calls a hash method, and retries on a copy if Effect throws because the object is frozen. If the
 * retry fails for the same reason, the hash is 0.
 */
export function callHashMethod(method: Method, value: object): unknown {
  try {
    return method.call(value)
  } catch (error) {
    if (!(HASH_3 in value) || !isNotExtensibleError(error)) throw error
  }
  try {
    return (extensibleCopyOf(value) as { [HASH_3](): unknown })[HASH_3]()
  } catch (error) {
    if (!isNotExtensibleError(error)) throw error
    return 0
  }
}
