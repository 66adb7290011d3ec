import type { HashField } from '../field/data.js'
import { own } from '../structural/own.js'
import type { Derived, Untyped } from '../typeclass/instances.js'
import { runCompare } from './runCompare.js'
import { runEquals } from './runEquals.js'
import { runHash } from './runHash.js'
import { runShow } from './runShow.js'
import { type Arguments, parse, type Spec } from './spec.js'

export const deriveFrom = (spec: Spec): Derived<unknown> =>
  own(
    {
      equals: runEquals(spec),
      hash: runHash(spec),
      compare: runCompare(spec),
      show: runShow(spec),
    },
    spec,
  )

/**
 * `Eq`, `Hash`, `Ord` and `Show` from one list of fields, so that they cannot disagree.
 *
 * @example
 * const employee = derive<Employee>(e => e.first, e => e.last, e => e.salary)
 */
export function derive<A = Untyped>(...fields: Arguments<HashField<A>>): Derived<A> {
  return deriveFrom(parse('derive', fields, ['equals', 'hash']))
}
