/** Names of classes, and a fixed order among them for values that differ in nothing else. */
import { natural, type Ordering } from '../typeclass/instances.js'
import { identityOf } from './identity.js'
import { isPlain, ownValueOf, type Props } from './objects.js'
import { sharedAs } from './shared.js'

/**
 * A class, even an abstract one or one with a private constructor.
 *
 * @example
 * const Base: ClassOf<Point> = Point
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

/** Sorts by name, so that the order is the same in every run; namesakes go by first sight. */
function sortKeyOf(key: object, prototype: object): string {
  if (!sortKeys.has(key)) sortKeys.set(key, `${nameOfPrototype(prototype)} ${identityOf(key)}`)
  return sortKeys.get(key)!
}

export const sortKeyOfPrototype = (prototype: object): string => sortKeyOf(prototype, prototype)

export const sortKeyOfClass = (value: object): string =>
  isPlain(value) ? '' : sortKeyOfPrototype(Reflect.getPrototypeOf(value)!)

/** The same for all objects that inherit one method under `key`. */
export function sortKeyOfMethod(value: object, key: PropertyKey): string {
  const method = (value as Props)[key]
  if (typeof method !== 'function') return '~'
  if (Object.hasOwn(value, key)) return sortKeyOfClass(value)
  let owner: object | null = value
  while (owner && !Object.hasOwn(owner, key)) owner = Reflect.getPrototypeOf(owner)
  return sortKeyOf(method, owner ?? value)
}

/** Orders objects by whose `compareTo` they have. Only within one such family can it be asked. */
export const compareFamilies = (a: object, b: object): Ordering =>
  (a as Props).compareTo === (b as Props).compareTo
    ? 0
    : natural(sortKeyOfMethod(a, 'compareTo'), sortKeyOfMethod(b, 'compareTo'))

export const isNative = (Class: unknown): boolean =>
  typeof Class === 'function' && Function.prototype.toString.call(Class).includes('[native code]')

/** An own property of a prototype. Frozen intrinsics turn some into getters, which give the same value. */
function inherent(prototype: object, key: PropertyKey): unknown {
  const isReadable = Object.isFrozen(prototype) && Object.hasOwn(prototype, key)
  return isReadable ? (prototype as Props)[key] : ownValueOf(prototype, key)
}

/**
 * Whether a prototype is a built-in's, or that of a subclass of one. Events and their targets are
 * bases for users' classes, whose state is in their properties, so those subclasses do not count.
 */
export function isBuiltIn(prototype: object | null, isParent = false): boolean {
  if (!prototype) return false
  const tag = inherent(prototype, Symbol.toStringTag)
  if (typeof tag !== 'string') return isBuiltIn(Reflect.getPrototypeOf(prototype), true)
  if (/^(?:Async)?Generator$| Iterator$/.test(tag)) return true
  if (isParent && /Event(?:Target)?$/.test(tag)) return false
  // Node writes some in JavaScript. Another realm has native ones of its own.
  const Class = inherent(prototype, 'constructor')
  return Class !== undefined && (Class === (globalThis as Props)[tag] || isNative(Class))
}
