// quickPath.ts says why this has its shape.
/* eslint-disable prefer-rest-params, prefer-spread, @typescript-eslint/no-unsafe-call */
import type { Get } from '../field/data.js'
import type { OrderHint, OrdField } from '../field/types.js'
import { compareFields, nameFieldIn } from '../order/list.js'
import { STRUCTURAL_ORDER } from '../order/structural.js'
import type { Ordering, Untyped } from '../typeclass/instances.js'
import { prepared } from './prepared.js'
import { areAlike, hasOther, mayRead, outOfLine } from './quickPath.js'
import { compareBases, compareGroups, mayEqual } from './rule.js'

const WHERE = 'buildCompareTo'

/**
 * The body of a `compareTo` method. Objects that `isEqual` holds apart by class never give 0.
 *
 * @example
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
  const order = isReadable ? 0 : byGroups(a, b)
  if (order || a === b) return order
  let at = 0
  try {
    let x: unknown = f0(a)
    let y: unknown = f0(b)
    const isAlike = areAlike(a, b)
    const found = ((!isAlike && byGroups(a, b)) ||
      (x !== y && decides(x, y)) ||
      (f1 && (x = f1(a)) !== (y = f1(b)) && (at = 1) && decides(x, y)) ||
      (f2 && (x = f2(a)) !== (y = f2(b)) && (at = 2) && decides(x, y)) ||
      (f3 && (x = f3(a)) !== (y = f3(b)) && (at = 3) && decides(x, y)) ||
      (f4 && (x = f4(a)) !== (y = f4(b)) && (at = 4) && decides(x, y)) ||
      (f5 && (x = f5(a)) !== (y = f5(b)) && (at = 5) && decides(x, y))) as
      Ordering | boolean | undefined
    return found === true ? orderOf(x, y) : found || (isAlike ? 0 : byBases(a, b))
  } catch (error) {
    throw withFieldNamed.apply({ error, at }, arguments as never)
  }
}

/** For two values that are not identical: their order, or `true` if it is sure not to be 0. */
function decides(x: unknown, y: unknown): Ordering | true {
  return (typeof x !== 'object' && x === x) || byValues(x, y)
}

function orderOf(x: unknown, y: unknown): Ordering {
  if (typeof x === 'string' && typeof y === 'string') return x < y ? -1 : 1
  return typeof x === 'number' && typeof y === 'number' && y === y
    ? x < y
      ? -1
      : 1
    : byValues(x, y)
}

const byGroups = /* @__PURE__ */ outOfLine((a: object, b: unknown) => compareGroups(WHERE, a, b))
const byValues = /* @__PURE__ */ outOfLine(STRUCTURAL_ORDER.compare)
const byBases = /* @__PURE__ */ outOfLine(compareBases)

/** `this` has the error, and the position of the field that was being ordered. */
function withFieldNamed(
  this: { error: unknown; at: number },
  _self: object,
  _other: unknown,
  ...fields: Get[]
): unknown {
  return nameFieldIn(this.error, WHERE, fields[this.at]!, this.at)
}

/** The general way. It is bound, and not run from here, which lets deeper values fit. */
function stepFor(self: object, other: unknown, ...fields: unknown[]): () => Ordering {
  const byFields = compareFields.bind(
    undefined,
    prepared(WHERE, fields, 'compare'),
    WHERE,
    self,
    other,
  )
  if (mayEqual(self, other)) return byFields
  return () => compareGroups(WHERE, self, other) || byFields() || compareBases(self, other)
}
