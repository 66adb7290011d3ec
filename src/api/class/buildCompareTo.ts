// Shaped for the JIT: fastPath.ts explains the unusual form of this code.
/* eslint-disable prefer-rest-params, prefer-spread, @typescript-eslint/no-unsafe-call */
import type { Get } from '../../core/field/data.js'
import type { OrderHint, OrdField } from '../../core/field/types.js'
import { compareFields, nameFieldIn } from '../../core/order/list.js'
import type { Ordering, Untyped } from '../../core/typeclass/instances.js'
import { orderFor } from './nestedValues.js'
import { checkedFields } from './checkedFields.js'
import { areAlike, hasOther, listOutOfLine, mayRead, outOfLine } from './fastPath.js'
import { compareBases, compareGroups, mayEqual } from './classCheck.js'

const WHERE = 'buildCompareTo'

/**
 * The body of a `compareTo` method. It never returns 0 for objects whose classes make `isEqual` false.
 *
 * @example
 * import { buildCompareTo } from 'eqby'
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
): -1 | 0 | 1
export function buildCompareTo(
  a: object,
  b: unknown,
  f0: Untyped,
  f1: Untyped,
  f2: Untyped,
  f3: Untyped,
  f4: Untyped,
  f5: Untyped,
): Ordering {
  const count = arguments.length
  const isReadable = mayRead(a, b)
  if (!f0 || hasOther(count, f0, f1, f2, f3, f4, f5))
    return stepFor.apply(undefined, arguments as never)()
  let order = isReadable ? 0 : byGroups(a, b)
  if (order || a === b) return order
  let at = 0
  try {
    let x: unknown = f0(a)
    let y: unknown = f0(b)
    const isAlike = areAlike(a, b)
    if (!isAlike) order = byGroups(a, b)
    // Each iteration finds the next field whose values are not identical. If they tie, the loop goes on.
    while (order === 0) {
      const differs: unknown =
        x !== y ||
        (f1 && at < 1 && (x = f1(a)) !== (y = f1(b)) && (at = 1)) ||
        (f2 && at < 2 && (x = f2(a)) !== (y = f2(b)) && (at = 2)) ||
        (f3 && at < 3 && (x = f3(a)) !== (y = f3(b)) && (at = 3)) ||
        (f4 && at < 4 && (x = f4(a)) !== (y = f4(b)) && (at = 4)) ||
        (f5 && at < 5 && (x = f5(a)) !== (y = f5(b)) && (at = 5))
      if (!differs) return isAlike ? 0 : byBases(a, b)
      order = orderOf(x, y)
      x = y = undefined
    }
    return order
  } catch (error) {
    throw withFieldNamed.apply({ error, at }, arguments as never)
  }
}

/** The order of two values that are not identical. */
function orderOf(x: unknown, y: unknown): Ordering {
  if (typeof x === 'string' && typeof y === 'string') return x < y ? -1 : 1
  return typeof x === 'number' && typeof y === 'number' && x === x && y === y
    ? x < y
      ? -1
      : 1
    : pickOrder(x, y)(x, y)
}

const byGroups = /* @__PURE__ */ outOfLine((a: object, b: unknown) => compareGroups(WHERE, a, b))
const pickOrder = /* @__PURE__ */ listOutOfLine(orderFor)
const byBases = /* @__PURE__ */ outOfLine(compareBases)

/** Names the field in a refusal. `this` has the error, and the position of the field that was being compared. */
function withFieldNamed(
  this: { error: unknown; at: number },
  _self: object,
  _other: unknown,
  ...fields: Get[]
): unknown {
  return nameFieldIn(this.error, WHERE, fields[this.at]!, this.at)
}

/** The general path. It returns a function for the caller to run, which saves stack frames for each level. */
const stepFor = /* @__PURE__ */ listOutOfLine(
  (self: object, other: unknown, ...fields: unknown[]) => {
    const list = checkedFields(WHERE, fields, 'compare')
    const byFields = compareFields.bind(undefined, list, WHERE, self, other)
    if (mayEqual(self, other)) return byFields
    return () => compareGroups(WHERE, self, other) || byFields() || compareBases(self, other)
  },
)
