import type { Eq } from 'fp-ts/lib/Eq.js'
import type { EqField } from '../field/data.js'
import { own } from '../structural/own.js'
import type { Untyped } from '../typeclass/instances.js'
import { runEquals } from './runEquals.js'
import { type Arguments, parse } from './spec.js'

/**
 * An fp-ts `Eq` under which two values are equal when all the listed fields are.
 *
 * @example
 * const eqEmployee = eqBy<Employee>(e => e.first, e => e.last)
 */
export function eqBy<A = Untyped>(...fields: Arguments<EqField<A>>): Eq<A> {
  const spec = parse('eqBy', fields, ['equals'])
  return own({ equals: runEquals(spec) }, spec)
}
