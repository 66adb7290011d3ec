/** A value, `null` or `undefined`. */
import { compileCompare } from '../compile/compile.js'
import type { Comparer, Ordering } from '../typeclass/instances.js'

/** For two values of which one at least is nullish. `null` comes before `undefined`. */
export function compareNulls(a: unknown, b: unknown, nulls: 'first' | 'last' = 'last'): Ordering {
  if (a == null && b == null) return a === b ? 0 : a === null ? -1 : 1
  return (a == null) === (nulls === 'last') ? 1 : -1
}

export const compareOrNull =
  (compare: Comparer): Comparer =>
  (a, b) =>
    a == null || b == null ? compareNulls(a, b) : compare(a, b)

export const compileCompareOrNull = (compare: Comparer): Comparer =>
  compileCompare(
    { compare, compareNulls },
    `return a == null || b == null ? compareNulls(a, b) : compare(a, b)`,
  )
