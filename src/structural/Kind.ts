import type { Instance, Ordering, Pending, Printer, Relations } from '../typeclass/instances.js'
import type { Props } from '../typeclass/objects.js'
import { comparePrimitives, hashIdentity, sameValueZero } from '../typeclass/primitives.js'
import { oneLine } from '../typeclass/text.js'

/** The structural operations under one set of options. A kind calls them on the parts of a value. */
export interface Rules extends Relations {
  readonly kindOf: (value: object) => Kind
  /** The properties of an object that count, as a record. */
  readonly propsOf: (value: Props) => Props
}

/** A kind of object, with all that the operations know of it. Objects of two kinds are unequal. */
export interface Kind<A = never> {
  /** Objects of different kinds sort by this. */
  readonly rank: string
  /** Whether it holds no other values, and so needs no walk. */
  readonly leaf?: boolean
  /** The number of members of a collection, or `MAY_CACHE`. */
  readonly sizeOf?: (value: A) => number
  readonly equals: (a: A, b: A, pending: Pending | undefined, rules: Rules) => boolean
  readonly hash: (value: A, rules: Rules) => number
  readonly compare: (a: A, b: A, rules: Rules) => Ordering
  readonly show: (value: A, print: Printer) => string
  /** Whether an object's own `toString` goes before `show`. */
  readonly asksToString?: boolean
  /** For a number: all its digits, as a table shows them. */
  readonly numeral?: (value: A) => string
  /** For reports: the keys by which they may look inside. */
  readonly keysOf?: (value: A) => PropertyKey[]
  /** For reports: the data that an object stands for, or the instance that it goes by. */
  readonly contentOf?: (value: A) => object
  readonly instance?: Instance
}

/** Shaped for the JIT: all kinds get the same properties in the same order. */
export const kind = <A>(row: Kind<A>): Kind<A> => ({
  rank: row.rank,
  leaf: row.leaf ?? false,
  sizeOf: row.sizeOf,
  equals: row.equals,
  hash: row.hash,
  compare: row.compare,
  show: row.show,
  asksToString: row.asksToString ?? false,
  numeral: row.numeral,
  keysOf: row.keysOf,
  contentOf: row.contentOf,
  instance: row.instance,
})

export const ownText = (value: { toString(): unknown }): string => oneLine(String(value.toString()))

/** A kind whose objects each stand for one primitive. */
export const standingFor = <A>(
  rank: string,
  contentOf: (value: A) => unknown,
  show: Kind<A>['show'],
  numeral?: Kind<A>['numeral'],
): Kind<A> =>
  kind({
    rank,
    leaf: true,
    equals: (a, b) => sameValueZero(contentOf(a), contentOf(b)),
    hash: value => hashIdentity(contentOf(value)),
    compare: (a, b) => comparePrimitives(contentOf(a), contentOf(b)),
    show,
    numeral,
  })

/** A kind whose objects each stand for an array or a record. */
export const holding = <A>(
  rank: string,
  contentOf: (value: A) => object,
  show: Kind<A>['show'] = (value, print) => print(contentOf(value)),
): Kind<A> =>
  kind({
    rank,
    equals: (a, b, pending, rules) => rules.equals(contentOf(a), contentOf(b), pending),
    hash: (value, rules) => rules.hash(contentOf(value)),
    compare: (a, b, rules) => rules.compare(contentOf(a), contentOf(b)),
    show,
    contentOf,
  })

/** A kind whose objects are each a few primitives, and print themselves. */
export const madeOf = <A extends object>(rank: string, partsOf: (value: A) => unknown[]): Kind<A> =>
  kind({ ...holding(rank, partsOf, ownText), leaf: true, contentOf: undefined })

/** A built-in: its tag, a property that an impostor with that tag would lack, and its kind. */
export type BuiltIn = readonly [tag: string, property: string, kind: Kind]
