/** Instances for strings. */
import type { Ord } from 'fp-ts/lib/Ord.js'
import {
  compareFolded,
  hashFolded,
  sameFolded,
  textOrderOperations,
} from '../core/internal/strings.js'
import type { Hash } from '../core/typeclass/instances.js'

/**
 * Compares strings without regard to case, in any script and with the same result in every locale.
 *
 * @example
 * import { ignoreCase } from 'eqby/mini'
 *
 * ignoreCase.equals('Straße', 'STRASSE') // => true
 */
export const ignoreCase: Hash<string> & Ord<string> = /* @__PURE__ */ Object.freeze({
  equals: sameFolded,
  hash: hashFolded,
  compare: compareFolded,
})

/**
 * Strings in the order of a language, as `Intl.Collator` sorts them. Only identical strings are
 * equal.
 *
 * @example
 * import { textOrder } from 'eqby/mini'
 *
 * const files = ['file10', 'file2']
 * files.sort(textOrder('en', { numeric: true }).compare) // => ['file2', 'file10']
 */
/* @__NO_SIDE_EFFECTS__ */
export function textOrder(
  locales?: string | readonly string[],
  options?: Intl.CollatorOptions,
): Hash<string> & Ord<string> {
  return textOrderOperations(locales, options)
}
