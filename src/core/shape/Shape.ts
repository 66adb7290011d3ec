/**
 * A shape describes what an eqby instance is made of: which parts a value has, where each part is,
 * and which instance it is compared by. Printing, the reports and the search for secrets see a
 * value only through its shape.
 */
import type { Get } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { SHAPE } from '../internal/shared.js'
import type { ValueReader } from '../kind/ValueReader.js'
import type { Instance, Relations } from '../typeclass/instances.js'

export type Shape = (FieldList | Structural | Combined | LeafShape) & {
  /** For an instance from `eqby/java`: its Java type. */
  readonly java?: object
}

/** The shapes of the instances that combinators return. */
export type Combined = Container | Wrapper | AllOf

/** In these shapes, a part whose instance is `undefined` is compared structurally. */
export type Container = ArrayShape | TupleShape | RecordShape | MembersShape | MapShape

/** The parts are the items of an array. */
export interface ArrayShape {
  readonly type: 'array'
  readonly item: Instance | undefined
}

export interface TupleShape {
  readonly type: 'tuple'
  readonly items: readonly (Instance | undefined)[]
}

/** The parts are the properties of an object. */
export interface RecordShape {
  readonly type: 'record'
  readonly item: Instance | undefined
  readonly keysOf: (value: object) => PropertyKey[]
}

/** The parts are the members of a set, or the items of an array whose order is ignored. */
export interface MembersShape {
  readonly type: 'set' | 'unordered'
  readonly item: Instance | undefined
  /**
   * For `keyedBy`: reads a member's key. A diff pairs two members that have equal keys, and reports
   * how they differ.
   */
  readonly keyOf?: Get
  /**
   * Set by redaction: a `HashSet`'s own instance, if it must print the members in place of `item`
   * to hide their secrets.
   */
  readonly shownBy?: Instance | undefined
}

export interface MapShape {
  readonly type: 'map'
  readonly key: Instance | undefined
  readonly item: Instance | undefined
  /**
   * Set by redaction: a `HashMap`'s own instance, if it must print the keys in place of `key` to
   * hide their secrets.
   */
  readonly shownBy?: Instance | undefined
}

/**
 * A value with one part. Two values are equal if they are the same case (`Inner`) and their parts
 * are equal.
 */
export interface Wrapper {
  readonly type: 'wrapper'
  /** Returns the instance of the part in each case, such as each variant of a sum. */
  readonly items: () => readonly Instance[]
  readonly innerOf: (value: unknown) => Inner
  /** Which combinator made it, for code that treats some of them specially, as `sort` does. */
  readonly role?: 'nullable' | 'reversed' | 'lazy' | 'mapped' | 'sum' | undefined
  /** For `contramap`: the same instance, as a list of one field. */
  readonly list?: FieldList
}

/** Describes the part of a wrapper in one case, such as the `Some` of an `Option`. */
export interface Inner {
  readonly item: Instance
  /**
   * The key or the accessor that reads the part. If this is absent, the part is the value itself.
   */
  readonly at?: string | Get | undefined
  /** Returns the text of the whole value, given the text of its part. */
  readonly label?: ((text: string) => string) | undefined
  /** In a sum: the key of the property that identifies the case, and the name of this case. */
  readonly tag?: readonly [key: string, name: string]
}

/**
 * An instance that passes the whole value to each of `items`, but defines equality in its own way.
 * Reports therefore do not look inside it.
 */
export interface AllOf {
  readonly type: 'all'
  readonly items: readonly Instance[]
}

/** The shape of `structural()`, where the kind of each value determines its parts. */
export interface Structural {
  readonly type: 'structural'
  /** Finds the kind and the keys of a value, according to the options. */
  readonly reading: ValueReader
  readonly instance: Instance
  readonly overrides: readonly Instance[]
  /**
   * Returns a copy of the operations for one call site, so that each site is specialized for the
   * values that it sees. This property is present only if `structural()` had no options.
   */
  readonly forOnePlace?: (() => Relations) | undefined
}

/** An instance that treats a value as a whole, with no parts. */
export interface LeafShape {
  readonly type: 'leaf'
  /**
   * Returns a string whose order by code unit matches the order of the value under this instance.
   */
  readonly sortKey?: ((value: never) => string) | undefined
  /**
   * For strings: returns a canonical form, which two strings share exactly when they are equal.
   * Fingerprints are computed from it, so it must never change.
   */
  readonly canonical?: (text: string) => string
}

/**
 * Attaches a shape, which brands the instance as eqby's: it is lawful, it is safe on cycles, and
 * its methods work without `this`. The brand is not enumerable, so `{ ...instance, equals: other }`
 * counts as foreign.
 */
export const withShape = <I extends object>(instance: I, shape: Shape): I =>
  Object.defineProperty(instance, SHAPE, { value: shape })

export const shapeOf = (instance: Instance): Shape | undefined =>
  Object.hasOwn(instance, SHAPE) ? (instance as { [SHAPE]?: Shape })[SHAPE] : undefined
