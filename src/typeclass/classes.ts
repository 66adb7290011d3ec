/** Names of classes, and a fixed order among them for values that differ in nothing else. */
import { identityOf } from './identity.js'
import { natural, type Ordering } from './instances.js'
import { isPlain, peek, type Props } from './objects.js'
import { sharedAs } from './shared.js'

function nameOfPrototype(prototype: object): string {
  const owner: unknown = prototype.constructor
  return typeof owner === 'function' && typeof owner.name === 'string' ? owner.name : ''
}

/** The name of an object's class, unless it is plain or its class has none. */
export const classNameOf = (value: object): string | undefined =>
  isPlain(value) ? undefined : nameOfPrototype(Reflect.getPrototypeOf(value)!) || undefined

const ranks = /* @__PURE__ */ sharedAs('ranks', /* @__PURE__ */ new WeakMap<object, string>())

/** Sorts by name, so that the order is the same in every run; namesakes go by first sight. */
function rankOf(key: object, prototype: object): string {
  if (!ranks.has(key)) ranks.set(key, `${nameOfPrototype(prototype)} ${identityOf(key)}`)
  return ranks.get(key)!
}

export const rankOfPrototype = (prototype: object): string => rankOf(prototype, prototype)

export const rankOfClass = (value: object): string =>
  isPlain(value) ? '' : rankOfPrototype(Reflect.getPrototypeOf(value)!)

/** The same for all objects that inherit one method under `key`. */
export function rankOfMethod(value: object, key: PropertyKey): string {
  const method = (value as Props)[key]
  if (typeof method !== 'function') return '~'
  if (Object.hasOwn(value, key)) return rankOfClass(value)
  let owner: object | null = value
  while (owner && !Object.hasOwn(owner, key)) owner = Reflect.getPrototypeOf(owner)
  return rankOf(method, owner ?? value)
}

/** Orders objects by whose `compareTo` they have. Only within one such family can it be asked. */
export const compareFamilies = (a: object, b: object): Ordering =>
  (a as Props).compareTo === (b as Props).compareTo
    ? 0
    : natural(rankOfMethod(a, 'compareTo'), rankOfMethod(b, 'compareTo'))

export const isNative = (Class: unknown): boolean =>
  typeof Class === 'function' && Function.prototype.toString.call(Class).includes('[native code]')

/**
 * Whether a prototype is a built-in's, or that of a subclass of one. Events and their targets are
 * bases for users' classes, whose state is in their properties, so those subclasses do not count.
 */
export function isBuiltIn(prototype: object | null, isParent = false): boolean {
  if (!prototype) return false
  const tag = peek(prototype, Symbol.toStringTag)
  if (typeof tag !== 'string') return isBuiltIn(Reflect.getPrototypeOf(prototype), true)
  if (/^(?:Async)?Generator$| Iterator$/.test(tag)) return true
  if (isParent && /Event(?:Target)?$/.test(tag)) return false
  // Node writes some in JavaScript. Another realm has native ones of its own.
  const Class = peek(prototype, 'constructor')
  return Class !== undefined && (Class === (globalThis as Props)[tag] || isNative(Class))
}
