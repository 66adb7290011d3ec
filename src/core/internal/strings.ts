/**
 * The operations of `ignoreCase` and `textOrder`. They keep no state, so `eqby/mini` shares them.
 */
import type { Ord } from 'fp-ts/lib/Ord.js'
import { type Hash, natural, type Ordering, sign } from '../typeclass/instances.js'
import { check, OBJECT } from './check.js'
import { hashString } from './mix.js'
import { refuseKind } from './wrongKind.js'

function checkString(where: string, value: unknown): void {
  if (typeof value !== 'string' && !(value instanceof String)) refuseKind(where, 'a string', value)
}

/**
 * A collator converts its arguments to text. That works for a number, but it would sort `null` as a
 * word and find any two plain objects equal.
 */
function checkCollatable(where: string, value: unknown): void {
  if (value === undefined || typeof value === 'object' || typeof value === 'function')
    checkString(where, value)
}

export function collate(
  where: string,
  collator: Pick<Intl.Collator, 'compare'>,
  a: string,
  b: string,
): Ordering {
  checkCollatable(where, a)
  checkCollatable(where, b)
  return sign(collator.compare(a, b))
}

/**
 * Applies Unicode's full case folding to canonically decomposed text. JavaScript has no such
 * function, but converting to lower, upper and lower case again has the same effect, provided that
 * dotless i and final sigma are handled separately.
 */
export function fold(text: string): string {
  checkString('ignoreCase', text)
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase()
  return text
    .normalize('NFD')
    .replace(/[^\u0131]+/g, run => run.toLowerCase().toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ')
    .normalize('NFD')
}

export const sameFolded = (a: string, b: string): boolean => a === b || fold(a) === fold(b)

export const hashFolded = (text: string): number => hashString(fold(text))

const toLowerAscii = (unit: number): number => (unit >= 65 && unit <= 90 ? unit + 32 : unit)

/**
 * Most strings first differ at an ASCII character, and can then be ordered without folding them.
 */
export function compareFolded(a: string, b: string): Ordering {
  if (typeof a !== 'string' || typeof b !== 'string') return natural(fold(a), fold(b))
  for (let i = 0; i < a.length && i < b.length; i++) {
    const x = toLowerAscii(a.charCodeAt(i))
    const y = toLowerAscii(b.charCodeAt(i))
    if (x > 0x7f || y > 0x7f) break
    if (x !== y) return x < y ? -1 : 1
  }
  return natural(fold(a), fold(b))
}

const unboxed = (value: unknown): unknown => (value instanceof String ? String(value) : value)

/** Orders values that the collator cannot tell apart. The type comes first, since `1` is not `'1'`. */
const breakTie = (a: unknown, b: unknown): Ordering => natural(typeof a, typeof b) || natural(a, b)

export function textOrderOperations(
  locales: string | readonly string[] | undefined,
  options: Intl.CollatorOptions | undefined,
): Hash<string> & Ord<string> {
  check('textOrder', 'the locales', locales ?? '', [
    'a string or an array of strings',
    it => typeof it === 'string' || Array.isArray(it),
  ])
  check('textOrder', 'the options', options ?? {}, OBJECT)
  const collator = new Intl.Collator(locales as string[] | undefined, options)
  return {
    equals: (a, b) => a === b || Object.is(unboxed(a), unboxed(b)),
    hash: a => (checkCollatable('textOrder', a), hashString(String(a))),
    compare: (a, b) =>
      a === b ? 0 : collate('textOrder', collator, a, b) || breakTie(unboxed(a), unboxed(b)),
  }
}
