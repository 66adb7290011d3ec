import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { fieldListOf } from '../builder/parseArguments.js'
import { byKey, fieldOf } from '../../core/field/data.js'
import { areArrays, checkArray } from '../../core/internal/wrongKind.js'
import { withShape } from '../../core/shape/Shape.js'
import type { AnyInstance, Having, Relations, ValueOf } from '../../core/typeclass/instances.js'
import { combine, operationsOf } from './combine.js'

const check = (value: unknown): void => checkArray('tupleOf', value)

/** It tells no two arrays apart, and refuses other values. */
const ARRAYS_ONLY: Relations = {
  equals: (a, b) => areArrays('tupleOf', a, b),
  hash: a => (check(a), 0),
  compare: (a, b) => (check(a), check(b), 0),
}

/**
 * Tuples, with an instance for each position.
 *
 * @example
 * tupleOf(ignoreCase, structural<number>()).equals(['a', 1], ['A', 1]) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function tupleOf<Is extends readonly AnyInstance[]>(
  ...items: Is
): Having<keyof Is[number], { readonly [K in keyof Is]: ValueOf<Is[K]> }> {
  const parts = items.map((item, i) => operationsOf('tupleOf', item, `argument ${i + 1}`))
  // A tuple is a list of fields. The copies keep an operation that an item lacks as a refusal.
  const fields = parts.map((part, i) => ({
    ...byKey(i),
    using: withShape({ ...part }, { type: 'leaf' }),
  }))
  // The check is a field too, so it takes no stack frame for each level. Its rank puts it first.
  const using = withShape({ ...ARRAYS_ONLY }, { type: 'leaf' })
  const arrayCheck = fieldOf(tuple => tuple, { using, rank: 1 })
  const list = fieldListOf('tupleOf', {}, [arrayCheck, ...fields], [])
  return combine(
    { type: 'tuple', items },
    { equals: equalsOfList(list), hash: hashOfList(list), compare: compareOfList(list) },
  )
}
