// quickPath.ts says why this has its shape.
/* eslint-disable prefer-rest-params, prefer-spread, @typescript-eslint/no-unsafe-call, @typescript-eslint/no-unsafe-assignment */
import { type PendingPair, firstPass, ranksOf } from '../../core/equality/listEquals.js'
import type { Fields } from '../../core/field/data.js'
import type { EqField, Hint } from '../../core/field/types.js'
import type { Untyped } from '../../core/typeclass/instances.js'
import { equalityFor } from './nestedValues.js'
import { checkedFields } from './checkedFields.js'
import { areAlike, hasOther, listOutOfLine, mayRead } from './fastPath.js'
import { falseIfPrivateIsMissing, mayEqual } from './classCheck.js'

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
export function isEqual(): boolean {
  try {
    let rest = firstPassOf.apply(undefined, arguments as never)
    // The first pass has returned before the second goes into a part, which lets deeper values fit.
    // `call` keeps the part's code out of line.
    while (typeof rest !== 'boolean')
      rest = rest.equals.call(undefined, rest.left, rest.right) && rest.next
    return rest
  } catch (error) {
    return afterError.apply(error, arguments as never)
  }
}

/** Two primitives that differ settle it. Two objects set `waits`, and are left for the second pass. */
function firstPassOf(
  a: object,
  b: unknown,
  f0: Untyped,
  f1: Untyped,
  f2: Untyped,
  f3: Untyped,
  f4: Untyped,
  f5: Untyped,
): PendingPair | boolean {
  const count = arguments.length
  // Eight are two objects and six accessors. A longer list has a test of its own.
  if (count <= 8 && !mayRead(a, b)) return false
  // An empty list goes the general way too, for its error.
  if (!f0 || hasOther(count, f0, f1, f2, f3, f4, f5))
    return firstPassOfAny.apply(undefined, arguments as never)
  if (a === b) return true
  const x0: unknown = f0(a)
  const y0: unknown = f0(b)
  let x1, y1, x2, y2, x3, y3, x4, y4, x5, y5, waits
  if (
    !areAlike(a, b) ||
    (x0 !== y0 && !(waits = mayBeEqual(x0))) ||
    (f1 && (x1 = f1(a)) !== (y1 = f1(b)) && !(waits = mayBeEqual(x1))) ||
    (f2 && (x2 = f2(a)) !== (y2 = f2(b)) && !(waits = mayBeEqual(x2))) ||
    (f3 && (x3 = f3(a)) !== (y3 = f3(b)) && !(waits = mayBeEqual(x3))) ||
    (f4 && (x4 = f4(a)) !== (y4 = f4(b)) && !(waits = mayBeEqual(x4))) ||
    (f5 && (x5 = f5(a)) !== (y5 = f5(b)) && !(waits = mayBeEqual(x5)))
  )
    return false
  return waits ? descentOf(x0, y0, x1, y1, x2, y2, x3, y3, x4, y4, x5, y5) : true
}

/** Two values that are not identical can be equal only if they are objects, or NaN. Those wait. */
function mayBeEqual(left: unknown): boolean {
  return typeof left === 'object' || left !== left
}

/** Given the two values of each field in turn. */
const descentOf = /* @__PURE__ */ listOutOfLine((...values: unknown[]) => {
  let next: PendingPair | true = true
  for (let i = values.length - 2; i >= 0; i -= 2) {
    const left = values[i]
    const right = values[i + 1]
    if (left !== right) next = { equals: equalityFor(left, right), left, right, next }
  }
  return next
})

/** `this` is the error. */
function afterError(this: unknown, self: object, other: unknown, ...fields: unknown[]): boolean {
  return (
    mayEqual(self, other) &&
    falseIfPrivateIsMissing(this, self, checkedFields('isEqual', fields, 'equals'))
  )
}

const firstPassOfAny = /* @__PURE__ */ listOutOfLine(
  (self: object, other: unknown, ...fields: unknown[]): PendingPair | boolean => {
    if (!mayEqual(self, other)) return false
    const list = checkedFields('isEqual', fields, 'equals')
    if (self === other) return true
    return list === fields
      ? firstPass(list, self, other)
      : rankByRank(ranksOf(list as Fields), self, other)
  },
)

/** A lower rank is read only when the second pass of the one before it has come to its end. */
function rankByRank(
  [rank, ...lower]: Fields[],
  left: unknown,
  right: unknown,
): PendingPair | boolean {
  if (!rank) return true
  // This last pair compares nothing. It only leads on to the next rank.
  return firstPass(rank, left, right, {
    equals: () => true,
    left,
    right,
    get next() {
      return rankByRank(lower, left, right)
    },
  })
}
