import { compiledFor, tiered } from '../compile/tiered.js'
import { arrayEquals, arrayHash, compileArrayEquals, compileArrayHash } from '../equality/array.js'
import { arrayCompare, compileArrayCompare } from '../order/array.js'
import type { AnyInstance, Equality, Having, ValueOf } from '../typeclass/instances.js'
import { combine, operationsOf } from './combine.js'

const firstOf = (array: unknown): unknown => (array as unknown[])[0]

/**
 * Arrays, element by element. The order is lexicographic.
 *
 * @example
 * arrayOf(ignoreCase).equals(['a', 'b'], ['A', 'B']) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function arrayOf<I extends AnyInstance>(item: I): Having<keyof I, readonly ValueOf<I>[]> {
  const part = operationsOf('arrayOf', item)
  const walked = arrayEquals(part)
  const equals: Equality = (a, b, walk = undefined) => walked(a, b, walk)
  return combine(
    { type: 'array', item },
    {
      equals: tiered(equals, a => compileArrayEquals(compiledFor(part.equals, firstOf(a)))),
      hash: tiered(arrayHash(part), a => compileArrayHash(compiledFor(part.hash, firstOf(a)))),
      compare: tiered(arrayCompare(part), a =>
        compileArrayCompare(compiledFor(part.compare, firstOf(a))),
      ),
    },
  )
}
