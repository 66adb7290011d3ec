import type { Ordering, Pending, Printer, Relations } from '../typeclass/instances.js'
import { comparePrimitives, hashIdentity, sameValueZero } from '../typeclass/primitives.js'

/** The structural operations under one set of options. A kind calls them on the parts of a value. */
export interface Rules extends Relations {
  readonly kindOf: (value: object) => Kind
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
}

/** Shaped for the JIT: all kinds get the same properties in the same order. */
export const kind = <A>(row: Kind<A>): Kind<A> => {
  const { rank, leaf = false, sizeOf, equals, hash, compare, show, asksToString = false } = row
  return { rank, leaf, sizeOf, equals, hash, compare, show, asksToString }
}

/** A kind whose objects each stand for one primitive. */
export const standingFor = <A>(
  rank: string,
  contentOf: (value: A) => unknown,
  show: Kind<A>['show'],
): Kind<A> =>
  kind({
    rank,
    leaf: true,
    equals: (a, b) => sameValueZero(contentOf(a), contentOf(b)),
    hash: value => hashIdentity(contentOf(value)),
    compare: (a, b) => comparePrimitives(contentOf(a), contentOf(b)),
    show,
  })

/** A built-in: its tag, a property that an impostor with that tag would lack, and its kind. */
export type BuiltIn = readonly [tag: string, property: string, kind: Kind]
