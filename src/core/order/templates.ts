/**
 * The code that `compare` runs once a field is hot, for each layout of its values: a date, an
 * array, a record with certain keys, and so on.
 */
import type { Templates } from '../field/specialize.js'
import type { Slot } from '../field/template.js'
import { type Comparer, natural, type Ordering } from '../typeclass/instances.js'
import { compileArrayCompare } from './array.js'
import { compileInstanceCompare, compileMethodCompare } from './classes.js'
import { compileListCompare, fieldCompare } from './list.js'
import { compareByKeyOf, STRUCTURAL_ORDER } from './structural.js'

const { compare } = STRUCTURAL_ORDER

function compareNumbers(a: unknown, b: unknown): Ordering {
  if (typeof a !== 'number' || typeof b !== 'number') return compare(a, b)
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : compare(a, b)
}

/** A record with known keys is compared as a list of fields, sorted by key. */
const compileRecordCompare = (slots: readonly Slot<Comparer>[]): Comparer =>
  compileListCompare(
    [...slots].sort((x, y) => natural(x.field.key, y.field.key)),
    'allFields',
  )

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
  instance: compileInstanceCompare,
  // A case class is specialized only if its fields have no `using`. Such fields tie only if they
  // are equal, so a tie needs no check with `equals`.
  caseClass: (slots, { list }) => compileListCompare(slots, list.where),
  methods: compileMethodCompare,
  library: compareByKeyOf,
}
