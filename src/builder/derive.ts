import { type Arguments, type FieldList, parseFieldList } from '../field/FieldList.js'
import type { HashField, HashFieldHint } from '../field/types.js'
import { withShape } from '../shape/Shape.js'
import type { Derived, Untyped } from '../typeclass/instances.js'
import { runShow } from '../view/runShow.js'
import { runCompare, runEquals, runHash } from './run.js'

export const deriveFrom = (list: FieldList): Derived<unknown> =>
  withShape(
    {
      equals: runEquals(list),
      hash: runHash(list),
      compare: runCompare(list),
      show: runShow(list),
    },
    list,
  )

/**
 * `Eq`, `Hash`, `Ord` and `Show` from one list of fields, so that they cannot disagree.
 *
 * @example
 * const employee = derive<Employee>(e => e.first, e => e.last, e => e.salary)
 */
export function derive<A = Untyped, _Result = never>(
  ...fields: Arguments<HashField<A, HashFieldHint>>
): Derived<A> {
  return deriveFrom(parseFieldList('derive', fields, ['equals', 'hash']))
}
