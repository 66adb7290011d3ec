import { hashRecord, sameRecords } from '../equality/record.js'
import type { Props } from '../internal/objects.js'
import { compareRecords } from '../order/record.js'
import { showRecord } from '../print/containers.js'
import { uncensored } from '../print/secrets/notes.js'
import { keysInView } from '../print/secrets/rules.js'
import type { AnyInstance, Having, Operations, ValueOf } from '../typeclass/instances.js'
import { combine, eachBy, operationsOf, type Steps, walking } from './combine.js'

/**
 * Objects with the same keys, in any order, and equal values.
 *
 * @example
 * recordOf(ignoreCase).equals({ en: 'Hello' }, { en: 'HELLO' }) // true
 */
/* @__NO_SIDE_EFFECTS__ */
export function recordOf<I extends AnyInstance>(
  item: I,
): Having<keyof I, Readonly<Record<string, ValueOf<I>>>> {
  const part = operationsOf('recordOf', item)
  const steps: Steps<Operations> = {
    equals: sameRecords,
    hash: hashRecord,
    compare: compareRecords,
    show: a => showRecord(uncensored(a) as Props, part.show, keysInView(uncensored(a) as Props)),
  }
  return combine([item], walking(steps, part), {
    type: 'record',
    item: item as never,
    partsOf: a => eachBy(item)(Object.values(a)),
  })
}
