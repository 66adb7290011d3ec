import type { Ord } from 'fp-ts/lib/Ord.js'
import { withShape } from '../shape/Shape.js'
import { can, check } from '../typeclass/check.js'
import { type Derived, type Hash, natural, sign } from '../typeclass/instances.js'
import { hashString } from '../typeclass/mix.js'
import { hashIdentity, sameValueZero } from '../typeclass/primitives.js'
import { showString } from '../typeclass/text.js'

const leaf = <I extends object>(instance: I): I =>
  Object.freeze(withShape(instance, { kind: 'leaf' }))

/**
 * Identity, as in a native `Set`.
 *
 * @example
 * field(job => job.owner, { using: byReference })
 */
export const byReference: Hash<unknown> = /* @__PURE__ */ leaf({
  equals: sameValueZero,
  hash: hashIdentity,
})

/**
 * Unicode's full case folding, on canonically decomposed text. JavaScript has no such function.
 * Mapping down, up and down again gives it, once dotless i and final sigma are seen to.
 */
function fold(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase()
  return text
    .normalize('NFD')
    .replace(/[^ı]+/g, run => run.toLowerCase().toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ')
    .normalize('NFD')
}

/**
 * Strings without regard to case, in any script and the same in every locale. Accents count, but
 * not whether they are composed.
 *
 * @example
 * ignoreCase.equals('Straße', 'STRASSE') // true
 */
export const ignoreCase: Derived<string> = /* @__PURE__ */ leaf<Derived<string>>({
  equals: (a, b) => a === b || fold(a) === fold(b),
  hash: a => hashString(fold(a)),
  compare: (a, b) => natural(fold(a), fold(b)),
  show: showString,
})

/**
 * Strings in the order of a language. They are equal when the collator finds no difference.
 *
 * @example
 * ordBy<City>(field(c => c.name, { using: collated(new Intl.Collator('sv')) }))
 */
export function collated(collator: Pick<Intl.Collator, 'compare'>): Ord<string> {
  check('collated', 'the argument', collator, ['an Intl.Collator', it => can(it, 'compare')])
  return leaf<Ord<string>>({
    equals: (a, b) => collator.compare(a, b) === 0,
    compare: (a, b) => sign(collator.compare(a, b)),
  })
}
