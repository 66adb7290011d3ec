/** The options of CSV output, and the quoting and formula escaping of one line. */
import { PROPERTY_NAMES } from '../../api/builder/allFields.js'
import { BOOLEAN, checkOptions, type Check, STRING } from '../../core/internal/check.js'
import { USING_CHECK } from '../read/row.js'
import type { RowOptions } from '../read/RowReader.js'

/**
 * The options of `toCsv` and `csvLines`.
 *
 * @example
 * import type { CsvOptions } from 'eqby/report'
 *
 * const forExcel: CsvOptions<{ name: string }> = { separator: ';', lineEnd: '\r\n', bom: true }
 */
export interface CsvOptions<A> extends RowOptions<A> {
  /** The default is `,`. */
  readonly separator?: string | undefined
  /** The default is `"`. */
  readonly quote?: string | undefined
  /**
   * The character that is written before a quote inside a cell. The default is the quote itself.
   */
  readonly escape?: string | undefined
  readonly quoteAll?: boolean | undefined
  /** The text for `null` and `undefined`. The default is an empty cell. */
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
  columns: PROPERTY_NAMES,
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

/**
 * The characters that a spreadsheet may skip before it looks for a formula: quotes and non-printing
 * characters.
 */
const DROPPED = '"\\0-\\x08\\v\\f\\x0e-\\x1f\\x7f-\\x9f\\u2028\\u2029\\ufeff'

/**
 * The signs other than `=` that start a formula. East Asian spreadsheets accept the full-width
 * forms too.
 */
const SIGNS = '-+@＝＋－＠'

/**
 * A pattern for the start of a formula. LibreOffice may also trim spaces, but runs only text that
 * starts with `=`.
 */
const signAfter = (dropped: string): string => `(?:[${dropped}]*[${SIGNS}]|[${dropped} ]*=)`

const NEGATIVE_NUMBER = '-(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[+-]\\d+)?'

const FORMULA = new RegExp(`^(?!${NEGATIVE_NUMBER}$)(?:[\\t\\r\\n]|${signAfter(`${DROPPED}\t`)})`)

/**
 * Returns a pattern for the positions inside a text where a formula could start. A spreadsheet that
 * expects a different separator ignores our quotes, and so starts a cell at its own separator and
 * at each line break. `safe` is our separator, if our quotes are standard. A spreadsheet that
 * expects that separator respects the quotes, so the pattern leaves it out. A dash or a negative
 * number that fills its cell is not a formula.
 */
function formulasInside(safe: string | undefined): RegExp {
  const breaks = [...',;\t\r\n'].filter(text => text !== safe).join('')
  const harmless = `(?:-|${NEGATIVE_NUMBER})(?:(?!\\t)\\1|[\\r\\n]|$)`
  const dropped = safe === '\t' ? `${DROPPED}\t` : DROPPED
  return new RegExp(`([${breaks}])(?=${signAfter(dropped)})(?!${harmless})`, 'g')
}

/** Text, a number that is already formatted, or `null` for a cell that is written as `nullAs`. */
export type CsvCell = string | { readonly number: string } | null

/** Returns a line of `width` cells. A missing cell is left empty. */
export type LineWriter = (cells: readonly (CsvCell | undefined)[], width: number) => string

/** Checks the options, and returns the function that writes one line. */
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
  // A spreadsheet recognizes only standard double quotes.
  const safe = quote === '"' && escape === '"' ? separator : undefined
  let innerFormulas: RegExp | undefined

  // Most texts need neither quotes nor escaping, and this one test shows that.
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
      text = text.replace((innerFormulas ??= formulasInside(safe)), "$1'")
    }
    // A text that equals `nullAs` is quoted, to distinguish it from a null, which never is.
    if (!(quoteAll || formula || (text === nullAs && text) || needsQuotes.test(text))) return text
    if (formula) text = `'${text}`
    if (escape !== quote) text = text.replaceAll(escape, () => escape + escape)
    return quote + text.replaceAll(quote, () => escape + quote) + quote
  }

  return (cells, width) => {
    let line = ''
    for (let i = 0; i < width; i++) line += (i > 0 ? separator : '') + write(cells[i])
    // A single empty cell is quoted, so that it is not read as a blank line.
    return (line === '' && width === 1 ? quote + quote : line) + lineEnd
  }
}
