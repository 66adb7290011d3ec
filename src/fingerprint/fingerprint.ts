import type { Eq } from 'fp-ts/lib/Eq.js'
import { check, INSTANCE } from '../core/internal/check.js'
import type { Instance } from '../core/typeclass/instances.js'
import { Encoder } from './Encoder.js'
import { sha256 } from './sha256.js'

/**
 * A function from a value to 64 hex digits, which are the same exactly for values that the instance calls
 * equal: in any process, and in every later release. Where that cannot be kept, it throws.
 *
 * @example
 * const keyOf = fingerprint(eqBy<Employee>(e => e.first, e => e.last))
 * keyOf(ada) === keyOf({ ...ada, salary: 0 }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function fingerprint<A>(instance: Eq<A>): (value: A) => string {
  check('fingerprint', 'the argument', instance, INSTANCE)
  return value => sha256(new Encoder().encode(instance as Instance, value))
}
