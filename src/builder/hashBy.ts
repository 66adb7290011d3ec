import type { HashField } from '../field/data.js'
import { own } from '../structural/own.js'
import type { Hash, Untyped } from '../typeclass/instances.js'
import { runEquals } from './runEquals.js'
import { runHash } from './runHash.js'
import { type Arguments, parse } from './spec.js'

/**
 * Equality by the listed fields, with a hash that agrees with it.
 *
 * @example
 * const names = new HashSet(hashBy<Employee>(e => e.first, e => e.last), staff)
 */
export function hashBy<A = Untyped>(...fields: Arguments<HashField<A>>): Hash<A> {
  const spec = parse('hashBy', fields, ['equals', 'hash'])
  return own({ equals: runEquals(spec), hash: runHash(spec) }, spec)
}
