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
 * Strings without regard to case, in any script and the same in every locale.
 *
 * @example
 * ignoreCase.equals('Straße', 'STRASSE') // => true
 */
export const ignoreCase: Hash<string> & Ord<string> = /* @__PURE__ */ Object.freeze({
  equals: sameFolded,
  hash: hashFolded,
  compare: compareFolded,
})

/**
 * Strings in the order of a language, as by `Intl.Collator`. Only identical strings are equal.
 *
 * @example
 * Array.of('file10', 'file2').sort(textOrder('en', { numeric: true }).compare) // => ['file2', 'file10']
 */
/* @__NO_SIDE_EFFECTS__ */
export function textOrder(
  locales?: string | readonly string[],
  options?: Intl.CollatorOptions,
): Hash<string> & Ord<string> {
  return textOrderOperations(locales, options)
}
