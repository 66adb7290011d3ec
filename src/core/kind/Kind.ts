/**
 * A kind says what a value is, for `structural()`. Kinds are only data: each operation has its own
 * table, indexed by the kind's `name`.
 */
import type { Instance } from '../typeclass/instances.js'

export type KindName =
  // Containers
  | 'array'
  | 'binary'
  | 'record'
  | 'set'
  | 'map'
  | 'error'
  // Compared by one primitive, their key
  | 'date'
  | 'text' // a RegExp or a URL
  | 'box' // a boxed primitive, such as `new Number(1)`
  | 'instant' // a date of dayjs or moment
  | 'integer' // a number of bn.js or long
  | 'id' // an ObjectId or a UUID of bson
  // Compared by a key that is a list of primitives
  | 'decimal'
  | 'duration'
  // Compared by other data, their content
  | 'entries' // Headers or FormData
  | 'wrapper' // a React element, or a nested path of Mongoose
  // Compared by their library's own `equals`. Equal values have the same key.
  | 'temporal'
  | 'zoned'
  | 'luxon'
  // The user's classes
  | 'override'
  | 'selfEquating'
  | 'instance'
  | 'opaque'

/** Objects of different kinds are never equal. */
export interface Kind {
  readonly name: KindName
  /** Distinguishes kinds with the same name, such as the decimals of two libraries. */
  readonly label: string
  /** Returns the value's key: a primitive or a list of primitives, such as the time of a date. */
  readonly keyOf: ((value: never) => unknown) | undefined
  /** Returns the data that is compared in place of the value, such as the entries of `Headers`. */
  readonly contentOf: ((value: never) => object) | undefined
  /**
   * For an override, which is a user's `[Class, instance]` pair, the instance to compare values by.
   */
  readonly instance: Instance | undefined
}

/** Shaped for the JIT: all kinds get the same properties in the same order. */
export const kind = (
  name: KindName,
  label = '',
  { keyOf, contentOf, instance }: Partial<Kind> = {},
): Kind => ({
  name,
  label,
  keyOf,
  contentOf,
  instance,
})

export const kindWithKey = <A>(name: KindName, label: string, keyOf: (value: A) => unknown): Kind =>
  kind(name, label, { keyOf })

export const kindWithContent = <A>(
  name: KindName,
  label: string,
  contentOf: (value: A) => object,
): Kind => kind(name, label, { contentOf })

export const ARRAY = /* @__PURE__ */ kind('array')
/** Typed arrays, `DataView`s and buffers. */
export const BINARY = /* @__PURE__ */ kind('binary')
export const RECORD = /* @__PURE__ */ kind('record')
export const SET = /* @__PURE__ */ kind('set')
export const MAP = /* @__PURE__ */ kind('map')
export const ERROR = /* @__PURE__ */ kind('error')
export const DATE = /* @__PURE__ */ kindWithKey<Date>('date', 'Date', date => date.getTime())
/** An object that has its own equality method. */
export const HAS_EQUALS = /* @__PURE__ */ kind('selfEquating')
/** An object that is compared by its class and its properties. */
export const CLASS_INSTANCE = /* @__PURE__ */ kind('instance')
/**
 * An object that has a class but no enumerable properties. Any state that it has is hidden, so it
 * equals only itself.
 */
export const OPAQUE = /* @__PURE__ */ kind('opaque')
/** A built-in with hidden state, such as a `File`. It stays opaque even if properties are added. */
export const OPAQUE_BUILT_IN = /* @__PURE__ */ kind('opaque', 'built in')

/** Whether objects of this kind are compared by their own properties. */
export const isComparedByProperties = ({ name }: Kind): boolean =>
  name === 'record' || name === 'instance'

/**
 * Whether objects of this kind may have arbitrary properties and methods, unlike collections and
 * the values of known libraries.
 */
export const isOrdinary = ({ name }: Kind): boolean =>
  name === 'record' ||
  name === 'instance' ||
  name === 'selfEquating' ||
  name === 'opaque' ||
  name === 'error'
