import type { Ord } from 'fp-ts/lib/Ord.js'
import { can, check } from '../../core/internal/check.js'
import { hashIdentity, sameValueZero } from '../../core/internal/primitives.js'
import {
  collate,
  compareFolded,
  fold,
  hashFolded,
  sameFolded,
  textOrderOperations,
} from '../../core/internal/strings.js'
import { showString } from '../../core/internal/text.js'
import { type LeafShape, withShape } from '../../core/shape/Shape.js'
import type { Derived, Hash } from '../../core/typeclass/instances.js'

const leaf = <I extends object>(instance: I, keys?: Omit<LeafShape, 'type'>): I =>
  Object.freeze(withShape(instance, { type: 'leaf', ...keys }))

/**
 * Compares objects by identity, as a native `Set` does.
 *
 * @example
 * import { byReference } from 'eqby'
 *
 * const point = { x: 1 }
 * byReference.equals(point, point) // => true
 * byReference.equals(point, { x: 1 }) // => false
 */
export const byReference: Hash<unknown> = /* @__PURE__ */ leaf({
  equals: sameValueZero,
  hash: hashIdentity,
})

/**
 * Compares strings without regard to case, in any script and with the same result in every locale.
 * Accents matter, but their composed and decomposed forms are equal.
 *
 * @example
 * import { ignoreCase } from 'eqby'
 *
 * ignoreCase.equals('Straße', 'STRASSE') // => true
 */
export const ignoreCase: Derived<string> = /* @__PURE__ */ leaf<Derived<string>>(
  { equals: sameFolded, hash: hashFolded, compare: compareFolded, show: showString },
  { sortKey: fold, canonical: fold },
)

/**
 * Strings in the order of a language. They are equal when the collator finds no difference.
 *
 * @example
 * import { collated } from 'eqby'
 *
 * collated(new Intl.Collator('sv')).compare('ä', 'z') // => 1
 */
/* @__NO_SIDE_EFFECTS__ */
export function collated(collator: Pick<Intl.Collator, 'compare'>): Ord<string> {
  check('collated', 'the argument', collator, ['an Intl.Collator', it => can(it, 'compare')])
  return leaf<Ord<string>>({
    equals: (a, b) => collate('collated', collator, a, b) === 0,
    compare: (a, b) => collate('collated', collator, a, b),
  })
}

/**
 * Strings in the order of a language, as `Intl.Collator` sorts them. Only identical strings are
 * equal. Strings that tie under the collator are sorted by code unit.
 *
 * @example
 * import { sort, textOrder } from 'eqby'
 *
 * sort(textOrder('en', { numeric: true }))(['file10', 'file2']) // => ['file2', 'file10']
 */
/* @__NO_SIDE_EFFECTS__ */
export function textOrder(
  locales?: string | readonly string[],
  options?: Intl.CollatorOptions,
): Derived<string> {
  return leaf({ ...textOrderOperations(locales, options), show: showString }, { canonical: String })
}
