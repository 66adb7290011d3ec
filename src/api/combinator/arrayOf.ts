import { compiledFor, tiered } from '../../core/compile/tiered.js'
import {
  arrayEquals,
  compileArrayEquals,
  compileArrayHash,
  hashArray,
} from '../../core/equality/array.js'
import { areArrays, checkArray } from '../../core/internal/wrongKind.js'
import { compareArrays, compileArrayCompare } from '../../core/order/array.js'
import type {
  AnyInstance,
  Equality,
  Hashing,
  Having,
  ValueOf,
} from '../../core/typeclass/instances.js'
import { walkHash } from '../../core/walk/hashing.js'
import { walkedCompare } from '../../core/walk/order.js'
import { combine, operationsOf } from './combine.js'

const firstOf = (array: unknown): unknown => (array as unknown[])[0]

const check = (value: unknown): void => checkArray('arrayOf', value)
const areBothArrays: Equality = (a, b) => areArrays('arrayOf', a, b)

function checkedOrderStep(a: unknown, b: unknown): typeof compareArrays {
  if (a !== b) {
    check(a)
    check(b)
  }
  return compareArrays
}

/**
 * Arrays, element by element. The order is lexicographic.
 *
 * @example
 * import { arrayOf, ignoreCase } from 'eqby'
 *
 * arrayOf(ignoreCase).equals(['a', 'b'], ['A', 'B']) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function arrayOf<I extends AnyInstance>(item: I): Having<keyof I, readonly ValueOf<I>[]> {
  const part = operationsOf('arrayOf', item)
  const sameItems = arrayEquals(part)
  const equals: Equality = (a, b, walk = undefined) =>
    a === b || (areBothArrays(a, b) && sameItems(a, b, walk))
  // `hash` and `compare` finish the check before they enter the walk, so that it does not cost a
  // stack frame at each level.
  const hash: Hashing = (a, walk = undefined) => {
    check(a)
    return walkHash(hashArray, part, a as unknown[], walk, (a as unknown[]).length)
  }
  const compare = walkedCompare(checkedOrderStep, part)
  return combine(
    { type: 'array', item },
    {
      equals: tiered(equals, a =>
        compileArrayEquals(compiledFor(part.equals, firstOf(a)), areBothArrays),
      ),
      hash: tiered(hash, a => compileArrayHash(compiledFor(part.hash, firstOf(a)), check)),
      compare: tiered(compare, a =>
        compileArrayCompare(compiledFor(part.compare, firstOf(a)), check),
      ),
    },
  )
}
