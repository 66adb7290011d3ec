import type { Arguments, FieldList } from '../../core/field/FieldList.js'
import type { HashField, HashFieldHint } from '../../core/field/types.js'
import { showOfList } from '../../core/print/list.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Derived, Hash, Untyped } from '../../core/typeclass/instances.js'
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
 * import { derive } from 'eqby'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const employee = derive<Employee>(e => e.first, e => e.last, e => e.salary)
 * employee.show(ada) // => '{first = Ada, last = Lovelace, salary = 2000}'
 */
/* @__NO_SIDE_EFFECTS__ */
export function derive<A = Untyped, _Result = never>(
  ...fields: Arguments<HashField<A, HashFieldHint> | Hash<A>>
): Derived<A> {
  return deriveFrom(parseBuilderArguments('derive', fields, ['equals', 'hash']))
}
