/** Objects of the user's classes: those with an equality method, with properties, and with neither. */
import { compareRecords, hashRecord, sameRecords, showRecord } from '../../shape/record.js'
import { rankOfClass, rankOfMethod } from '../../typeclass/classes.js'
import { type Equality, natural, type Ordering, type Pending } from '../../typeclass/instances.js'
import { isPlain, type Props, sameClass } from '../../typeclass/objects.js'
import { hashIdentity, refuseOrder } from '../../typeclass/primitives.js'
import {
  equalsKeyOf,
  hashMethodOf,
  type Method,
  operationBehind,
} from '../../typeclass/protocol.js'
import { hashAfresh, MAY_CACHE } from '../../walk/hashing.js'
import { hasMetCycle, refuseCycle } from '../../walk/pairs.js'
import { kind, type Rules } from '../Kind.js'
import { callHash } from './effect.js'
import { byOwnOrder } from './ownOrder.js'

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

const equalsKey = (value: Props): PropertyKey => equalsKeyOf(value, isPlain(value))!

/** The key of the method to ask, unless the two go by different rules. */
function commonEqualsKey(a: Props, b: Props): PropertyKey | undefined {
  const key = equalsKey(a)
  // One that hashes and one that does not could not hash alike.
  if (key !== equalsKey(b) || !hashMethodOf(a, key) !== !hashMethodOf(b, key)) return undefined
  return a[key] === b[key] || sameClass(a, b) ? key : undefined
}

/** Without a hash method, nothing is known that `equals` is sure to look at. */
function askHash(value: Props): number {
  const method = hashMethodOf(value, equalsKey(value))
  return hashIdentity(method && callHash(method, value))
}

function askEquals(a: Props, b: Props, pending: Pending | undefined): boolean {
  const key = commonEqualsKey(a, b)
  if (key === undefined) return false
  const ours = a[key] === b[key] && operationBehind<Equality>(a[key])
  if (ours) return ours(a, b, pending)
  return Boolean((a[key] as Method)(b)) && isConfirmed(a, b, key)
}

/** Two functions might disagree. Effect compares the hashes too, and some of its types rely on that. */
const isConfirmed = (a: Props, b: Props, key: PropertyKey): boolean =>
  (a[key] === b[key] || Boolean((b[key] as Method)(a))) &&
  (key === 'equals' || hashAfresh(askHash, a) === hashAfresh(askHash, b))

/** It says for itself what it equals. */
export const SELF_EQUATING = /* @__PURE__ */ kind<Props>({
  rank: '8',
  sizeOf: value => (operationBehind(value.hashCode) ? 0 : MAY_CACHE),
  equals: askEquals,
  hash: askHash,
  compare: /* @__PURE__ */ byOwnOrder((a, b, rules) =>
    breakTie(a, b, rules, value => rankOfMethod(value, equalsKey(value))),
  ),
  show: showRecord,
  asksToString: true,
})

/** It goes by its class and its properties. */
export const CLASS_INSTANCE = /* @__PURE__ */ kind<Props>({
  rank: '9 with properties',
  equals: (a, b, pending, rules) =>
    sameClass(a, b) && sameRecords(rules.propsOf(a), rules.propsOf(b), pending, rules),
  hash: (value, rules) => hashRecord(rules.propsOf(value), rules),
  compare: /* @__PURE__ */ byOwnOrder(
    (a, b, rules) =>
      natural(rankOfClass(a), rankOfClass(b)) ||
      compareRecords(rules.propsOf(a), rules.propsOf(b), rules),
  ),
  show: showRecord,
  asksToString: true,
  keysOf: Object.keys,
})

/** It has no properties. Any state that it has is hidden, so it equals itself alone. */
export const OPAQUE = /* @__PURE__ */ kind<Props>({
  rank: '9 without',
  leaf: true,
  equals: (a, b) => a === b,
  hash: hashIdentity,
  compare: /* @__PURE__ */ byOwnOrder((a, b, rules) => breakTie(a, b, rules, rankOfClass)),
  show: showRecord,
  asksToString: true,
})

/** A built-in with hidden state, such as a `File`. Properties that were added do not tell that state. */
export const SEALED = /* @__PURE__ */ kind<Props>({ ...OPAQUE, rank: '9 without, built in' })
