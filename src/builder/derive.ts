import type { Arguments, FieldList } from '../field/FieldList.js'
import type { HashField, HashFieldHint } from '../field/types.js'
import { showOfList } from '../print/list.js'
import { withShape } from '../shape/Shape.js'
import type { Derived, Hash, Untyped } from '../typeclass/instances.js'
import { parseBuilderArguments } from './instanceArguments.js'
import { compareOfList, equalsOfList, hashOfList } from './operations.js'

export const deriveFrom = (list: FieldList): Derived<unknown> =>
  withShape(
    {
      equals: equalsOfList(list),
      hash: hashOfList(list),
      compare: compareOfList(list),
      show: showOfList(list),
    },
    list,
  )

/**
 * `Eq`, `Hash`, `Ord` and `Show` from one list of fields, so that they cannot disagree.
 *
 * @example
 * const employee = derive<Employee>(e => e.first, e => e.last, e => e.salary)
 * employee.show(ada) // => '{first = Ada, last = Lovelace, salary = 2000}'
 */
/* @__NO_SIDE_EFFECTS__ */
export function derive<A = Untyped, _Result = never>(
  ...fields: Arguments<HashField<A, HashFieldHint> | Hash<A>>
): Derived<A> {
  return deriveFrom(parseBuilderArguments('derive', fields, ['equals', 'hash']))
}
