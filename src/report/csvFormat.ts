import Papa from 'papaparse'
import { NAMES } from '../builder/allFields.js'
import { BOOLEAN, checkOptions, type Rule, STRING } from '../typeclass/check.js'
import { USING } from './row.js'
import type { RowOptions } from './rows.js'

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

const matching = (expected: string, pattern: RegExp): Rule => [
  expected,
  value => typeof value === 'string' && pattern.test(value),
]

const SEPARATOR = matching('a text with no line break or double quote', /^[^\r\n"\ufeff]+$/)
// Papa Parse misreads `$` when it escapes.
const CHARACTER = matching('one character, other than a line break or $', /^[^\r\n$]$/)

const RULES: Readonly<Record<string, Rule>> = {
  using: USING,
  columns: NAMES,
  separator: SEPARATOR,
  quote: CHARACTER,
  escape: CHARACTER,
  quoteAll: BOOLEAN,
  nullAs: STRING,
  header: BOOLEAN,
  lineEnd: matching("'\\n', '\\r\\n' or '\\r'", /^(?:\r?\n|\r)$/),
  bom: BOOLEAN,
  escapeFormulas: BOOLEAN,
}

/** East Asian spreadsheets take the full-width signs too. */
const FORMULA = /^[=+\-@＝＋－＠\t\r\n]/

const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]\d+)?$/

const isFormula = (text: string): boolean => FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)

/** A spreadsheet may split at its own separator, whatever the file's, and then ignores our quotes. */
const AFTER_A_SEPARATOR = /([;,\t])(?=("?[=+\-@＝＋－＠][^;,\t]+))/g

/** Text, a number that is already written out, or nothing. */
export type CsvCell = string | { readonly number: string } | null

/** Writes `width` cells. One that is missing is blank. */
export type LineWriter = (cells: readonly (CsvCell | undefined)[], width: number) => string

/** Checks the options, and gives the function that writes one line. */
export function lineWriter(where: string, options: CsvOptions<never>): LineWriter {
  checkOptions(where, options, RULES)
  const { separator = ',', quote = '"', escape = quote, nullAs = '', lineEnd = '\n' } = options
  const { quoteAll = false, escapeFormulas = true } = options
  if (separator.includes(quote) || separator.includes(escape)) {
    throw new TypeError(`${where}: option "separator" must not contain the quote or the escape.`)
  }
  if ([separator, quote, '\r', '\n'].some(mark => nullAs.includes(mark))) {
    throw new TypeError(
      `${where}: option "nullAs" must not contain the separator, the quote or a line break.`,
    )
  }
  const marks = (separator + quote + escape).replace(/[\\\]^-]/g, '\\$&')
  const needsQuotes = new RegExp(`[${marks}\\r\\n\\ufeff]|^ | $`)

  // Most texts have nothing in them to quote or to guard, and need this one test only.
  const needsCare = new RegExp(`${needsQuotes.source}|${FORMULA.source}|[;,\\t]`)
  const bareNumbers = !quoteAll && nullAs === '' && !needsQuotes.test('0123456789+-.eInfinityNaN')

  const guardPiece = (_: string, mark: string, piece: string): string =>
    mark === separator || NEGATIVE_NUMBER.test(piece) ? mark : `${mark}'`

  function write(cell: CsvCell | undefined): string {
    if (cell === undefined) return ''
    if (cell === null) return nullAs
    if (bareNumbers && typeof cell !== 'string') return cell.number
    let text = typeof cell === 'string' ? cell : cell.number
    if (!quoteAll && text !== nullAs && !needsCare.test(text)) return text
    const formula = escapeFormulas && text === cell && isFormula(text)
    if (escapeFormulas && text === cell) text = text.replace(AFTER_A_SEPARATOR, guardPiece)
    // Quotes keep a text apart from the mark for null, which never has them.
    if (!(quoteAll || formula || (text === nullAs && text) || needsQuotes.test(text))) return text
    if (formula) text = `'${text}`
    // Papa Parse escapes quotes, but not the escape character itself.
    if (escape !== quote) text = text.replaceAll(escape, escape + escape)
    return Papa.unparse([[text]], { quotes: true, quoteChar: quote, escapeChar: escape })
  }

  return (cells, width) => {
    let line = ''
    for (let i = 0; i < width; i++) line += (i > 0 ? separator : '') + write(cells[i])
    // A lone empty cell must not pass for a blank line.
    return (line === '' && width === 1 ? quote + quote : line) + lineEnd
  }
}
