import type { Eq } from 'fp-ts/lib/Eq.js'
import type { EqField } from '../field/data.js'
import { type Arguments, parseFieldList } from '../field/FieldList.js'
import { withShape } from '../shape/Shape.js'
import type { Untyped } from '../typeclass/instances.js'
import { runEquals } from './run.js'

/**
 * An fp-ts `Eq` under which two values are equal when all the listed fields are.
 *
 * @example
 * const eqEmployee = eqBy<Employee>(e => e.first, e => e.last)
 */
export function eqBy<A = Untyped>(...fields: Arguments<EqField<A>>): Eq<A> {
  const list = parseFieldList('eqBy', fields, ['equals'])
  return withShape({ equals: runEquals(list) }, list)
}
