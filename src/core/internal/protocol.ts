/**
 * The protocols by which an object defines its own equality: Java-style methods, or Effect's keys.
 */
import type { Equivalence, Instance } from '../typeclass/instances.js'
import { hasKey, type Props } from './objects.js'
import { KEYED_BY, OPERATIONS } from './shared.js'

/** The keys of Effect's `Equal` and `Hash`, in version 3 and in version 4. */
export const EQUAL_3 = /* @__PURE__ */ Symbol.for('effect/Equal')
export const HASH_3 = /* @__PURE__ */ Symbol.for('effect/Hash')
export const EQUAL_4 = '~effect/Equal'
export const HASH_4 = '~effect/Hash'

/** How a `HashSet` or `HashMap` compares and prints its keys. */
export interface KeyedBy {
  readonly instance: Instance
  readonly show: (key: unknown) => string
}

export const keyedByOf = (collection: object): KeyedBy | undefined =>
  (collection as { [KEYED_BY]?: KeyedBy })[KEYED_BY]

/** The key of the method by which Node's `console.log` prints an object. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

export type Method = (this: unknown, other?: unknown) => unknown

/** The equality and hash behind a method of a case class, or `undefined` for any other method. */
export const classOperationsOf = (method: unknown): Equivalence | undefined =>
  (method as { [OPERATIONS]?: Equivalence } | null | undefined)?.[OPERATIONS]

/**
 * The key of the method that decides equality for this object, if it has one. Pass `plain` if the
 * object has no class. A string key then counts only if it is own and enumerable, and `equals`
 * counts only together with a `hashCode`, because an object with `equals` alone may be an `Eq`.
 */
export function equalsKeyOf(value: Props, plain: boolean): PropertyKey | undefined {
  if (typeof value.equals === 'function') {
    if (!plain || (hasKey(value, 'equals') && typeof value.hashCode === 'function')) return 'equals'
  }
  if (typeof value[EQUAL_4] === 'function' && (!plain || hasKey(value, EQUAL_4))) return EQUAL_4
  return typeof value[EQUAL_3] === 'function' ? EQUAL_3 : undefined
}

/** The hash method that goes with the equality method under `equalsKey`, if there is one. */
export function hashMethodOf(value: Props, equalsKey: PropertyKey): Method | undefined {
  const method =
    value[equalsKey === 'equals' ? 'hashCode' : equalsKey === EQUAL_4 ? HASH_4 : HASH_3]
  return typeof method === 'function' ? (method as Method) : undefined
}

/** Whether a property with this key can make a plain object another kind than a record. */
export const mayChangeKind = (key: string): boolean =>
  key === 'equals' || key === EQUAL_4 || key === '$$typeof'

/**
 * Whether a plain object has a key that may change its kind, including Effect 3's symbol.
 *
 * Shaped for the JIT: reading a missing property is slow in a document with thousands of layouts,
 * and `hasOwn` is not.
 */
export const mayBeMoreThanRecord = (value: object): boolean =>
  Object.hasOwn(value, 'equals') ||
  Object.hasOwn(value, EQUAL_4) ||
  Object.hasOwn(value, '$$typeof') ||
  Object.hasOwn(value, EQUAL_3)
