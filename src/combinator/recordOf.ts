import { hashRecord, sameRecords } from '../equality/record.js'
import { compareRecords } from '../order/record.js'
import type { AnyInstance, Having, Relations, ValueOf } from '../typeclass/instances.js'
import { combine, operationsOf, type Steps, walking } from './combine.js'

/**
 * Objects with the same keys, in any order, and equal values.
 *
 * @example
 * recordOf(ignoreCase).equals({ en: 'Hello' }, { en: 'HELLO' }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function recordOf<I extends AnyInstance>(
  item: I,
): Having<keyof I, Readonly<Record<string, ValueOf<I>>>> {
  const steps: Steps<Relations> = { equals: sameRecords, hash: hashRecord, compare: compareRecords }
  return combine(
    { type: 'record', item, keysOf: Object.keys },
    walking(steps, operationsOf('recordOf', item)),
  )
}
