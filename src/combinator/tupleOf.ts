import { runCompare, runEquals, runHash } from '../builder/run.js'
import { fieldListOf } from '../field/FieldList.js'
import { byKey } from '../learn/learn.js'
import { withShape } from '../shape/Shape.js'
import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { hasHidden, WITHHELD } from '../view/marks.js'
import { combine, operationsOf } from './combine.js'

/**
 * Tuples, with an instance for each position.
 *
 * @example
 * tupleOf(ignoreCase, structural<number>()).equals(['a', 1], ['A', 1]) // true
 */
export function tupleOf<Is extends readonly AnyInstance[]>(
  ...items: Is
): Having<keyof Is[number], { readonly [K in keyof Is]: ValueOf<Is[K]> }> {
  const parts = items.map((item, i) => operationsOf('tupleOf', item, `argument ${i + 1}`))
  // A tuple is a list of fields. The copies keep an operation that an item lacks as a refusal.
  const fields = parts.map((part, i) => ({
    ...byKey(i),
    using: withShape({ ...part }, { kind: 'leaf' }),
  }))
  const list = fieldListOf('tupleOf', {}, fields, [])
  return combine(
    items,
    {
      equals: runEquals(list),
      hash: runHash(list),
      compare: runCompare(list),
      show: a =>
        hasHidden(a)
          ? WITHHELD
          : `[${parts.map((part, i) => part.show((a as unknown[])[i])).join(', ')}]`,
    },
    { kind: 'tuple', items, partsOf: a => items.map((item, i) => [item, a[i]]) },
  )
}
