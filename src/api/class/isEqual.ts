// Shaped for the JIT: fastPath.ts explains the unusual form of this code.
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
 * import { isEqual } from 'eqby'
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
): boolean
export function isEqual(): boolean {
  try {
    let rest = firstPassOf.apply(undefined, arguments as never)
    // The first pass returns before any nested object is compared, which saves a stack frame for each level.
    // `call` keeps V8 from inlining that comparison.
    while (typeof rest !== 'boolean')
      rest = rest.equals.call(undefined, rest.left, rest.right) && rest.next
    return rest
  } catch (error) {
    return afterError.apply(error, arguments as never)
  }
}

/** Returns false if two primitives differ. Fields that hold objects are returned as a list, for the second pass. */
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
  // The fast path takes up to eight arguments: two objects and six accessors. The general path has its own class check.
  if (count <= 8 && !mayRead(a, b)) return false
  // An empty list takes the general path too, which throws the error for it.
  if (!f0 || hasOther(count, f0, f1, f2, f3, f4, f5))
    return firstPassOfAny.apply(undefined, arguments as never)
  if (a === b) return true
  const x0: unknown = f0(a)
  const y0: unknown = f0(b)
  let x1, y1, x2, y2, x3, y3, x4, y4, x5, y5, hasPending
  if (
    !areAlike(a, b) ||
    (x0 !== y0 && !(hasPending = mayBeEqual(x0))) ||
    (f1 && (x1 = f1(a)) !== (y1 = f1(b)) && !(hasPending = mayBeEqual(x1))) ||
    (f2 && (x2 = f2(a)) !== (y2 = f2(b)) && !(hasPending = mayBeEqual(x2))) ||
    (f3 && (x3 = f3(a)) !== (y3 = f3(b)) && !(hasPending = mayBeEqual(x3))) ||
    (f4 && (x4 = f4(a)) !== (y4 = f4(b)) && !(hasPending = mayBeEqual(x4))) ||
    (f5 && (x5 = f5(a)) !== (y5 = f5(b)) && !(hasPending = mayBeEqual(x5)))
  )
    return false
  return hasPending ? pendingPairsOf(x0, y0, x1, y1, x2, y2, x3, y3, x4, y4, x5, y5) : true
}

/** Two values that are not identical can be equal only if they are objects, or NaN. */
function mayBeEqual(left: unknown): boolean {
  return typeof left === 'object' || left !== left
}

/** Takes the two values of each field in turn, and links the pairs that are not identical. */
const pendingPairsOf = /* @__PURE__ */ listOutOfLine((...values: unknown[]) => {
  let next: PendingPair | true = true
  for (let i = values.length - 2; i >= 0; i -= 2) {
    const left = values[i]
    const right = values[i + 1]
    if (left !== right) next = { equals: equalityFor(left, right), left, right, next }
  }
  return next
})

/**
 * The result of `isEqual` when an accessor has thrown. `this` is the error, so that `arguments` can
 * be passed as they are.
 */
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

/** The fields of a lower rank are read only after all those of the higher rank have proved equal. */
function rankByRank(
  [rank, ...lower]: Fields[],
  left: unknown,
  right: unknown,
): PendingPair | boolean {
  if (!rank) return true
  // This last pair compares nothing. It only starts the next rank.
  return firstPass(rank, left, right, {
    equals: () => true,
    left,
    right,
    get next() {
      return rankByRank(lower, left, right)
    },
  })
}
