/**
 * The order of objects that have their own ordering method. Objects that share a method form a
 * family, and the method is called only within a family. Families sort by the class that defines
 * their method.
 */
import { sortKeyOfMethod } from '../internal/classes.js'
import { ignoreRejection, type Props } from '../internal/objects.js'
import type { Method } from '../internal/protocol.js'
import { natural, type Ordering, type Relations, sign } from '../typeclass/instances.js'
import { current } from '../walk/context.js'
import { hasMetCycle, refuseCycle } from '../walk/order.js'
import { refuseOrder } from './primitives.js'

/** An object is ordered by the first of these protocols that it supports. */
const PROTOCOLS: readonly Protocol[] = [
  {
    key: 'compareTo',
    isOffered: value => typeof value.compareTo === 'function',
    compare: callCompareTo,
  },
  /* @__PURE__ */ byMethod('cmp'),
  /* @__PURE__ */ byMethod('comparedTo'),
  { key: 'valueOf', isOffered: value => numberOf(value) !== undefined, compare: compareByNumber },
  { key: 'compare', isOffered: offersCompare, compare: callCompare },
]

interface Protocol {
  readonly key: string
  readonly isOffered: (value: Props) => boolean
  readonly compare: (a: Props, b: Props) => Ordering
}

function callCompareTo(a: Props, b: Props): Ordering {
  return sign((a.compareTo as Method)(b) as number)
}

function byMethod(key: string): Protocol {
  const call = (a: Props, b: Props): number | null => (a[key] as Method)(b) as number | null
  return {
    key,
    // A method that is an own property, or that takes two values, is the comparator of a container
    // such as a heap.
    isOffered: it => typeof it[key] === 'function' && it[key].length < 2 && !Object.hasOwn(it, key),
    compare(a, b) {
      const order = call(a, b)
      if (order !== null && !Number.isNaN(order)) return sign(order)
      // One of them is a NaN, which does not even tie with itself. It sorts last.
      return natural(call(a, a) !== 0, call(b, b) !== 0)
    },
  }
}

function numberOf(value: Props): unknown {
  const { valueOf } = value as { valueOf?: unknown }
  if (typeof valueOf !== 'function' || valueOf === Object.prototype.valueOf) return undefined
  try {
    const number: unknown = valueOf.call(value)
    return typeof number === 'number' || typeof number === 'bigint' ? number : undefined
  } catch {
    // Some `valueOf` methods throw on purpose, to prevent the use of `<`.
    return undefined
  }
}

function compareByNumber(a: Props, b: Props): Ordering {
  const [left, right] = [numberOf(a), numberOf(b)]
  return natural(left, right) || natural(Number.isNaN(left), Number.isNaN(right))
}

/**
 * Many methods named `compare` are not orders: one may check a password, for example. So the method
 * counts only if it returns 0 when the object is compared with itself.
 */
function offersCompare(it: Props): boolean {
  const { compare } = it
  if (typeof compare !== 'function' || compare.length !== 1 || Object.hasOwn(it, 'compare'))
    return false
  try {
    const order: unknown = compare.call(it, it)
    ignoreRejection(order)
    return order === 0
  } catch {
    return false
  }
}

/** The two objects whose `compare` method is running. */
let currentPair: readonly Props[] = []

/**
 * Calls `compare` in both directions. The method may pass its two objects back to eqby, or return a
 * distance, which is the same both ways. Neither defines an order, so both count as a tie.
 */
function callCompare(a: Props, b: Props): Ordering {
  const outer = currentPair
  if (outer.includes(a) && outer.includes(b)) return 0
  currentPair = [a, b]
  let isOrder = false
  try {
    const order = sign((a.compare as Method)(b) as number)
    isOrder = order === -sign((b.compare as Method)(a) as number)
    return isOrder ? order : 0
  } finally {
    currentPair = outer
    if (!isOrder) current.falseOrders++
  }
}

const protocolOf = (value: Props): Protocol | undefined => PROTOCOLS.find(it => it.isOffered(value))

/**
 * The sort key of an object's family. An object with no ordering method gets `~`, which sorts last.
 */
const familyOf = (value: Props, protocol: Protocol | undefined): string =>
  protocol ? sortKeyOfMethod(value, protocol.key) : '~'

function byFamilyAndMethod(a: Props, b: Props, partOps: Relations): Ordering {
  const [protocolA, protocolB] = [protocolOf(a), protocolOf(b)]
  if (!protocolA && !protocolB) return 0
  // Only `compareTo` promises to return 0 for equal objects, so for any other method equality is
  // checked first.
  if ((protocolA ?? protocolB)!.key !== 'compareTo' && partOps.equals(a, b)) return 0
  if (protocolA === protocolB && a[protocolA!.key] === b[protocolA!.key])
    return protocolA!.compare(a, b)
  return (
    natural(familyOf(a, protocolA), familyOf(b, protocolB)) ||
    (protocolA === protocolB ? protocolA!.compare(a, b) : 0)
  )
}

/**
 * Orders objects by their own method, and breaks a tie with `otherwise`. A shared `compareTo` is
 * called directly from here, which saves two stack frames for each level.
 */
export const byOwnOrder =
  <PartOps extends Relations>(otherwise: (a: Props, b: Props, partOps: PartOps) => Ordering) =>
  (a: Props, b: Props, partOps: PartOps): Ordering =>
    (typeof a.compareTo === 'function' && a.compareTo === b.compareTo
      ? sign((a.compareTo as Method)(b) as number)
      : byFamilyAndMethod(a, b, partOps)) || otherwise(a, b, partOps)

/**
 * Orders unequal objects that tie and have no properties to break the tie. It compares their
 * classes, and throws if those tie too.
 */
export function orderUnequal(a: Props, b: Props, sortKeyOf: (value: Props) => string): Ordering {
  const order = natural(sortKeyOf(a), sortKeyOf(b))
  if (order !== 0) return order
  if (!('compareTo' in a)) return refuseOrder(a)
  return hasMetCycle()
    ? refuseCycle()
    : refuseOrder(a, 'has a compareTo that gives 0 for unequal values')
}
