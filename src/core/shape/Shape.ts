/**
 * What an instance of this library is made of: what the parts of a value are, where each lies, and which
 * instance it goes by. Printing, the reports and the search for secrets know a value only through this.
 */
import type { Get } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { SHAPE } from '../internal/shared.js'
import type { ValueReader } from '../kind/ValueReader.js'
import type { Instance, Relations } from '../typeclass/instances.js'

export type Shape = (FieldList | Structural | Combined | LeafShape) & {
  /** For an instance of `eqby/java`: its type there. */
  readonly java?: object
}

/** The shapes that combinators give. */
export type Combined = Container | Wrapper | AllOf

/** Where one has no instance for a part, that part is structural. */
export type Container = ArrayShape | TupleShape | RecordShape | MembersShape | MapShape

/** Its parts lie at the indices of an array. */
export interface ArrayShape {
  readonly type: 'array'
  readonly item: Instance | undefined
}

export interface TupleShape {
  readonly type: 'tuple'
  readonly items: readonly (Instance | undefined)[]
}

/** Its parts lie under the keys of an object. */
export interface RecordShape {
  readonly type: 'record'
  readonly item: Instance | undefined
  readonly keysOf: (value: object) => PropertyKey[]
}

/** Its parts are the members of a set, or of an array whose order plays no part. */
export interface MembersShape {
  readonly type: 'set' | 'unordered'
  readonly item: Instance | undefined
  /** In a diff, unequal members with equal keys stand for each other. */
  readonly keyOf?: Get
  /** The instance of a `HashSet`, if that is to print the members. */
  readonly shownBy?: Instance | undefined
}

export interface MapShape {
  readonly type: 'map'
  readonly key: Instance | undefined
  readonly item: Instance | undefined
  /** The instance of a `HashMap`, if that is to print the keys. */
  readonly shownBy?: Instance | undefined
}

/** It has one part, and equal values are those with one `Inner` and equal parts. */
export interface Wrapper {
  readonly type: 'wrapper'
  /** The instances of all the inners that it has. */
  readonly items: () => readonly Instance[]
  readonly innerOf: (value: unknown) => Inner
  /** For the readers that can do more with a wrapper which they know, as `sort` can. */
  readonly role?: 'nullable' | 'reversed' | 'lazy' | 'mapped' | 'sum' | undefined
  /** For `contramap`: the same instance, as a list of one field. */
  readonly list?: FieldList
}

/** The one part of a wrapper, for the values of one case. */
export interface Inner {
  readonly item: Instance
  /** Where it lies: under a key, or behind an accessor. With neither, it is the value itself. */
  readonly at?: string | Get | undefined
  /** Writes the text of the value from that of its part. */
  readonly label?: ((text: string) => string) | undefined
  /** In a sum: the property that tells the case, and its text. */
  readonly tag?: readonly [key: string, name: string]
}

/** It hands the value itself to each of these, but its equality is its own. So no report looks inside. */
export interface AllOf {
  readonly type: 'all'
  readonly items: readonly Instance[]
}

/** Each value's kind tells what its parts are. */
export interface Structural {
  readonly type: 'structural'
  readonly reading: ValueReader
  readonly instance: Instance
  readonly overrides: readonly Instance[]
  /** With no options: a copy of its operations that learns on its own. */
  readonly forOnePlace?: (() => Relations) | undefined
}

/** It has no parts. */
export interface LeafShape {
  readonly type: 'leaf'
  /** Gives a string that sorts by code unit as the value does by this instance. */
  readonly sortKey?: ((value: never) => string) | undefined
  /** For strings: one that is the same exactly for equal values. Fingerprints store it, so it may never change. */
  readonly canonical?: (text: string) => string
}

/**
 * Marks an instance as this library's: lawful, safe on cycles, and with methods that work detached.
 * The mark is not enumerable, so `{ ...instance, equals: other }` counts as foreign.
 */
export const withShape = <I extends object>(instance: I, shape: Shape): I =>
  Object.defineProperty(instance, SHAPE, { value: shape })

export const shapeOf = (instance: Instance): Shape | undefined =>
  Object.hasOwn(instance, SHAPE) ? (instance as { [SHAPE]?: Shape })[SHAPE] : undefined
