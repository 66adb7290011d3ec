import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { fieldListOf } from '../builder/parseArguments.js'
import { fieldForKey, fieldOf } from '../../core/field/data.js'
import { areArrays, checkArray } from '../../core/internal/wrongKind.js'
import { withShape } from '../../core/shape/Shape.js'
import type { AnyInstance, Having, Relations, ValueOf } from '../../core/typeclass/instances.js'
import { combine, operationsOf } from './combine.js'

const check = (value: unknown): void => checkArray('tupleOf', value)

/** Treats all arrays as equal, and refuses any other value. */
const ARRAYS_ONLY: Relations = {
  equals: (a, b) => areArrays('tupleOf', a, b),
  hash: a => (check(a), 0),
  compare: (a, b) => (check(a), check(b), 0),
}

/**
 * Tuples, with an instance for each position.
 *
 * @example
 * import { ignoreCase, structural, tupleOf } from 'eqby'
 *
 * tupleOf(ignoreCase, structural<number>()).equals(['a', 1], ['A', 1]) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function tupleOf<Is extends readonly AnyInstance[]>(
  ...items: Is
): Having<keyof Is[number], { readonly [K in keyof Is]: ValueOf<Is[K]> }> {
  const parts = items.map((item, i) => operationsOf('tupleOf', item, `argument ${i + 1}`))
  // A tuple is a list of fields. Each field uses a copy of its item's operations, so an operation
  // that the item lacks throws tupleOf's own error when it is called.
  const fields = parts.map((part, i) => ({
    ...fieldForKey(i),
    using: withShape({ ...part }, { type: 'leaf' }),
  }))
  // The array check is a field too, so that it does not cost a stack frame at each level. Its rank
  // makes it run first.
  const using = withShape({ ...ARRAYS_ONLY }, { type: 'leaf' })
  const arrayCheck = fieldOf(tuple => tuple, { using, rank: 1 })
  const list = fieldListOf('tupleOf', {}, [arrayCheck, ...fields], [])
  return combine(
    { type: 'tuple', items },
    { equals: equalsOfList(list), hash: hashOfList(list), compare: compareOfList(list) },
  )
}
