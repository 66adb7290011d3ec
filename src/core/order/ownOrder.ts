/**
 * How an object of a class says for itself where it sorts. Objects that have the same method are a
 * family, and only within one can it be asked. Families sort by the class that has their method.
 */
import { sortKeyOfMethod } from '../internal/classes.js'
import { dropPromise, type Props } from '../internal/objects.js'
import type { Method } from '../internal/protocol.js'
import { natural, type Ordering, type Relations, sign } from '../typeclass/instances.js'
import { current } from '../walk/context.js'
import { hasMetCycle, refuseCycle } from '../walk/order.js'
import { refuseOrder } from './primitives.js'

/** The first of these that an object has is its order. */
const PROTOCOLS: readonly Protocol[] = [
  {
    key: 'compareTo',
    isOffered: value => typeof value.compareTo === 'function',
    ask: askCompareTo,
  },
  /* @__PURE__ */ byMethod('cmp'),
  /* @__PURE__ */ byMethod('comparedTo'),
  { key: 'valueOf', isOffered: value => numberOf(value) !== undefined, ask: compareByNumber },
  { key: 'compare', isOffered: offersCompare, ask: askCompare },
]

interface Protocol {
  readonly key: string
  readonly isOffered: (value: Props) => boolean
  readonly ask: (a: Props, b: Props) => Ordering
}

function askCompareTo(a: Props, b: Props): Ordering {
  return sign((a.compareTo as Method)(b) as number)
}

function byMethod(key: string): Protocol {
  const call = (a: Props, b: Props): number | null => (a[key] as Method)(b) as number | null
  return {
    key,
    // An own method, or one that takes two values, is what a heap or a tree sorts its items by.
    isOffered: it => typeof it[key] === 'function' && it[key].length < 2 && !Object.hasOwn(it, key),
    ask(a, b) {
      const order = call(a, b)
      if (order !== null && !Number.isNaN(order)) return sign(order)
      // One of them is a NaN, which is not even level with itself. It sorts last.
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
    // Some throw on purpose, to keep `<` from being used on them.
    return undefined
  }
}

function compareByNumber(a: Props, b: Props): Ordering {
  const [left, right] = [numberOf(a), numberOf(b)]
  return natural(left, right) || natural(Number.isNaN(left), Number.isNaN(right))
}

/** Many a method of this name is no order: it checks a password, say. An order finds `it` level with itself. */
function offersCompare(it: Props): boolean {
  const { compare } = it
  if (typeof compare !== 'function' || compare.length !== 1 || Object.hasOwn(it, 'compare'))
    return false
  try {
    const order: unknown = compare.call(it, it)
    dropPromise(order)
    return order === 0
  } catch {
    return false
  }
}

let asked: readonly Props[] = []

/**
 * A `compare` may hand its two objects back to eqby, or give a distance, which is the same both ways.
 * Either is no order, and counts as a tie.
 */
function askCompare(a: Props, b: Props): Ordering {
  const outer = asked
  if (outer.includes(a) && outer.includes(b)) return 0
  asked = [a, b]
  let isOrder = false
  try {
    const order = sign((a.compare as Method)(b) as number)
    isOrder = order === -sign((b.compare as Method)(a) as number)
    return isOrder ? order : 0
  } finally {
    asked = outer
    if (!isOrder) current.falseOrders++
  }
}

const protocolOf = (value: Props): Protocol | undefined => PROTOCOLS.find(it => it.isOffered(value))

/** Objects with no method come last. */
const familyOf = (value: Props, protocol: Protocol | undefined): string =>
  protocol ? sortKeyOfMethod(value, protocol.key) : '~'

function byFamilyAndMethod(a: Props, b: Props, rule: Relations): Ordering {
  const [ofA, ofB] = [protocolOf(a), protocolOf(b)]
  if (!ofA && !ofB) return 0
  // Only `compareTo` promises to agree with equality.
  if ((ofA ?? ofB)!.key !== 'compareTo' && rule.equals(a, b)) return 0
  if (ofA === ofB && a[ofA!.key] === b[ofA!.key]) return ofA!.ask(a, b)
  return natural(familyOf(a, ofA), familyOf(b, ofB)) || (ofA === ofB ? ofA!.ask(a, b) : 0)
}

/**
 * Asks the objects, and breaks a tie by `otherwise`. A shared `compareTo` is called from here, which
 * saves two stack frames for each level.
 */
export const byOwnOrder =
  <Rule extends Relations>(otherwise: (a: Props, b: Props, rule: Rule) => Ordering) =>
  (a: Props, b: Props, rule: Rule): Ordering =>
    (typeof a.compareTo === 'function' && a.compareTo === b.compareTo
      ? sign((a.compareTo as Method)(b) as number)
      : byFamilyAndMethod(a, b, rule)) || otherwise(a, b, rule)

/** For unequal objects that tie, and whose properties cannot break the tie. Only their classes can. */
export function orderUnequal(a: Props, b: Props, sortKeyOf: (value: Props) => string): Ordering {
  const order = natural(sortKeyOf(a), sortKeyOf(b))
  if (order !== 0) return order
  if (!('compareTo' in a)) return refuseOrder(a)
  return hasMetCycle()
    ? refuseCycle()
    : refuseOrder(a, 'has a compareTo that gives 0 for unequal values')
}
