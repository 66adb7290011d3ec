/** The properties of a copy. None may lead to the place where the original keeps its values. */
import {
  dropPromise,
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

/** Where a framework puts its own state: out of sight, under a symbol or over a getter of the class. */
const isTuckedAway = (value: object, key: PropertyKey): boolean =>
  !hasKey(value, key) &&
  (typeof key === 'symbol' || getterOf(prototypeOf(value), key) !== undefined)

/** Read as a program would, since behind a reactive proxy the two are proxies too. */
const dataAt = (object: object, key: PropertyKey): unknown =>
  isObject(ownValueOf(object, key)) ? attempt(() => (object as Props)[key]) : undefined

/**
 * Whether a framework manages the object: a property that is tucked away is the object, or points
 * straight at it. A link of the user's does that too, so it takes a getter to tell them apart.
 */
function isManaged(value: object, properties: Properties): boolean {
  const keys = Reflect.ownKeys(properties)
  return keys.some(key => {
    const link = isTuckedAway(value, key) && dataAt(value, key)
    if (link === value) return true
    if (!isObject(link) || sameClass(link, value)) return false
    const hasGetter = typeof key === 'string' || keys.some(it => 'get' in properties[it]!)
    return hasGetter && Reflect.ownKeys(link).some(it => dataAt(link, it) === value)
  })
}

/**
 * Runs a getter on a throwaway copy, and notes what it reads from `this`. A read that `mayRead` does
 * not allow stops it.
 */
function watch(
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
  dropPromise(result)
  return { keys, result }
}

/**
 * If a getter keeps its value outside the properties: the hidden symbols under which it does, or none
 * for a closure. A spread runs no hidden getter, so one that reads a property is stopped there.
 */
function storesOf(value: Props, getter: PropertyKey): PropertyKey[] | undefined {
  const isStore = (key: PropertyKey): boolean =>
    typeof key === 'symbol' && !hasKey(value, key) && isObject(ownValueOf(value, key))
  const { keys, result } = watch(value, getter, key => hasKey(value, getter) || isStore(key))
  const stores = keys.filter(key => isStore(key) && value[key] !== result)
  return keys.length === 0 || stores.length > 0 ? stores : undefined
}

export function copiedProperties(value: Props): Properties {
  const properties: Properties = Object.getOwnPropertyDescriptors(value)
  const keys = Reflect.ownKeys(properties)
  const managed = isManaged(value, properties)
  const dropped: PropertyKey[] = managed ? keys.filter(key => isTuckedAway(value, key)) : []
  for (const key of keys) {
    const property = properties[key]!
    const { enumerable, configurable } = property
    // As a spread does: a proxy may give something else than its descriptor holds.
    if (enumerable && 'value' in property) property.value = value[key]
    if (!property.get || dropped.includes(key)) continue
    const stores = managed ? [] : property.set && storesOf(value, key)
    if (!stores) continue
    dropped.push(...stores)
    // One that stands in for a getter of the class gives way to it.
    if (!enumerable && key in (prototypeOf(value) ?? {})) dropped.push(key)
    else properties[key] = { value: value[key], enumerable, configurable, writable: true }
  }
  // Effect 3 keeps its hash on the object.
  if (!isPlain(value) && !hasKey(value, HASH_3)) dropped.push(HASH_3)
  for (const key of dropped) delete properties[key]
  return properties
}
