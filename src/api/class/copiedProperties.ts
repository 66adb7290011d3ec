/**
 * Works out the property descriptors of a copy. Frameworks keep an object's values in a separate
 * store, and the copy must not share that store with the original.
 */
import {
  ignoreRejection,
  getterOf,
  hasKey,
  isObject,
  isPlain,
  ownValueOf,
  type Props,
  sameClass,
} from '../../core/internal/objects.js'
import { HASH_3 } from '../../core/internal/protocol.js'
import { attempt } from '../../core/internal/refusal.js'

type Properties = PropertyDescriptorMap

const prototypeOf = Reflect.getPrototypeOf

/**
 * Whether a property is where a framework would put its state: it is not enumerable, and either has
 * a symbol key or shadows a getter of the class.
 */
const isHiddenProperty = (value: object, key: PropertyKey): boolean =>
  !hasKey(value, key) &&
  (typeof key === 'symbol' || getterOf(prototypeOf(value), key) !== undefined)

/**
 * Returns the object in a data property. It uses an ordinary read, so that behind a reactive proxy
 * the result is a proxy too, and can be compared with its owner.
 */
const dataAt = (object: object, key: PropertyKey): unknown =>
  isObject(ownValueOf(object, key)) ? attempt(() => (object as Props)[key]) : undefined

/**
 * Whether a framework manages the object: a hidden property holds the object itself, or something
 * that points directly back to it. A user's own back reference can do the latter too, so in that
 * case a getter must also be present.
 */
function isManaged(value: object, properties: Properties): boolean {
  const keys = Reflect.ownKeys(properties)
  return keys.some(key => {
    const link = isHiddenProperty(value, key) && dataAt(value, key)
    if (link === value) return true
    if (!isObject(link) || sameClass(link, value)) return false
    const hasGetter = typeof key === 'string' || keys.some(it => 'get' in properties[it]!)
    return hasGetter && Reflect.ownKeys(link).some(it => dataAt(link, it) === value)
  })
}

/**
 * Runs a getter on a throwaway copy, and records which keys it reads from `this`. The getter is
 * aborted at the first read that `mayRead` rejects.
 */
function traceGetter(
  value: object,
  getter: PropertyKey,
  mayRead: (key: PropertyKey) => boolean,
): { keys: PropertyKey[]; result: unknown } {
  const keys: PropertyKey[] = []
  const scratch = Object.create(
    prototypeOf(value),
    Object.getOwnPropertyDescriptors(value),
  ) as object
  const watched = new Proxy(scratch, {
    get(target, key, receiver): unknown {
      keys.push(key)
      if (!mayRead(key)) throw new Error('eqby: copy only looked at what this getter reads.')
      return Reflect.get(target, key, receiver)
    },
  })
  const result = attempt((): unknown => Reflect.get(scratch, getter, watched))
  ignoreRejection(result)
  return { keys, result }
}

/**
 * Finds where a getter stores its value. Returns the hidden symbol keys of its stores, an empty
 * array if it uses a closure, or `undefined` if it reads ordinary properties. A spread would not
 * run a non-enumerable getter, so such a getter is aborted when it reads an ordinary property.
 */
function storesOf(value: Props, getter: PropertyKey): PropertyKey[] | undefined {
  const isStore = (key: PropertyKey): boolean =>
    typeof key === 'symbol' && !hasKey(value, key) && isObject(ownValueOf(value, key))
  const { keys, result } = traceGetter(value, getter, key => hasKey(value, getter) || isStore(key))
  const stores = keys.filter(key => isStore(key) && value[key] !== result)
  return keys.length === 0 || stores.length > 0 ? stores : undefined
}

export function copiedProperties(value: Props): Properties {
  const properties: Properties = Object.getOwnPropertyDescriptors(value)
  const keys = Reflect.ownKeys(properties)
  const managed = isManaged(value, properties)
  const dropped: PropertyKey[] = managed ? keys.filter(key => isHiddenProperty(value, key)) : []
  for (const key of keys) {
    const property = properties[key]!
    const { enumerable, configurable } = property
    // Read the value as a spread does, because a proxy may return something other than its
    // descriptor holds.
    if (enumerable && 'value' in property) property.value = value[key]
    if (!property.get || dropped.includes(key)) continue
    const stores = managed ? [] : property.set && storesOf(value, key)
    if (!stores) continue
    dropped.push(...stores)
    // A hidden getter that shadows a member of the class is dropped, so that the class's member
    // applies.
    if (!enumerable && key in (prototypeOf(value) ?? {})) dropped.push(key)
    else properties[key] = { value: value[key], enumerable, configurable, writable: true }
  }
  // Effect 3 caches its hash on the object, and that hash would be wrong for the copy.
  if (!isPlain(value) && !hasKey(value, HASH_3)) dropped.push(HASH_3)
  for (const key of dropped) delete properties[key]
  return properties
}
