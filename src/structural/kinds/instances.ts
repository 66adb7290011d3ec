/** Objects of the user's classes: those with an equality method, with properties, and with neither. */
import { compareRecords, hashRecord, sameRecords, showRecord } from '../../shape/record.js'
import { compareFamilies, rankOfClass, rankOfMethod } from '../../typeclass/classes.js'
import {
  type Equality,
  natural,
  type Ordering,
  type Pending,
  sign,
} from '../../typeclass/instances.js'
import { isPlain, type Props, sameClass } from '../../typeclass/objects.js'
import { hashIdentity, refuseOrder } from '../../typeclass/primitives.js'
import {
  equalsKeyOf,
  hashMethodOf,
  type Method,
  operationBehind,
} from '../../typeclass/protocol.js'
import { MAY_CACHE } from '../../walk/hashing.js'
import { hasMetCycle, refuseCycle } from '../../walk/pairs.js'
import { type Kind, kind, type Rules } from '../Kind.js'

/** `compareTo` may call unequal objects level, or be missing. Only equal ones may give 0. */
function breakTie(a: Props, b: Props, rules: Rules, rankOf: (value: Props) => string): Ordering {
  if (rules.equals(a, b)) return 0
  const order = natural(rankOf(a), rankOf(b))
  if (order !== 0) return order
  if (!('compareTo' in a)) return refuseOrder(a)
  return hasMetCycle()
    ? refuseCycle()
    : refuseOrder(a, 'has a compareTo that gives 0 for unequal values')
}

/** Asks `compareTo`, if both objects have the same one, and then `otherwise`. */
const byCompareTo =
  (otherwise: Kind<Props>['compare']): Kind<Props>['compare'] =>
  (a, b, rules) =>
    compareFamilies(a, b) ||
    (typeof a.compareTo === 'function' && sign((a.compareTo as Method)(b) as number)) ||
    otherwise(a, b, rules)

const equalsKey = (value: Props): PropertyKey => equalsKeyOf(value, isPlain(value))!

/** The key of the method to ask, unless the two go by different rules. */
function commonEqualsKey(a: Props, b: Props): PropertyKey | undefined {
  const key = equalsKey(a)
  // One that hashes and one that does not could not hash alike.
  if (key !== equalsKey(b) || !hashMethodOf(a, key) !== !hashMethodOf(b, key)) return undefined
  return a[key] === b[key] || sameClass(a, b) ? key : undefined
}

function askEquals(a: Props, b: Props, pending: Pending | undefined): boolean {
  const key = commonEqualsKey(a, b)
  if (key === undefined) return false
  // Two functions might disagree, so both are asked.
  if (a[key] !== b[key]) return !!(a[key] as Method)(b) && !!(b[key] as Method)(a)
  const ours = operationBehind<Equality>(a[key])
  return ours ? ours(a, b, pending) : !!(a[key] as Method)(b)
}

/** It says for itself what it equals. */
export const SELF_EQUATING = /* @__PURE__ */ kind<Props>({
  rank: '8',
  sizeOf: value => (operationBehind(value.hashCode) ? 0 : MAY_CACHE),
  equals: askEquals,
  // Without a hash method, nothing is known that `equals` is sure to look at.
  hash: value => hashIdentity(hashMethodOf(value, equalsKey(value))?.call(value)),
  compare: /* @__PURE__ */ byCompareTo((a, b, rules) =>
    breakTie(a, b, rules, value => rankOfMethod(value, equalsKey(value))),
  ),
  show: showRecord,
  asksToString: true,
})

/** It goes by its class and its properties. */
export const CLASS_INSTANCE = /* @__PURE__ */ kind<Props>({
  rank: '9 with properties',
  equals: (a, b, pending, rules) => sameClass(a, b) && sameRecords(a, b, pending, rules),
  hash: hashRecord,
  compare: /* @__PURE__ */ byCompareTo(
    (a, b, rules) => natural(rankOfClass(a), rankOfClass(b)) || compareRecords(a, b, rules),
  ),
  show: showRecord,
  asksToString: true,
})

/** Its state is hidden, so it equals itself alone. */
export const OPAQUE = /* @__PURE__ */ kind<Props>({
  rank: '9 without',
  leaf: true,
  equals: (a, b) => a === b,
  hash: hashIdentity,
  compare: /* @__PURE__ */ byCompareTo((a, b, rules) => breakTie(a, b, rules, rankOfClass)),
  show: showRecord,
  asksToString: true,
})
