/** The names of classes, a fixed order among classes, and the detection of built-in ones. */
import { natural, type Ordering } from '../typeclass/instances.js'
import { identityOf } from './identity.js'
import { isPlain, ownValueOf, type Props } from './objects.js'
import { sharedAs } from './shared.js'

/**
 * A class, even an abstract one or one with a private constructor.
 *
 * @example
 * import type { ClassOf } from 'eqby'
 *
 * abstract class Animal {}
 * const Base: ClassOf<Animal> = Animal
 * Base.name // => 'Animal'
 */
export interface ClassOf<A> {
  readonly prototype: A
  readonly name: string
}

function nameOfPrototype(prototype: object): string {
  const owner: unknown = prototype.constructor
  return typeof owner === 'function' && typeof owner.name === 'string' ? owner.name : ''
}

/** The name of an object's class, unless it is plain or its class has none. */
export const classNameOf = (value: object): string | undefined =>
  isPlain(value) ? undefined : nameOfPrototype(Reflect.getPrototypeOf(value)!) || undefined

const sortKeys = /* @__PURE__ */ sharedAs('sortKeys', /* @__PURE__ */ new WeakMap<object, string>())

/**
 * Classes sort by name, so that the order is the same in every run. Classes with the same name sort
 * by their identity numbers, which are assigned when they are first seen.
 */
function sortKeyOf(key: object, prototype: object): string {
  if (!sortKeys.has(key)) sortKeys.set(key, `${nameOfPrototype(prototype)} ${identityOf(key)}`)
  return sortKeys.get(key)!
}

export const sortKeyOfPrototype = (prototype: object): string => sortKeyOf(prototype, prototype)

export const sortKeyOfClass = (value: object): string =>
  isPlain(value) ? '' : sortKeyOfPrototype(Reflect.getPrototypeOf(value)!)

/**
 * A sort key that is the same for all objects that inherit the same method under `key`. An object
 * with no such method gets `'~'`, which sorts after every ASCII class name.
 */
export function sortKeyOfMethod(value: object, key: PropertyKey): string {
  const method = (value as Props)[key]
  if (typeof method !== 'function') return '~'
  if (Object.hasOwn(value, key)) return sortKeyOfClass(value)
  let owner: object | null = value
  while (owner && !Object.hasOwn(owner, key)) owner = Reflect.getPrototypeOf(owner)
  return sortKeyOf(method, owner ?? value)
}

/**
 * Orders objects by which `compareTo` they have. Objects that share one form a family, and the
 * method is called only within a family.
 */
export const compareFamilies = (a: object, b: object): Ordering =>
  (a as Props).compareTo === (b as Props).compareTo
    ? 0
    : natural(sortKeyOfMethod(a, 'compareTo'), sortKeyOfMethod(b, 'compareTo'))

export const isNative = (Class: unknown): boolean =>
  typeof Class === 'function' && Function.prototype.toString.call(Class).includes('[native code]')

/**
 * Reads an own property of a prototype. Tools that freeze the built-in prototypes replace some data
 * properties with getters for the same value, so a getter is run if the prototype is frozen.
 */
function ownValueOfPrototype(prototype: object, key: PropertyKey): unknown {
  const isReadable = Object.isFrozen(prototype) && Object.hasOwn(prototype, key)
  return isReadable ? (prototype as Props)[key] : ownValueOf(prototype, key)
}

/**
 * Whether a prototype belongs to a built-in class or to a subclass of one. Subclasses of events and
 * event targets do not count, because users extend those and keep their state in properties.
 */
export function isBuiltIn(prototype: object | null, isParent = false): boolean {
  if (!prototype) return false
  const tag = ownValueOfPrototype(prototype, Symbol.toStringTag)
  if (typeof tag !== 'string') return isBuiltIn(Reflect.getPrototypeOf(prototype), true)
  if (/^(?:Async)?Generator$| Iterator$/.test(tag)) return true
  if (isParent && /Event(?:Target)?$/.test(tag)) return false
  // Node implements some built-ins in JavaScript, so look among the globals. Those of another realm
  // are not among our globals, so also accept native code.
  const Class = ownValueOfPrototype(prototype, 'constructor')
  return Class !== undefined && (Class === (globalThis as Props)[tag] || isNative(Class))
}
