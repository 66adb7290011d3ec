// quickPath.ts says why this has its shape.
/* eslint-disable prefer-rest-params, prefer-spread, @typescript-eslint/no-unsafe-call */
import { type Descent, firstPass, ranksOf } from '../equality/listEquals.js'
import { STRUCTURAL } from '../equality/structural.js'
import type { Fields } from '../field/data.js'
import type { EqField, Hint } from '../field/types.js'
import type { Untyped } from '../typeclass/instances.js'
import { prepared } from './prepared.js'
import { areAlike, hasOther, mayRead } from './quickPath.js'
import { falseIfPrivateIsMissing, mayEqual } from './rule.js'

/**
 * The body of an `equals` method. It is false for `null`, for primitives, and for other classes
 * unless both are `FlexiblyEqual`.
 *
 * @example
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
): boolean
export function isEqual(
  a: object,
  b: unknown,
  f0: Untyped,
  f1: Untyped,
  f2: Untyped,
  f3: Untyped,
  f4: Untyped,
  f5: Untyped,
): boolean {
  const count = arguments.length
  if (!mayRead(a, b)) return false
  let rest: Descent | boolean = true
  try {
    if (!f0 || hasOther(count, f0, f1, f2, f3, f4, f5))
      rest = firstPassOfAny.apply(undefined, arguments as never)
    else if (a !== b) {
      let x: unknown = f0(a)
      let y: unknown = f0(b)
      const differs: unknown =
        !areAlike(a, b) ||
        (x !== y && !(rest = orLater(x, y, rest))) ||
        (f1 && (x = f1(a)) !== (y = f1(b)) && !(rest = orLater(x, y, rest))) ||
        (f2 && (x = f2(a)) !== (y = f2(b)) && !(rest = orLater(x, y, rest))) ||
        (f3 && (x = f3(a)) !== (y = f3(b)) && !(rest = orLater(x, y, rest))) ||
        (f4 && (x = f4(a)) !== (y = f4(b)) && !(rest = orLater(x, y, rest))) ||
        (f5 && (x = f5(a)) !== (y = f5(b)) && !(rest = orLater(x, y, rest)))
      if (differs) return false
      if (rest !== true) rest = reversed(rest)
    }
    // The second pass is in this frame, which lets deeper values fit.
    while (typeof rest !== 'boolean') rest = rest.equals(rest.left, rest.right) && rest.next
    return rest
  } catch (error) {
    return afterError.apply(error, arguments as never)
  }
}

/** Two values that are not identical can be equal only if they are objects, or NaN. Those wait. */
function orLater(left: unknown, right: unknown, next: Descent | boolean): Descent | false {
  return (
    (typeof left === 'object' || left !== left) && { equals: STRUCTURAL.equals, left, right, next }
  )
}

function reversed(list: Descent | boolean, onto: Descent | boolean = true): Descent | boolean {
  return typeof list === 'boolean' ? onto : reversed(list.next, { ...list, next: onto })
}

/** `this` is the error. */
function afterError(this: unknown, self: object, other: unknown, ...fields: unknown[]): boolean {
  return (
    mayEqual(self, other) &&
    falseIfPrivateIsMissing(this, self, prepared('isEqual', fields, 'equals'))
  )
}

function firstPassOfAny(self: object, other: unknown, ...fields: unknown[]): Descent | boolean {
  if (!mayEqual(self, other)) return false
  const list = prepared('isEqual', fields, 'equals')
  if (self === other) return true
  return list === fields
    ? firstPass(list, self, other)
    : rankByRank(ranksOf(list as Fields), self, other)
}

/** A lower rank is read only when the second pass of the one before it has come to its end. */
function rankByRank([rank, ...lower]: Fields[], left: unknown, right: unknown): Descent | boolean {
  if (!rank) return true
  return firstPass(rank, left, right, {
    equals: () => true,
    left,
    right,
    get next() {
      return rankByRank(lower, left, right)
    },
  })
}
