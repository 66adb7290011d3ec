/**
 * The structural order. It returns 0 only for equal values, and throws for values that have no
 * order.
 */
import { isObject } from '../core/internal/objects.js'
import { orderOfPrimitives } from '../core/order/byType.js'
import { type Ordering, sign } from '../core/typeclass/instances.js'
import { equals } from './equals.js'
import { kindOf, refuse, type SelfEquating } from './kind.js'

export function compare(a: unknown, b: unknown): Ordering {
  if (a === b || !isObject(a) || !isObject(b)) return orderOfPrimitives(a, b) ?? refuse(a)
  const left = kindOf(a)
  const right = kindOf(b)
  if (left === 'selfEquating' && right === left)
    return callCompareTo(a as SelfEquating, b as SelfEquating)
  if (left !== 'array' && left !== 'date') refuse(a)
  if (right !== 'array' && right !== 'date') refuse(b)
  if (left !== right) return left === 'array' ? -1 : 1
  return left === 'array'
    ? compareItems(a as unknown[], b as unknown[], compare)
    : compare((a as Date).getTime(), (b as Date).getTime())
}

/** The first items that differ decide. A prefix comes first. */
export function compareItems<A>(
  a: readonly A[],
  b: readonly A[],
  compareItem: (a: A, b: A) => number,
): Ordering {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = sign(compareItem(a[i]!, b[i]!))
    if (order !== 0) return order
  }
  return sign(a.length - b.length)
}

function callCompareTo(a: SelfEquating, b: SelfEquating): Ordering {
  if (typeof a.compareTo !== 'function' || a.compareTo !== b.compareTo) refuse(a)
  const order = sign(a.compareTo(b))
  return order !== 0 || equals(a, b) ? order : refuse(a)
}
