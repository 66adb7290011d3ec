import { compareRecords } from '../structural/compare.js'
import { addEntry } from '../structural/hash.js'
import { hasKey, type Props } from '../structural/protocol.js'
import { showRecord } from '../structural/show.js'
import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { hashString } from '../typeclass/mix.js'
import { combineMany, operationsOf } from './combine.js'

/**
 * Objects with the same keys, in any order, and equal values.
 *
 * @example
 * recordOf(ignoreCase).equals({ en: 'Hello' }, { en: 'HELLO' }) // true
 */
export function recordOf<I extends AnyInstance>(
  item: I,
): Having<keyof I, Readonly<Record<string, ValueOf<I>>>> {
  const { equals, hash, compare, show } = operationsOf('recordOf', item)
  return combineMany<Props>(
    [item],
    {
      equals(a, b) {
        const keys = Object.keys(a)
        if (keys.length !== Object.keys(b).length) return false
        for (const key of keys) if (!hasKey(b, key) || !equals(a[key], b[key])) return false
        return true
      },
      hash(a) {
        let sum = 0
        for (const key of Object.keys(a)) sum = addEntry(sum, hashString(key), hash(a[key]))
        return sum
      },
      compare: (a, b) => compareRecords(a, b, compare),
      show: a => showRecord(a, show),
    },
    { kind: 'record', item: item as never },
  )
}
