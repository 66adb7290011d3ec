import { shareBy } from '../core/identity/share.js'
import { equals } from './equals.js'
import { hash } from './hash.js'
import { kindOf } from './kind.js'

/**
 * Returns a value equal to `next`, in which each unchanged part is the same object as in
 * `previous`. An array item that has moved is found by value. Parts that cannot be compared are
 * taken from `next`.
 *
 * @example
 * import { share } from 'eqby/mini'
 *
 * const previous = [{ due: new Date(0) }]
 * share(previous, [{ due: new Date(1) }, { due: new Date(0) }])[1] === previous[0] // => true
 */
export const share = <A>(previous: unknown, next: A): A =>
  shareBy({ kindOf, isUnchanged: equals, equals, hash }, previous, next) as A
