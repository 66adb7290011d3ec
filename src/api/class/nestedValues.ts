/**
 * The one-line overrides generate no code, so they cannot specialize for a field that holds another
 * value class. They call the methods of such a part directly, which spares it most of the general path.
 */
import { callOwnHash } from '../../core/equality/ownEquality.js'
import { STRUCTURAL } from '../../core/equality/structural.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import { hashIdentity } from '../../core/internal/primitives.js'
import type { Method } from '../../core/internal/protocol.js'
import { HAS_EQUALS } from '../../core/kind/Kind.js'
import { kindOf, haveSameEqualsMethod } from '../../core/kind/kindOf.js'
import { STRUCTURAL_ORDER } from '../../core/order/structural.js'
import {
  type Comparer,
  type Equality,
  type Ordering,
  sign,
} from '../../core/typeclass/instances.js'
import { current } from '../../core/walk/context.js'
import { callDirectly, COMPARISONS } from '../../core/walk/direct.js'
import { hashDirectly } from '../../core/walk/hashing.js'

const mayCallMethods = (a: unknown, b: unknown): boolean =>
  isObject(a) &&
  isObject(b) &&
  !current.context?.isLarge &&
  haveSameEqualsMethod(a as Props, b as Props)

// These two return a function and do not call it, which saves a stack frame for each level of a deep value.

export const equalityFor = (a: unknown, b: unknown): Equality =>
  mayCallMethods(a, b) ? (equalsByMethod as Equality) : STRUCTURAL.equals

export const orderFor = (a: unknown, b: unknown): Comparer =>
  mayCallMethods(a, b) ? (compareByMethod as Comparer) : STRUCTURAL_ORDER.compare

const callEquals = (a: Props, b: Props): boolean => Boolean((a.equals as Method)(b))

const equalsByMethod = (a: Props, b: Props): boolean =>
  callDirectly(COMPARISONS, callEquals, a, b) ?? STRUCTURAL.equals(a, b)

/** `undefined` without a common `compareTo`, or for a tie between unequal objects. The general order handles both. */
function callCompareTo(a: Props, b: Props): Ordering | undefined {
  const { compareTo } = a
  if (typeof compareTo !== 'function' || compareTo !== b.compareTo) return undefined
  return sign(compareTo.call(a, b) as number) || (callEquals(a, b) ? 0 : undefined)
}

const compareByMethod = (a: Props, b: Props): Ordering =>
  callDirectly(COMPARISONS, callCompareTo, a, b) ?? STRUCTURAL_ORDER.compare(a, b)

/** The structural hash. Shaped for the JIT: it is small, so that V8 inlines it for a primitive. */
export const hashOfPart = (value: unknown): number =>
  isObject(value) ? hashOfObject(value as Props) : hashIdentity(value)

function hashOfObject(value: Props): number {
  const hasMethod = typeof value.hashCode === 'function' && kindOf(value) === HAS_EQUALS
  return (hasMethod ? hashDirectly(callOwnHash, value) : undefined) ?? STRUCTURAL.hash(value)
}
