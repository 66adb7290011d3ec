/** Equality, hash and order for any value: find its kind, and let the walk run that kind's step. */
import { natural, type Ordering, type Pending } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { comparePrimitives, hashIdentity } from '../typeclass/primitives.js'
import { walkHash } from '../walk/hashing.js'
import { type Relation, walkedCompare, walkEquals } from '../walk/pairs.js'
import type { Rules } from './Kind.js'
import { kindOf } from './kindOf.js'

export function rulesBy(kindOf: Rules['kindOf'], propsOf: Rules['propsOf'] = it => it): Rules {
  function equals(a: unknown, b: unknown, pending?: Pending): boolean {
    if (a === b) return true
    if (!isObject(a) || !isObject(b)) return a !== a && b !== b
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    if (kind.leaf) return kind.equals(a as never, b as never, undefined, rules)
    return walkEquals(kind.equals, rules, a, b, pending)
  }

  function hash(value: unknown): number {
    if (!isObject(value)) return hashIdentity(value)
    const kind = kindOf(value)
    if (kind.leaf) return kind.hash(value as never, rules)
    return walkHash(kind.hash, value, rules, kind.sizeOf?.(value as never))
  }

  const compareRanks = (a: object, b: object): Ordering => natural(kindOf(a).rank, kindOf(b).rank)

  function pickOrder(a: unknown, b: unknown): Relation<Ordering, Rules> {
    if (!isObject(a) || !isObject(b) || a === b) return comparePrimitives
    const kind = kindOf(a)
    return kind === kindOf(b) ? kind.compare : compareRanks
  }

  const rules = { kindOf, propsOf, equals, hash, compare: comparePrimitives }
  rules.compare = walkedCompare(pickOrder, rules)
  return rules
}

/** The rules of `structural()` with no options, and so of every bare accessor. */
export const STRUCTURAL: Rules = /* @__PURE__ */ rulesBy(kindOf)
