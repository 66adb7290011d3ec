import { check, OBJECT } from '../../core/internal/check.js'
import { classNameOf } from '../../core/internal/classes.js'
import { hasKey, type Props, tagOf } from '../../core/internal/objects.js'
import { HAS_WITH } from '../../core/internal/shared.js'
import { isOrdinary, OPAQUE_BUILT_IN } from '../../core/kind/Kind.js'
import { kindOf } from '../../core/kind/kindOf.js'
import { copiedProperties } from './copiedProperties.js'
import { privatesOf } from './privateState.js'

function checkCopyable(value: object): void {
  const name = (): string => classNameOf(value) ?? 'the object'
  const kind = kindOf(value)
  if (privatesOf(Reflect.getPrototypeOf(value)) !== 'none') {
    throw new TypeError(
      `copy: ${name()} has #private members, which only its constructor can make. Give the class a method that calls it.`,
    )
  }
  const isOpen = kind !== OPAQUE_BUILT_IN && !['Date', 'Error', 'Map', 'Set'].includes(tagOf(value))
  if (isOrdinary(kind) && isOpen) return
  throw new TypeError(
    `copy: the state of ${name()} is not in its properties. Give a plain object or a case class.`,
  )
}

/** Whether assignment makes the same copy as defining the properties, which is much slower. */
function canAssign(result: object, value: object, changes: object, isFrozen: boolean): boolean {
  const hasDefaultFlags = (key: PropertyKey): boolean => {
    const { enumerable, writable, configurable } = Reflect.getOwnPropertyDescriptor(value, key)!
    // A getter has no `writable`. The copy of a frozen object gets the same flags when it is frozen
    // too.
    return enumerable! && (isFrozen ? writable === false : writable! && configurable!)
  }
  const isNotInherited = (key: PropertyKey): boolean => !(key in result)
  return (
    keysOf(value).every(key => hasDefaultFlags(key) && isNotInherited(key)) &&
    keysOf(changes).every(isNotInherited)
  )
}

/** Returns the same keys as `Reflect.ownKeys`, which takes twice as long in V8. */
function keysOf(it: object): PropertyKey[] {
  const names = Object.getOwnPropertyNames(it)
  const symbols = Object.getOwnPropertySymbols(it)
  return symbols.length > 0 ? [...names, ...symbols] : names
}

/**
 * Returns the property descriptors of the copy. This is the slow path, which works for any object.
 */
function changedProperties(value: object, changes: object): PropertyDescriptorMap {
  const properties = copiedProperties(value as Props)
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
  return properties
}

/**
 * Returns an object of the same class with some properties changed, frozen if the original is. The
 * constructor does not run. For a `Value` or a `Data`, it calls `with` instead.
 *
 * @example
 * import { copy } from 'eqby'
 *
 * class Point { constructor(readonly x: number, readonly y: number) {} }
 * copy(new Point(1, 2), { x: 5 }) // => new Point(5, 2)
 */
export function copy<A extends object, Key extends keyof A = keyof A>(
  value: A,
  // `Pick` is for `copy(this, …)`, where the compiler cannot resolve `Partial`.
  changes: Pick<A, Key> | NoInfer<Partial<A>>,
): A {
  check('copy', 'the first argument', value, OBJECT)
  check('copy', 'the changes', changes, OBJECT)
  if (HAS_WITH in value) return (value as unknown as { with(changes: object): A }).with(changes)
  checkCopyable(value)
  const result = Object.create(Reflect.getPrototypeOf(value)) as A
  const isFrozen = Object.isFrozen(value)
  if (canAssign(result, value, changes, isFrozen)) Object.assign(result, value, changes)
  else Object.defineProperties(result, changedProperties(value, changes))
  return isFrozen ? Object.freeze(result) : result
}
