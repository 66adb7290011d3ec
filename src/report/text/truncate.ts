/** Truncates long texts and tables in printed reports, and says how much was left out. */
import { sameValueZero } from '../../core/internal/primitives.js'
import { grid, type GridCell } from './grid.js'

export const MAX_ROWS = 30
const MAX_CHARACTERS = 80

export interface Printed {
  readonly text: string
  /** `false` if printing stopped before the end of the value. */
  readonly whole: boolean
}

const count = (n: number, noun: string): string =>
  `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`

/** Moves a position back if it would split a surrogate pair. */
const codePointBoundary = (text: string, at: number): number =>
  at > 0 && text.codePointAt(at - 1)! > 0xffff ? at - 1 : at

/** Returns a short excerpt of a text that includes the position `focus`. */
export function truncate({ text, whole }: Printed, focus = 0): string {
  // The note about omitted characters takes room too, so a text that is only slightly too long is
  // kept.
  if (whole && text.length <= MAX_CHARACTERS * 1.5) return text
  const from =
    focus < MAX_CHARACTERS * 0.75 ? 0 : codePointBoundary(text, focus - MAX_CHARACTERS / 2)
  const to = codePointBoundary(text, Math.min(text.length, from + MAX_CHARACTERS))
  const rest = `${whole ? '' : 'over '}${count(text.length - to, 'more character')}`
  return [
    from > 0 ? `(${count(from, 'character')}) …` : '',
    text.slice(from, to),
    whole && to === text.length ? '' : `… (${rest})`,
  ].join('')
}

/** Returns the first position at which two sequences differ. */
export function firstDifference(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let at = 0
  while (at < a.length && at < b.length && sameValueZero(a[at], b[at])) at++
  return at
}

/**
 * Returns a table of `rows`, and says how many more of the `total` were left out. `lastName` names
 * an extra column, which appears only if some row has a cell for it.
 */
export function truncatedGrid(
  names: readonly string[],
  rows: readonly GridCell[][],
  total: number,
  noun: string,
  lastName?: string,
): string {
  const header =
    lastName && rows.some(row => row.length > names.length) ? [...names, lastName] : names
  const cells = rows.map(row => header.map((_, i) => row[i] ?? { text: '' }))
  const more = total - rows.length
  return grid(header, cells) + (more > 0 ? `\n… and ${count(more, `more ${noun}`)}` : '')
}
