import { compareArrays } from '../structural/compare.js'
import { showArray } from '../structural/show.js'
import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { mix, SEED } from '../typeclass/mix.js'
import { combineMany, operationsOf } from './combine.js'

/**
 * Arrays, element by element. The order is lexicographic.
 *
 * @example
 * arrayOf(ignoreCase).equals(['a', 'b'], ['A', 'B']) // true
 */
export function arrayOf<I extends AnyInstance>(item: I): Having<keyof I, readonly ValueOf<I>[]> {
  const { equals, hash, compare, show } = operationsOf('arrayOf', item)
  return combineMany<readonly unknown[]>(
    [item],
    {
      equals(a, b) {
        if (a === b) return true
        if (a.length !== b.length) return false
        for (let i = 0; i < a.length; i++) if (!equals(a[i], b[i])) return false
        return true
      },
      hash(a) {
        let result = mix(SEED, a.length)
        for (let i = 0; i < a.length; i++) result = mix(result, hash(a[i]))
        return result
      },
      compare: (a, b) => compareArrays(a, b, compare),
      show: a => showArray(a, show),
    },
    { kind: 'array', item: item as never },
  )
}
