import {
  arrayCompare,
  arrayEquals,
  arrayHash,
  compileArrayCompare,
  compileArrayEquals,
  compileArrayHash,
  showArray,
} from '../shape/array.js'
import type { AnyInstance, Equality, Having, ValueOf } from '../typeclass/instances.js'
import { hasHidden, WITHHELD } from '../view/marks.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'
import { combine, compiledWhenHot, eachBy, operationsOf } from './combine.js'

/**
 * Arrays, element by element. The order is lexicographic.
 *
 * @example
 * arrayOf(ignoreCase).equals(['a', 'b'], ['A', 'B']) // true
 */
export function arrayOf<I extends AnyInstance>(item: I): Having<keyof I, readonly ValueOf<I>[]> {
  const part = operationsOf('arrayOf', item)
  const showItems: PrintStep = a => (hasHidden(a) ? WITHHELD : showArray(a, part.show))
  const walked = arrayEquals(part)
  const equals: Equality = (a, b, pending = undefined) => walked(a, b, pending)
  return combine(
    [item],
    {
      equals: compiledWhenHot(equals, () => compileArrayEquals(part.equals)),
      hash: compiledWhenHot(arrayHash(part), () => compileArrayHash(part.hash)),
      compare: compiledWhenHot(arrayCompare(part), () => compileArrayCompare(part.compare)),
      show: walkedShow(() => showItems),
    },
    { kind: 'array', item: item as never, partsOf: eachBy(item) },
  )
}
