import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { fieldListOf } from '../builder/parseArguments.js'
import { byKey } from '../field/data.js'
import { withShape } from '../shape/Shape.js'
import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { combine, operationsOf } from './combine.js'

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
  const list = fieldListOf('tupleOf', {}, fields, [])
  return combine(
    { type: 'tuple', items },
    { equals: equalsOfList(list), hash: hashOfList(list), compare: compareOfList(list) },
  )
}
