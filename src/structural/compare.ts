import { describe, isObject } from '../typeclass/check.js'
import { type Ordering, sign } from '../typeclass/instances.js'
import { refusal } from '../typeclass/refusal.js'
import {
  classNameOf,
  compareFamilies,
  natural,
  rankOfClass,
  rankOfMethod,
  rankOfPrototype,
} from './classes.js'
import { classOfError, contentOf, elementsOf, propsOfError } from './content.js'
import { type Entry, equals } from './equals.js'
import { guardPairs, type Relation } from './guardPairs.js'
import { CUSTOM, INSTANCE, isPlain, kindOf, tagOf } from './kind.js'
import { equalsKeyOf, type Method, type Props } from './protocol.js'

export type Comparer<A = unknown> = (a: A, b: A) => Ordering

function noOrder(value: unknown, why = 'has no order'): never {
  const name = isObject(value) && classNameOf(value)
  const holds = `${name ? `an instance of ${name}` : describe(value)}, which ${why}`
  throw refusal(`compare: the value holds ${holds}. Use an Ord made for it.`, holds)
}

/** Guards an order. Unequal cyclic values may have no first difference, and are then refused. */
export const guardCompare = (pick: (a: unknown, b: unknown) => Relation<Ordering>): Comparer =>
  guardPairs<Ordering>(0, pick, () =>
    refusal(
      'compare: the values are cyclic and unequal, and so have no order.',
      'cyclic values that are unequal, and so have no order',
    ),
  )

const TYPES = ['boolean', 'number', 'NaN', 'bigint', 'string', 'symbol', 'function', 'object']

function rankOfType(value: unknown): number {
  if (value == null) return TYPES.length + (value === null ? 0 : 1)
  return TYPES.indexOf(value !== value ? 'NaN' : typeof value)
}

function comparePrimitives(a: unknown, b: unknown): Ordering {
  if (a === b) return 0
  const order = sign(rankOfType(a) - rankOfType(b))
  if (order !== 0) return order
  return typeof a === 'symbol' || typeof a === 'function' ? noOrder(a) : natural(a, b)
}

/** Lexicographic order: a prefix comes first. */
export function compareArrays<A>(
  a: ArrayLike<A>,
  b: ArrayLike<A>,
  compareItems: Comparer<A> = compare,
): Ordering {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareItems(a[i]!, b[i]!)
    if (order !== 0) return order
  }
  return sign(a.length - b.length)
}

/** Entry by entry, in the order of the keys. */
export function compareRecords(a: Props, b: Props, compareValues: Comparer = compare): Ordering {
  const left = Object.keys(a).sort()
  const right = Object.keys(b).sort()
  for (let i = 0; i < left.length && i < right.length; i++) {
    const key = left[i]!
    const order = natural(key, right[i]) || compareValues(a[key], b[key])
    if (order !== 0) return order
  }
  return sign(left.length - right.length)
}

/** `Array.prototype.sort` puts `undefined` last without asking, so positions are sorted instead. */
export function sorted<A>(members: Iterable<A>, compareItems: Comparer<A>): A[] {
  const items = [...members]
  return [...items.keys()].sort((i, j) => compareItems(items[i]!, items[j]!)).map(i => items[i]!)
}

const compareEntries: Comparer<Entry> = (x, y) => compare(x[0], y[0]) || compare(x[1], y[1])

// Equality comes first: equal collections give 0 even if their members cannot be sorted.
const byMembers =
  <A>(order: () => Comparer<A>) =>
  (a: Iterable<A>, b: Iterable<A>): Ordering =>
    equals(a, b) ? 0 : compareArrays(sorted(a, order()), sorted(b, order()), order())

function rankOfError(error: object): string {
  const owner = classOfError(error)
  return typeof owner === 'string' ? owner : rankOfPrototype(owner)
}

const rankOfEquals = (value: Props): string =>
  rankOfMethod(value, equalsKeyOf(value, isPlain(value))!)

/** `compareTo` may call unequal objects level, or be missing. Only equal ones may give 0. */
function breakTie(a: Props, b: Props): Ordering {
  const kind = kindOf(a)
  if (kind === INSTANCE) return natural(rankOfClass(a), rankOfClass(b)) || compareRecords(a, b)
  if (equals(a, b)) return 0
  const rank = kind === CUSTOM ? rankOfEquals : rankOfClass
  const why = 'compareTo' in a ? 'has a compareTo that gives 0 for unequal values' : undefined
  return natural(rank(a), rank(b)) || noOrder(a, why)
}

const compareInstances = (a: Props, b: Props): Ordering =>
  compareFamilies(a, b) ||
  (typeof a.compareTo === 'function' && sign((a.compareTo as Method)(b) as number)) ||
  breakTie(a, b)

const BY_KIND: readonly Relation<Ordering>[] = [
  compareArrays,
  (a: object, b: object) =>
    natural(tagOf(a), tagOf(b)) || compareArrays(elementsOf(a), elementsOf(b)),
  compareRecords,
  /* @__PURE__ */ byMembers(() => compare),
  /* @__PURE__ */ byMembers(() => compareEntries),
  (a: object, b: object) =>
    natural(tagOf(a), tagOf(b)) || comparePrimitives(contentOf(a), contentOf(b)),
  (a: Error, b: Error) =>
    natural(rankOfError(a), rankOfError(b)) ||
    compare(a.message, b.message) ||
    compareRecords(propsOfError(a), propsOfError(b)),
  compareInstances,
  compareInstances,
  compareInstances,
]

const compareKinds = (a: object, b: object): Ordering => sign(kindOf(a) - kindOf(b))

/** The order that goes with structural equality. */
export const compare: Comparer = /* @__PURE__ */ guardCompare((a, b) => {
  if (!isObject(a) || !isObject(b) || a === b) return comparePrimitives
  const kind = kindOf(a)
  return kind === kindOf(b) ? BY_KIND[kind]! : compareKinds
})
