import { withShape } from '../shape/Shape.js'
import type { Derived } from '../typeclass/instances.js'
import { STRUCTURAL } from './rules.js'
import { show } from './show.js'

let instance: Derived<unknown> | undefined

/**
 * Equality, hash, order and printing by content, for any value. Objects with an `equals` of their
 * own are asked. Every field without a `using` is treated this way.
 *
 * @example
 * structural().equals({ at: new Date(0) }, { at: new Date(0) }) // true
 */
export function structural<A = unknown>(): Derived<A> {
  const { equals, hash, compare } = STRUCTURAL
  return (instance ??= Object.freeze(
    withShape({ equals, hash, compare, show }, { kind: 'structural', nullable: true }),
  ))
}
