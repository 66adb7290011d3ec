/** The order of a nullable value. `null` and `undefined` sort last. */
import { compileCompare } from '../compile/compile.js'
import type { Comparer } from '../typeclass/instances.js'
import { compareNulls } from './byType.js'

export const compareOrNull =
  (compare: Comparer): Comparer =>
  (a, b) =>
    a == null || b == null ? compareNulls(a, b) : compare(a, b)

export const compileCompareOrNull = (compare: Comparer): Comparer =>
  compileCompare(
    { compare, compareNulls },
    `return a == null || b == null ? compareNulls(a, b) : compare(a, b)`,
  )
