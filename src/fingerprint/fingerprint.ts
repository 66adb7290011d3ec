import type { Eq } from 'fp-ts/lib/Eq.js'
import { check, INSTANCE } from '../core/internal/check.js'
import type { Instance } from '../core/typeclass/instances.js'
import { Encoder } from './Encoder.js'
import { sha256 } from './sha256.js'

/**
 * Returns a function that turns a value into 64 hex digits. Two values get the same digits exactly
 * when the instance finds them equal, in any process and in every later release. The function throws
 * for a value or an instance for which it cannot guarantee that.
 *
 * @example
 * import { eqBy } from 'eqby'
 * import { fingerprint } from 'eqby/fingerprint'
 *
 * interface User { id: number; visits: number }
 * const keyOf = fingerprint(eqBy<User>(u => u.id))
 * keyOf({ id: 1, visits: 0 }) === keyOf({ id: 1, visits: 5 }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function fingerprint<A>(instance: Eq<A>): (value: A) => string {
  check('fingerprint', 'the argument', instance, INSTANCE)
  return value => sha256(new Encoder().encode(instance as Instance, value))
}
