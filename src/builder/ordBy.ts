import type { Ord } from 'fp-ts/lib/Ord.js'
import type { OrdField } from '../field/data.js'
import { own } from '../structural/own.js'
import type { Untyped } from '../typeclass/instances.js'
import { runCompare } from './runCompare.js'
import { runEquals } from './runEquals.js'
import { type Arguments, parse } from './spec.js'

/**
 * An fp-ts `Ord` in which the first field that differs decides.
 *
 * @example
 * staff.sort(ordBy<Employee>(desc(e => e.salary), e => e.last).compare)
 */
export function ordBy<A = Untyped>(...fields: Arguments<OrdField<A>>): Ord<A> {
  const spec = parse('ordBy', fields, ['equals', 'compare'])
  return own({ equals: runEquals(spec), compare: runCompare(spec) }, spec)
}
