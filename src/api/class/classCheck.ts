/** The class check: whether the classes of two objects allow them to be equal, and how the objects sort if not. */
import { compileEquals } from '../../core/compile/compile.js'
import { tiered } from '../../core/compile/tiered.js'
import type { FieldData, Get } from '../../core/field/data.js'
import { check, type Check } from '../../core/internal/check.js'
import {
  type ClassOf,
  compareFamilies,
  sortKeyOfClass,
  sortKeyOfMethod,
  sortKeyOfPrototype,
} from '../../core/internal/classes.js'
import { isObject, isPlain, type Props } from '../../core/internal/objects.js'
import type { Method } from '../../core/internal/protocol.js'
import { DECLARATION } from '../../core/internal/shared.js'
import { type Equality, natural, type Ordering } from '../../core/typeclass/instances.js'
import { isStackOverflow } from '../../core/walk/limit.js'

/**
 * Lets objects of different classes be equal: they must name the same base class here, and share
 * one `equals` method. So a subclass that adds a field to `equals` never equals its parent.
 *
 * @example
 * import { type FlexiblyEqual, isEqual } from 'eqby'
 *
 * class Money implements FlexiblyEqual {
 *   constructor(readonly cents: number) {}
 *   equalsBaseClass() { return Money }
 *   equals(other: unknown): boolean { return isEqual(this, other, m => m.cents) }
 * }
 * class Refund extends Money {}
 * new Refund(5).equals(new Money(5)) // => true
 */
export interface FlexiblyEqual {
  equalsBaseClass(): ClassOf<unknown>
}

export interface Declaration {
  readonly owner: ClassOf<unknown>
  readonly exactClass: boolean
}

export const declarationOf = (value: object): Declaration | undefined =>
  (value as { [DECLARATION]?: Declaration })[DECLARATION]

/** The prototype of the object's base class for equality, or `undefined` if only its own class can equal it. */
function baseOf(value: Props): object | undefined {
  const declaration = declarationOf(value)
  if (declaration?.exactClass) return undefined
  const flexible = typeof value.equalsBaseClass === 'function'
  const base = flexible ? (value.equalsBaseClass as Method)() : declaration?.owner
  return typeof base === 'function' ? (base.prototype as object | undefined) : undefined
}

function related(a: Props, b: Props): boolean {
  if (isPlain(a) && isPlain(b)) return true
  if (a.equals !== b.equals) return false
  const base = baseOf(a)
  // `b` may be the prototype itself, which has the methods of its class but none of the fields.
  return base !== undefined && base !== b && base === baseOf(b)
}

const prototypeOf = Reflect.getPrototypeOf

/** The class check, which is an equivalence on objects. It is false for a proxy that throws when it is read. */
export function mayEqual(a: unknown, b: unknown): boolean {
  if (typeof b !== 'object' || b === null) return false
  try {
    return prototypeOf(a as object) === prototypeOf(b) || related(a as Props, b as Props)
  } catch (error) {
    return falseUnlessOverflow(error)
  }
}

/** Runs the class check, and then `equals`. */
export const withSameClass =
  (equals: Equality): Equality =>
  (a, b, walk) =>
    a === b || (mayEqual(a, b) && equals(a, b, walk))

// Shaped for the JIT: after a property is read, V8 knows both hidden classes, and the prototypes cost nothing.
export const compileWithSameClass = (equals: Equality): Equality =>
  compileEquals(
    { equals, mayEqual },
    `
    let sameClass = false
    try {
      sameClass = b != null && a.equals === b.equals && Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b)
    } catch {}
    return (sameClass || mayEqual(a, b)) && equals(a, b, walk)`,
  )

/** `mayEqual` for one class, which is compiled once it is hot. */
export const mayEqualWhenHot = (): Equality =>
  tiered<Equality>(mayEqual, () => compileWithSameClass(() => true))

function falseUnlessOverflow(error: unknown): false {
  if (isStackOverflow(error)) throw error
  return false
}

/**
 * Whether an error comes from reading a `#private` member of an object that lacks it. Such an error
 * has no code, so this matches the messages of the engines and of the compilers' helpers.
 */
export const isPrivateAccessError = (error: unknown): boolean =>
  error instanceof TypeError &&
  /private (?:member|field|method)|^Private element|^Receiver must be/.test(error.message)

/**
 * An object can have the prototype of a class and lack its `#private` fields: a proxy, or one from
 * `Object.create`. Such an object is unequal to `self`. If `self` cannot be read either, that error is thrown.
 */
export function falseIfPrivateIsMissing(
  error: unknown,
  self: unknown,
  fields: readonly (Get | FieldData)[],
): false {
  if (!isPrivateAccessError(error)) throw error
  for (const field of fields) (typeof field === 'function' ? field : field.get)(self)
  return false
}

function sortKeyOfBase(value: unknown): string {
  if (!isObject(value)) return 'primitive'
  const base = baseOf(value as Props)
  return base
    ? `${sortKeyOfPrototype(base)} ${sortKeyOfMethod(value, 'equals')}`
    : sortKeyOfClass(value)
}

/** Sorts objects by their base class. It returns 0 exactly when the two may be equal. */
export const compareBases = (a: unknown, b: unknown): Ordering =>
  mayEqual(a, b) ? 0 : natural(sortKeyOfBase(a), sortKeyOfBase(b))

const AN_OBJECT: Check = ['an object', isObject]

/**
 * Objects of different classes sort by `compareGroups`, then by their fields, and then by `compareBases`.
 * A group is the objects that share one `compareTo`, since a class with another one may have other fields.
 */
export function compareGroups(where: string, a: object, b: unknown): Ordering {
  check(where, 'the other value', b, AN_OBJECT)
  return compareFamilies(a, b as object)
}
