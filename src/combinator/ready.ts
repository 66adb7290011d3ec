import type { Ord } from 'fp-ts/lib/Ord.js'
import { can, check, OBJECT, STRING } from '../internal/check.js'
import { hashString } from '../internal/mix.js'
import { hashIdentity, sameValueZero } from '../internal/primitives.js'
import { showString } from '../internal/text.js'
import { type Leaf, withShape } from '../shape/Shape.js'
import { type Derived, type Hash, natural, type Ordering, sign } from '../typeclass/instances.js'

const leaf = <I extends object>(instance: I, keys?: Omit<Leaf, 'type'>): I =>
  Object.freeze(withShape(instance, { type: 'leaf', ...keys }))

/**
 * Identity, as in a native `Set`.
 *
 * @example
 * byReference.equals(ada, { ...ada }) // => false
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
    .replace(/[^\u0131]+/g, run => run.toLowerCase().toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ')
    .normalize('NFD')
}

const lowered = (unit: number): number => (unit >= 65 && unit <= 90 ? unit + 32 : unit)

/** Most texts differ while both are still ASCII, and then need no folded copies. */
function compareFolded(a: string, b: string): Ordering {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const x = lowered(a.charCodeAt(i))
    const y = lowered(b.charCodeAt(i))
    if (x > 0x7f || y > 0x7f) break
    if (x !== y) return x < y ? -1 : 1
  }
  return natural(fold(a), fold(b))
}

/**
 * Strings without regard to case, in any script and the same in every locale. Accents count, but
 * not whether they are composed.
 *
 * @example
 * ignoreCase.equals('Straße', 'STRASSE') // => true
 */
export const ignoreCase: Derived<string> = /* @__PURE__ */ leaf<Derived<string>>(
  {
    equals: (a, b) => a === b || fold(a) === fold(b),
    hash: a => hashString(fold(a)),
    compare: compareFolded,
    show: showString,
  },
  { sortKey: fold, canonical: fold },
)

/**
 * Strings in the order of a language. They are equal when the collator finds no difference.
 *
 * @example
 * collated(new Intl.Collator('sv')).compare('ä', 'z') // => 1
 */
/* @__NO_SIDE_EFFECTS__ */
export function collated(collator: Pick<Intl.Collator, 'compare'>): Ord<string> {
  check('collated', 'the argument', collator, ['an Intl.Collator', it => can(it, 'compare')])
  return leaf<Ord<string>>({
    equals: (a, b) => collator.compare(a, b) === 0,
    compare: (a, b) => sign(collator.compare(a, b)),
  })
}

/**
 * Strings in the order of a language, as by `Intl.Collator`. Only identical strings are equal, and
 * those that the collator finds level sort by code unit.
 *
 * @example
 * sort(textOrder('en', { numeric: true }))(['file10', 'file2']) // => ['file2', 'file10']
 */
/* @__NO_SIDE_EFFECTS__ */
export function textOrder(
  locales?: string | readonly string[],
  options?: Intl.CollatorOptions,
): Derived<string> {
  check('textOrder', 'the locales', locales ?? '', [
    'a string or an array of strings',
    it => STRING[1](it) || Array.isArray(it),
  ])
  check('textOrder', 'the options', options ?? {}, OBJECT)
  const collator = new Intl.Collator(locales as string[] | undefined, options)
  return leaf<Derived<string>>(
    {
      equals: (a, b) => a === b,
      hash: hashString,
      compare: (a, b) => (a === b ? 0 : sign(collator.compare(a, b)) || natural(a, b)),
      show: showString,
    },
    { canonical: String },
  )
}
