import { hashRecord, sameRecords } from '../../core/equality/record.js'
import { isRecord, refuseKind } from '../../core/internal/wrongKind.js'
import { compareRecords } from '../../core/order/record.js'
import type {
  AnyInstance,
  Having,
  Instance,
  Relations,
  ValueOf,
} from '../../core/typeclass/instances.js'
import { combine, operationsOf, type Steps, walkedOperations } from './combine.js'

function check(value: unknown): void {
  if (!isRecord(value)) refuseKind('recordOf', 'a record', value)
}

/**
 * A record that has keys is simply unequal to a value of the wrong kind, such as a `Map`. An empty
 * record would be found equal to it, so that pair is refused.
 */
function checkPair(a: unknown, b: unknown): boolean {
  if (isRecord(a) && isRecord(b)) return true
  if (a != null && b != null && Object.keys(a).length !== Object.keys(b).length) return false
  return refuseKind('recordOf', 'a record', isRecord(a) ? b : a)
}

/**
 * Objects with the same keys, in any order, and equal values.
 *
 * @example
 * import { ignoreCase, recordOf } from 'eqby'
 *
 * recordOf(ignoreCase).equals({ en: 'Hello' }, { en: 'HELLO' }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function recordOf<I extends AnyInstance>(
  item: I,
): Having<keyof I, Readonly<Record<string, ValueOf<I>>>> {
  return recordsUnder(item, { check, checkPair })
}

/** `recordOf` without its refusals, for a caller that also compares the values in another way. */
export const uncheckedRecordOf = (item: AnyInstance): Instance => recordsUnder(item, { check() {} })

function recordsUnder(
  item: AnyInstance,
  checks: Pick<Steps<Relations>, 'check' | 'checkPair'>,
): never {
  const steps = { equals: sameRecords, hash: hashRecord, compare: compareRecords, ...checks }
  return combine(
    { type: 'record', item, keysOf: Object.keys },
    walkedOperations<Relations>(steps, operationsOf('recordOf', item)),
  )
}
