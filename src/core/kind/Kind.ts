/** What a value is, for `structural()`. This is data alone: each operation has a table by `name`. */
import type { Instance } from '../typeclass/instances.js'

export type KindName =
  // Containers
  | 'array'
  | 'binary'
  | 'record'
  | 'set'
  | 'map'
  | 'error'
  // They stand for one primitive, their key.
  | 'date'
  | 'text'
  | 'box'
  | 'instant'
  | 'integer'
  | 'id'
  // Their key is a list of primitives.
  | 'decimal'
  | 'duration'
  // They stand for other data, their content.
  | 'entries'
  | 'wrapper'
  // Their library says which are equal. Equal ones have one key.
  | 'temporal'
  | 'zoned'
  | 'luxon'
  // The user's classes
  | 'override'
  | 'selfEquating'
  | 'instance'
  | 'opaque'

/** Objects of two kinds are unequal. */
export interface Kind {
  readonly name: KindName
  /** Tells kinds of one name apart, such as the decimals of two libraries. */
  readonly label: string
  readonly keyOf: ((value: never) => unknown) | undefined
  readonly contentOf: ((value: never) => object) | undefined
  /** For an override: the instance that it goes by. */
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
/** It says for itself what it equals. */
export const HAS_EQUALS = /* @__PURE__ */ kind('selfEquating')
/** It goes by its class and its properties. */
export const CLASS_INSTANCE = /* @__PURE__ */ kind('instance')
/** It has no properties. Any state that it has is hidden, so it equals itself alone. */
export const OPAQUE = /* @__PURE__ */ kind('opaque')
/** A built-in with hidden state, such as a `File`. Properties that were added do not tell that state. */
export const OPAQUE_BUILT_IN = /* @__PURE__ */ kind('opaque', 'built in')

/** Whether its own keys and their values are all that counts. */
export const isComparedByKeys = ({ name }: Kind): boolean =>
  name === 'record' || name === 'instance'

/** Whether it is no collection and no value of a known library, and so may have any properties and methods. */
export const isOrdinary = ({ name }: Kind): boolean =>
  name === 'record' ||
  name === 'instance' ||
  name === 'selfEquating' ||
  name === 'opaque' ||
  name === 'error'
