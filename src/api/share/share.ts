import { STRUCTURAL } from '../../core/equality/structural.js'
import { shareBy } from '../../core/identity/share.js'
import { isPlainArray } from '../../core/identity/visible.js'
import { KEYED_BY } from '../../core/internal/shared.js'
import { ARRAY, RECORD } from '../../core/kind/Kind.js'
import { kindOf } from '../../core/kind/kindOf.js'
import { hasHiddenState, isUnchanged } from './unchanged.js'

/**
 * An object with state outside its members and properties is reported as opaque, so that
 * `isUnchanged` compares it as a whole.
 */
function nameOfKind(value: object): string {
  const kind = kindOf(value)
  if (kind === RECORD || (kind === ARRAY && isPlainArray(value))) return kind.name
  return KEYED_BY in value || hasHiddenState(value, kind) ? 'opaque' : kind.name
}

/**
 * Returns a value equal to `next`, in which each unchanged part is the same object as in
 * `previous`. An array item that has moved is found by value. Parts that cannot be compared are
 * taken from `next`.
 *
 * @example
 * import { share } from 'eqby'
 *
 * const previous = [{ due: new Date(0) }]
 * share(previous, [{ due: new Date(1) }, { due: new Date(0) }])[1] === previous[0] // => true
 */
export const share = <A>(previous: unknown, next: A): A =>
  shareBy(
    { kindOf: nameOfKind, isUnchanged, equals: STRUCTURAL.equals, hash: STRUCTURAL.hash },
    previous,
    next,
  ) as A
