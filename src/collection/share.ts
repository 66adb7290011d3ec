import { STRUCTURAL } from '../equality/structural.js'
import { shareBy } from '../identity/share.js'
import { kindOf } from '../kind/kindOf.js'

const nameOfKind = (value: object): string => kindOf(value).name

/**
 * A value equal to `next`, in which each unchanged part is the very object from `previous`. An array
 * item that has moved is found by value. What it cannot compare, it takes from `next`.
 *
 * @example
 * const previous = [{ due: new Date(0) }]
 * share(previous, [{ due: new Date(1) }, { due: new Date(0) }])[1] === previous[0] // => true
 */
export const share = <A>(previous: unknown, next: A): A =>
  shareBy(
    { kindOf: nameOfKind, equals: STRUCTURAL.equals, hash: STRUCTURAL.hash },
    previous,
    next,
  ) as A
