/** The bodies of `equals`, `hashCode` and `compareTo`. */
import type { FlexiblyEqual } from '../api/class/classCheck.js'
import type { HashFieldHint, Hint, OrderHint } from '../core/field/types.js'
import { isObject, sameClass } from '../core/internal/objects.js'
import type { SelfEquating } from './kind.js'
import { compareFields, fieldsFor, hashFields, sameFields } from './list.js'
import type { EqField, HashField, OrdField } from './types.js'

type WithMethods = Partial<FlexiblyEqual & SelfEquating>

function basePrototypeOf(value: WithMethods): unknown {
  const base = typeof value.equalsBaseClass === 'function' && value.equalsBaseClass()
  return typeof base === 'function' ? (base as () => void).prototype : undefined
}

/**
 * Objects of different classes can be equal only if they name the same base class and share the
 * same `equals`. This is the rule of api/class/classCheck.ts, without `caseClass`.
 */
function mayEqual(a: WithMethods, b: unknown): boolean {
  if (!isObject(b)) return false
  if (sameClass(a, b)) return true
  const base = a.equals === (b as WithMethods).equals ? basePrototypeOf(a) : undefined
  // A prototype has the methods of its class, but none of the fields.
  return base !== undefined && base !== b && base === basePrototypeOf(b)
}

/**
 * The body of an `equals` method. It returns false for `null`, for primitives, and for an object of
 * another class unless both are `FlexiblyEqual`.
 *
 * @example
 * import { isEqual } from 'eqby/mini'
 *
 * class Size {
 *   constructor(readonly n: number) {}
 *   equals(other: unknown): boolean { return isEqual(this, other, s => s.n) }
 * }
 * new Size(1).equals(new Size(1)) // => true
 */
export function isEqual<A extends object>(
  self: A,
  other: unknown,
  ...fields: EqField<NoInfer<A>, Hint>[]
): boolean {
  return mayEqual(self, other) && sameFields(fieldsFor('isEqual', fields, 'equals'), self, other)
}

/**
 * The body of a `hashCode` method. List the fields that `equals` lists, or fewer.
 *
 * @example
 * import { buildHashCode } from 'eqby/mini'
 *
 * class Size {
 *   constructor(readonly n: number) {}
 *   hashCode(): number { return buildHashCode(this, s => s.n) }
 * }
 * new Size(1).hashCode() === new Size(1).hashCode() // => true
 */
export function buildHashCode<A extends object>(
  self: A,
  ...fields: HashField<NoInfer<A>, HashFieldHint>[]
): number {
  return hashFields(fieldsFor('buildHashCode', fields, 'hash'), self)
}

/**
 * The body of a `compareTo` method. It throws if the classes of the two objects would make
 * `isEqual` return false.
 *
 * @example
 * import { buildCompareTo } from 'eqby/mini'
 *
 * class Size {
 *   constructor(readonly n: number) {}
 *   compareTo(other: Size): number { return buildCompareTo(this, other, s => s.n) }
 * }
 * new Size(1).compareTo(new Size(2)) // => -1
 */
export function buildCompareTo<A extends object>(
  self: A,
  other: A,
  ...fields: OrdField<NoInfer<A>, OrderHint>[]
): -1 | 0 | 1 {
  if (!mayEqual(self, other)) {
    throw new TypeError(
      `buildCompareTo: the other value is no ${self.constructor?.name}. To sort across classes, import from eqby.`,
    )
  }
  return compareFields(fieldsFor('buildCompareTo', fields, 'compare'), self, other)
}
