/**
 * Detects a key that reveals a secret primitive. An instance can make a whole primitive secret, as
 * `derive(field(s => s, { show: false }))` does for an item of a tuple. No property of an object is
 * then recorded as protected, so `readsSecret` misses such a secret.
 */
import type { Get } from '../../core/field/data.js'
import { isObject } from '../../core/internal/objects.js'
import { attempt } from '../../core/internal/refusal.js'
import { search } from '../../core/internal/search.js'
import { valuesIn } from '../../core/kind/contents.js'
import { declaresSecrets } from '../../core/print/secrets/index.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { type Access, someColumnUnder } from './columnsUnder.js'
import { traceKey } from './keyTrace.js'
import { columnUsing } from './parts.js'

/**
 * A key may be an object that leads to a large graph. This limit avoids searching all of that graph
 * for each item.
 */
const MAX_VALUES_IN_KEY = 10_000

/** Whether a key function may read or return a primitive that `using` hides somewhere in the item. */
export function readsHiddenPrimitive(keyOf: Get, item: unknown, using: Instance): boolean {
  const traced = traceKey(keyOf, item)
  /** The item, each value that the function read, and everything inside the key. */
  const reached = new Set([item, ...traced.valuesRead])
  function collect(value: unknown): boolean {
    reached.add(value)
    return false
  }
  const key = attempt(() => keyOf(item))
  const isKeySearched = search(new Set([key]), valuesIn, collect, MAX_VALUES_IN_KEY) !== undefined
  const isComplete = traced.isComplete && isKeySearched

  function isHiddenAndRead([column, holder]: Access): boolean {
    if (!column.using) return false
    const value = column.get(holder)
    if (isObject(value) || !declaresSecrets(column.using, value)) return false
    // A computed field also hides the primitives that it is computed from.
    const sources = traceKey(column.get, holder).valuesRead.filter(it => !isObject(it))
    return !isComplete || [value, ...sources].some(it => reached.has(it))
  }
  /**
   * Whether to search inside a value. Objects that the key function cannot have read are skipped.
   * An object that an accessor creates on each call is never in `reached`, but may wrap a secret
   * that is, so it is searched if its instance declares secrets.
   */
  function enters([column, holder]: Access, value: unknown): boolean {
    if (!isObject(value)) return false
    if (reached.has(value)) return true
    if (!column.using || !declaresSecrets(column.using)) return false
    return !isComplete || column.get(holder) !== value
  }
  // In an item too large to search, only an instance that declares a secret is a reason to withhold the key.
  return (
    someColumnUnder([columnUsing(using), item], isHiddenAndRead, enters) ?? declaresSecrets(using)
  )
}
