import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Arguments } from '../../core/field/FieldList.js'
import type { EqField, Hint } from '../../core/field/types.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Untyped } from '../../core/typeclass/instances.js'
import { parseBuilderArguments } from './instanceArguments.js'
import { equalsOfList } from './operations.js'

/**
 * An fp-ts `Eq` under which two values are equal when all the listed fields are. Another `Eq` can
 * be given in place of a field.
 *
 * @example
 * import { eqBy } from 'eqby'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const eqEmployee = eqBy<Employee>(e => e.first, e => e.last)
 * eqEmployee.equals(ada, { ...ada, salary: 0 }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function eqBy<A = Untyped, _Result = never>(
  ...fields: Arguments<EqField<A, Hint> | Eq<A>>
): Eq<A> {
  const list = parseBuilderArguments('eqBy', fields, ['equals'])
  return withShape({ equals: equalsOfList(list) }, list)
}
