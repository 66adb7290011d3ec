/** Reports for people cut what is long, and say how much they cut. */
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

/** Moves a position off the middle of a surrogate pair. */
const codePointBoundary = (text: string, at: number): number =>
  at > 0 && text.codePointAt(at - 1)! > 0xffff ? at - 1 : at

/** A short stretch of a text that has the position `focus` in it. */
export function truncate({ text, whole }: Printed, focus = 0): string {
  // A note takes room too, so a text that is only a little too long is left as it is.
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

/** The position at which two sequences part. */
export function firstDifference(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let at = 0
  while (at < a.length && at < b.length && sameValueZero(a[at], b[at])) at++
  return at
}

/**
 * A table of the first rows of `total`, and the number of the others. `lastName` is for a further
 * column, which is there only if some row has a cell for it.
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
