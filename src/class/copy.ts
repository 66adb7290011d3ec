import { check, OBJECT } from '../internal/check.js'
import { classNameOf } from '../internal/classes.js'
import { hasKey, isObject, isPlain, peek, type Props, tagOf } from '../internal/objects.js'
import { HAS_WITH, HASH_3 } from '../internal/protocol.js'
import { isOrdinary, SEALED } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import { privatesOf } from './privateState.js'

function checkCopyable(value: object): void {
  const name = classNameOf(value) ?? 'the object'
  const kind = kindOf(value)
  if (privatesOf(Reflect.getPrototypeOf(value)) !== 'none') {
    throw new TypeError(
      `copy: ${name} has #private members, which only its constructor can make. Give the class a method that calls it.`,
    )
  }
  const isOpen = kind !== SEALED && !['Date', 'Error', 'Map', 'Set'].includes(tagOf(value))
  if (isOrdinary(kind) && isOpen) return
  throw new TypeError(
    `copy: the state of ${name} is not in its properties. Give a plain object or a case class.`,
  )
}

/** Runs a getter on a throwaway copy, and notes the properties that it reads from `this`. */
function watch(value: object, getter: PropertyKey): { keys: PropertyKey[]; result?: unknown } {
  const keys: PropertyKey[] = []
  const properties = Object.getOwnPropertyDescriptors(value)
  const scratch = Object.create(Reflect.getPrototypeOf(value), properties) as object
  const watched = new Proxy(scratch, {
    get(target, key, receiver): unknown {
      keys.push(key)
      return Reflect.get(target, key, receiver)
    },
  })
  try {
    return { keys, result: Reflect.get(scratch, getter, watched) }
  } catch {
    return { keys }
  }
}

/**
 * The properties of a copy. A getter and setter that keep their value outside the properties, in a
 * closure or inside a store under a hidden symbol, would share it with the original. So the copy
 * gets the value, and not the store.
 */
function propertiesOf(value: Props): PropertyDescriptorMap {
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(value)
  const isStore = (key: PropertyKey): boolean =>
    typeof key === 'symbol' && !hasKey(value, key) && isObject(peek(value, key))
  const dropped: PropertyKey[] = []
  for (const key of Reflect.ownKeys(properties)) {
    const property = properties[key]!
    const { enumerable, configurable } = property
    // As a spread does: a proxy may give something else than its descriptor holds.
    if (enumerable && 'value' in property) property.value = value[key]
    if (!property.get || !property.set) continue
    const { keys, result } = watch(value, key)
    const stores = keys.filter(it => isStore(it) && value[it] !== result)
    if (keys.length > 0 && stores.length === 0) continue
    dropped.push(...stores)
    // One that stands in for a getter of the class gives way to it.
    if (!enumerable && key in (Reflect.getPrototypeOf(value) ?? {})) dropped.push(key)
    else properties[key] = { value: value[key], enumerable, configurable, writable: true }
  }
  // Effect 3 keeps its hash on the object.
  if (!isPlain(value) && !hasKey(value, HASH_3)) dropped.push(HASH_3)
  for (const key of dropped) delete properties[key]
  return properties
}

/**
 * An object of the same class with some properties changed, frozen if the original is. The
 * constructor does not run. On a `Value` or a `Data` it is `with`.
 *
 * @example
 * copy(new Point(1, 2), { x: 5 }) // Point(x = 5, y = 2)
 */
export function copy<A extends object, Key extends keyof A = keyof A>(
  value: A,
  // `Pick` is for `copy(this, …)`, where the compiler cannot work `Partial` out.
  changes: Pick<A, Key> | NoInfer<Partial<A>>,
): A {
  check('copy', 'the first argument', value, OBJECT)
  check('copy', 'the changes', changes, OBJECT)
  if (HAS_WITH in value) return (value as unknown as { with(changes: object): A }).with(changes)
  checkCopyable(value)
  const properties = propertiesOf(value as Props)
  const result = Object.create(Reflect.getPrototypeOf(value)) as A
  for (const key of Reflect.ownKeys(changes)) {
    if (!hasKey(changes, key)) continue
    const old = Object.hasOwn(properties, key) ? properties[key] : undefined
    if (!old && key in value && !(key in Object.prototype)) {
      throw new TypeError(
        `copy: "${String(key)}" is a getter or a method of the class, not a property.`,
      )
    }
    const { enumerable = true, configurable = true, writable = true } = old ?? {}
    const changed = { value: (changes as Props)[key], enumerable, configurable, writable }
    Object.defineProperty(properties, key, { value: changed, enumerable: true })
  }
  Object.defineProperties(result, properties)
  return Object.isFrozen(value) ? Object.freeze(result) : result
}
