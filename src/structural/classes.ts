/** Names of classes, and a fixed order among them for values that differ in nothing else. */
import type { Ordering } from '../typeclass/instances.js'
import { shared } from '../typeclass/shared.js'
import { identityOf } from './identity.js'
import { isPlain } from './kind.js'
import type { Props } from './protocol.js'

function nameOfPrototype(prototype: object): string {
  const owner: unknown = prototype.constructor
  return typeof owner === 'function' && typeof owner.name === 'string' ? owner.name : ''
}

/** The name of an object's class, unless it is plain or its class has none. */
export const classNameOf = (value: object): string | undefined =>
  isPlain(value) ? undefined : nameOfPrototype(Reflect.getPrototypeOf(value)!) || undefined

/** Sorts by name, so that the order is the same in every run; namesakes go by first sight. */
function rankOf(key: object, prototype: object): string {
  shared.ranks ??= new WeakMap()
  let rank = shared.ranks.get(key)
  if (rank === undefined) {
    shared.ranks.set(key, (rank = `${nameOfPrototype(prototype)} ${identityOf(key)}`))
  }
  return rank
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

export const natural = <A>(a: A, b: A): Ordering => (a < b ? -1 : a > b ? 1 : 0)

/** Orders objects by whose `compareTo` they have. Only within one such family can it be asked. */
export const compareFamilies = (a: object, b: object): Ordering =>
  (a as Props).compareTo === (b as Props).compareTo
    ? 0
    : natural(rankOfMethod(a, 'compareTo'), rankOfMethod(b, 'compareTo'))
