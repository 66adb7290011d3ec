import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Arguments } from '../../core/field/FieldList.js'
import type { OrderHint, OrdField } from '../../core/field/types.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Untyped } from '../../core/typeclass/instances.js'
import { parseBuilderArguments } from './instanceArguments.js'
import { compareOfList, equalsOfList } from './operations.js'

/**
 * An fp-ts `Ord` in which the first field that differs decides. Another `Ord` can be given in place
 * of a field.
 *
 * @example
 * import { desc, ordBy } from 'eqby'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const alan = { first: 'Alan', last: 'Turing', salary: 3000 }
 * const byPay = ordBy<Employee>(desc(e => e.salary), e => e.last)
 * const staff = [ada, alan]
 * staff.sort(byPay.compare) // => [alan, ada]
 */
/* @__NO_SIDE_EFFECTS__ */
export function ordBy<A = Untyped, _Result = never>(
  ...fields: Arguments<OrdField<A, OrderHint> | Ord<A>>
): Ord<A> {
  const list = parseBuilderArguments('ordBy', fields, ['equals', 'compare'])
  return withShape({ equals: equalsOfList(list), compare: compareOfList(list) }, list)
}
