/** Lays out cells of text as an ASCII or Markdown table. */
import { widthOf } from './width.js'

/** A single line of text, and its alignment in its column. */
export interface GridCell {
  readonly text: string
  /**
   * Whether it is aligned right. `undefined` is for a cell, such as a null, that does not affect
   * its column's alignment.
   */
  readonly right?: boolean | undefined
}

export type Format = 'ascii' | 'markdown'

const escapeMarkup = (text: string): string => text.replace(/[\\|`*_~[\]<>&$]/g, '\\$&')

/**
 * A URL that a Markdown renderer would link automatically. Trailing punctuation is not part of it.
 */
const LINK = /((?<![a-z\d])(?:https?:\/\/|www\.)[^\s<>|\\]*[^\s<>|\\.,:;!?'")\]*])/i

/**
 * An automatic link would include the escaping backslashes, so URLs are written as explicit links.
 */
function escapeMarkdown(text: string): string {
  if (escapeMarkup(text) === text) return text
  const link = (url: string): string =>
    `[${escapeMarkup(url)}](<${/^www/i.test(url) ? 'http://' : ''}${url.replace(/&(?=#?\w+;)/g, '&amp;')}>)`
  const pieces = text.split(LINK).map((piece, i) => (i % 2 ? link(piece) : escapeMarkup(piece)))
  // An exclamation mark before a link would make it an image.
  return pieces
    .map((piece, i) => (i + 1 < pieces.length ? piece.replace(/!$/, '\\!') : piece))
    .join('')
}

/** Returns a table of the rows under a header, with the columns padded by display width. */
export function grid(
  names: readonly string[],
  rows: readonly (readonly GridCell[])[],
  format: Format = 'ascii',
): string {
  if (names.length === 0) return ''
  const markdown = format === 'markdown'
  // Measuring anything but ASCII is slow, and columns repeat their values.
  const measured = new Map<string, number>()
  const measure = (text: string): number => {
    if (!/[^ -~]/.test(text)) return text.length
    if (!measured.has(text)) measured.set(text, widthOf(text))
    return measured.get(text)!
  }
  const escape = markdown ? escapeMarkdown : (text: string) => text
  const header = names.map((text): GridCell => ({ text }))
  const widths = header.map(({ text }, i) =>
    rows.reduce(
      (most, row) => Math.max(most, measure(escape(row[i]!.text))),
      Math.max(markdown ? 3 : 0, measure(escape(text))),
    ),
  )
  const pad = (cell: GridCell, i: number): string => {
    const text = escape(cell.text)
    const space = ' '.repeat(widths[i]! - measure(text))
    return cell.right ? space + text : text + space
  }
  const line = (row: readonly GridCell[]): string => `| ${row.map(pad).join(' | ')} |`
  const body = rows.map(line)
  if (markdown) {
    const numeric = (i: number): boolean =>
      rows.some(row => row[i]!.right) && rows.every(row => row[i]!.right !== false)
    const rule = widths.map((width, i) => '-'.repeat(width - 1) + (numeric(i) ? ':' : '-'))
    return [line(header), `| ${rule.join(' | ')} |`, ...body].join('\n')
  }
  const rule = `+${widths.map(width => '-'.repeat(width + 2)).join('+')}+`
  return [rule, line(header), rule, ...body, ...(body.length > 0 ? [rule] : [])].join('\n')
}
