import { NAMES } from '../../api/builder/allFields.js'
import { BOOLEAN, checkOptions, type Check, STRING } from '../../core/internal/check.js'
import { USING_CHECK } from '../read/row.js'
import type { RowOptions } from '../read/RowReader.js'

/**
 * The options of `toCsv` and `csvLines`.
 *
 * @example
 * const forExcel: CsvOptions<Employee> = { separator: ';', lineEnd: '\r\n', bom: true }
 */
export interface CsvOptions<A> extends RowOptions<A> {
  /** The default is `,`. */
  readonly separator?: string | undefined
  /** The default is `"`. */
  readonly quote?: string | undefined
  /** What stands before a quote inside a cell. The default is the quote. */
  readonly escape?: string | undefined
  readonly quoteAll?: boolean | undefined
  /** The text for `null` and `undefined`. The default is none. */
  readonly nullAs?: string | undefined
  /** `false` leaves out the line of names. */
  readonly header?: boolean | undefined
  /** The default is `\n`. */
  readonly lineEnd?: '\n' | '\r\n' | '\r' | undefined
  /** Starts the output with a byte order mark. */
  readonly bom?: boolean | undefined
  /** On by default: puts `'` before text that a spreadsheet would run as a formula. */
  readonly escapeFormulas?: boolean | undefined
}

const stringMatching = (expected: string, pattern: RegExp): Check => [
  expected,
  value => typeof value === 'string' && pattern.test(value),
]

const SEPARATOR = stringMatching('a text with no line break or double quote', /^[^\r\n"\ufeff]+$/)
const CHARACTER = stringMatching('one character, other than a line break', /^[^\r\n]$/)

const CSV_CHECKS: Readonly<Record<string, Check>> = {
  using: USING_CHECK,
  columns: NAMES,
  separator: SEPARATOR,
  quote: CHARACTER,
  escape: CHARACTER,
  quoteAll: BOOLEAN,
  nullAs: STRING,
  header: BOOLEAN,
  lineEnd: stringMatching("'\\n', '\\r\\n' or '\\r'", /^(?:\r?\n|\r)$/),
  bom: BOOLEAN,
  escapeFormulas: BOOLEAN,
}

/** What a spreadsheet may drop before it looks for a sign: quotes, and what does not print. */
const DROPPED = '"\\0-\\x08\\v\\f\\x0e-\\x1f\\x7f-\\x9f\\u2028\\u2029\\ufeff'

/** The signs beside `=`. East Asian spreadsheets take the full-width ones too. */
const SIGNS = '-+@＝＋－＠'

/** LibreOffice may trim spaces too, but runs only what starts with `=`. */
const signAfter = (dropped: string): string => `(?:[${dropped}]*[${SIGNS}]|[${dropped} ]*=)`

const NEGATIVE_NUMBER = '-(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]\\d+)?'

const FORMULA = new RegExp(`^(?!${NEGATIVE_NUMBER}$)(?:[\\t\\r\\n]|${signAfter(`${DROPPED}\t`)})`)

/**
 * Finds the places inside a text where a formula would start. A spreadsheet that splits at another
 * separator than the file's ignores our quotes, and so starts a cell at that separator and at each
 * line break. It never splits at `safe`. A dash or a negative number that fills its cell is no formula.
 */
function formulasInside(safe: string | undefined): RegExp {
  const breaks = [...',;\t\r\n'].filter(text => text !== safe).join('')
  const harmless = `(?:-|${NEGATIVE_NUMBER})(?:(?!\\t)\\1|[\\r\\n]|$)`
  const dropped = safe === '\t' ? `${DROPPED}\t` : DROPPED
  return new RegExp(`([${breaks}])(?=${signAfter(dropped)})(?!${harmless})`, 'g')
}

/** Text, a number that is already written out, or nothing. */
export type CsvCell = string | { readonly number: string } | null

/** Writes `width` cells. One that is missing is blank. */
export type LineWriter = (cells: readonly (CsvCell | undefined)[], width: number) => string

/** Checks the options, and gives the function that writes one line. */
export function lineWriter(where: string, options: CsvOptions<never>): LineWriter {
  checkOptions(where, options, CSV_CHECKS)
  const { separator = ',', quote = '"', escape = quote, nullAs = '', lineEnd = '\n' } = options
  const { quoteAll = false, escapeFormulas = true } = options
  if (separator.includes(quote) || separator.includes(escape)) {
    throw new TypeError(`${where}: option "separator" must not contain the quote or the escape.`)
  }
  if ([separator, quote, '\r', '\n'].some(text => nullAs.includes(text))) {
    throw new TypeError(
      `${where}: option "nullAs" must not contain the separator, the quote or a line break.`,
    )
  }
  const special = (separator + quote + escape).replace(/[\\\]^-]/g, '\\$&')
  const needsQuotes = new RegExp(`[${special}\\r\\n\\ufeff]|^ | $`)
  // A spreadsheet knows only the usual quotes.
  const safe = quote === '"' && escape === '"' ? separator : undefined
  let partsInside: RegExp | undefined

  // Most texts have nothing in them to quote or to guard, and need this one test only.
  const needsQuotesOrEscape = new RegExp(`${needsQuotes.source}|^[${SIGNS}=${DROPPED}]|[;,\\t]`)
  const bareNumbers = !quoteAll && nullAs === '' && !needsQuotes.test('0123456789+-.eInfinityNaN')

  function write(cell: CsvCell | undefined): string {
    if (cell === undefined) return ''
    if (cell === null) return nullAs
    if (bareNumbers && typeof cell !== 'string') return cell.number
    let text = typeof cell === 'string' ? cell : cell.number
    if (!quoteAll && text !== nullAs && !needsQuotesOrEscape.test(text)) return text
    const formula = escapeFormulas && text === cell && FORMULA.test(text)
    if (escapeFormulas && text === cell) {
      text = text.replace((partsInside ??= formulasInside(safe)), "$1'")
    }
    // Quotes keep a text apart from the mark for null, which never has them.
    if (!(quoteAll || formula || (text === nullAs && text) || needsQuotes.test(text))) return text
    if (formula) text = `'${text}`
    if (escape !== quote) text = text.replaceAll(escape, () => escape + escape)
    return quote + text.replaceAll(quote, () => escape + quote) + quote
  }

  return (cells, width) => {
    let line = ''
    for (let i = 0; i < width; i++) line += (i > 0 ? separator : '') + write(cells[i])
    // A lone empty cell must not pass for a blank line.
    return (line === '' && width === 1 ? quote + quote : line) + lineEnd
  }
}
