import type { Ord } from 'fp-ts/lib/Ord.js'
import { MINI_STRUCTURAL } from '../core/internal/shared.js'
import type { Hash } from '../core/typeclass/instances.js'
import { compare } from './compare.js'
import { equals } from './equals.js'
import { hash } from './hash.js'

/**
 * Equality, hash and order by content. Every field without a `using` is treated this way.
 *
 * @example
 * import { structural } from 'eqby/mini'
 *
 * structural().equals({ at: new Date(0) }, { at: new Date(0) }) // => true
 */
export function structural<A = unknown>(): Hash<A> & Ord<A>
/* @__NO_SIDE_EFFECTS__ */
export function structural(options?: unknown): Hash<unknown> & Ord<unknown> {
  if (options !== undefined) {
    throw new TypeError('structural: eqby/mini takes no options. Import from eqby.')
  }
  return Object.defineProperty({ equals, hash, compare }, MINI_STRUCTURAL, { value: true })
}
