import { learningByKey } from '../learn/anyRecord.js'
import { COMPARE, EQUALS, HASH } from '../learn/learners.js'
import { arrayEquals } from '../shape/array.js'
import { withShape } from '../shape/Shape.js'
import { show } from '../structural/show.js'
import type { Derived, Operations } from '../typeclass/instances.js'

let instance: Derived<unknown> | undefined

/**
 * Equality, hash, order and printing by content, for any value. Objects with an `equals` of their
 * own are asked. Every field without a `using` is treated this way.
 *
 * @example
 * structural().equals({ at: new Date(0) }, { at: new Date(0) }) // true
 */
export function structural<A = unknown>(): Derived<A> {
  return (instance ??= Object.freeze(
    withShape(operations(), { kind: 'structural', nullable: true }),
  ))
}

function operations(): Operations {
  const records = { equals: learningByKey(EQUALS) }
  const arrays = arrayEquals(records)
  return {
    equals: (a, b, pending = undefined) =>
      (Array.isArray(a) && Array.isArray(b) ? arrays : records.equals)(a, b, pending),
    hash: learningByKey(HASH),
    compare: learningByKey(COMPARE),
    show,
  }
}
