import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { fieldListOf } from '../builder/parseArguments.js'
import { byKey } from '../field/data.js'
import { collectionShow } from '../print/part.js'
import { withShape } from '../shape/Shape.js'
import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { combine, operationsOf } from './combine.js'

/**
 * Tuples, with an instance for each position.
 *
 * @example
 * tupleOf(ignoreCase, structural<number>()).equals(['a', 1], ['A', 1]) // true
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
    items,
    {
      equals: equalsOfList(list),
      hash: hashOfList(list),
      compare: compareOfList(list),
      show: collectionShow(a => `[${parts.map((part, i) => part.show(a[i])).join(', ')}]`),
    },
    { type: 'tuple', items, partsOf: a => items.map((item, i) => [item, a[i]]) },
  )
}
