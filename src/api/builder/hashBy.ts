import type { Arguments } from '../../core/field/FieldList.js'
import type { HashField, HashFieldHint } from '../../core/field/types.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Hash, Untyped } from '../../core/typeclass/instances.js'
import { parseBuilderArguments } from './instanceArguments.js'
import { equalsOfList, hashOfList } from './operations.js'

/**
 * Equality by the listed fields, with a hash that agrees with it.
 *
 * @example
 * import { hashBy, HashSet } from 'eqby'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const names = new HashSet(hashBy<Employee>(e => e.first, e => e.last), [ada])
 * names.has({ ...ada, salary: 0 }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function hashBy<A = Untyped, _Result = never>(
  ...fields: Arguments<HashField<A, HashFieldHint> | Hash<A>>
): Hash<A> {
  const list = parseBuilderArguments('hashBy', fields, ['equals', 'hash'])
  return withShape({ equals: equalsOfList(list), hash: hashOfList(list) }, list)
}
