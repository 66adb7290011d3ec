/** The templates that order runs for what it has learnt. */
import type { Templates } from '../field/learn.js'
import type { Comparer, Ordering } from '../typeclass/instances.js'
import { compileArrayCompare } from './array.js'
import { fieldCompare } from './list.js'
import { compileRecordCompare } from './record.js'
import { STRUCTURAL_ORDER } from './structural.js'

const { compare } = STRUCTURAL_ORDER

function compareNumbers(a: unknown, b: unknown): Ordering {
  if (typeof a !== 'number' || typeof b !== 'number') return compare(a, b)
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : compare(a, b)
}

export const COMPARE: Templates<Comparer> = {
  arity: 2,
  general: compare,
  ofField: fieldCompare,
  string: (a, b) =>
    a === b ? 0 : typeof a === 'string' && typeof b === 'string' ? (a < b ? -1 : 1) : compare(a, b),
  number: compareNumbers,
  date: (a, b) => compareNumbers((a as Date).getTime(), (b as Date).getTime()),
  array: compileArrayCompare,
  record: compileRecordCompare,
}
