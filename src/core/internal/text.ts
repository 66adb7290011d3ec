/** How strings and lists of named values are written. */

/**
 * How a value's fields are printed: one of three built-in styles, or a function of the value's name
 * and its printed entries. A name is `undefined` if there is none.
 *
 * @example
 * import { showBy, type Style } from 'eqby'
 *
 * type Point = { x: number; y: number }
 * const style: Style = (_name, entries) => entries.map(([, text]) => text).join('/')
 * showBy<Point>({ style }, p => p.x, p => p.y).show({ x: 1, y: 2 }) // => '1/2'
 */
export type Style =
  | 'named'
  | 'compact'
  | 'positional'
  | ((name: string | undefined, entries: readonly PrintedEntry[]) => string)

export type PrintedEntry = readonly [name: string | undefined, text: string]

/**
 * Control characters, line separators, lone surrogates, and characters that change text direction.
 */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu
/** Text that could be mistaken for punctuation of the output, or for a value of another type. */
const AMBIGUOUS = /^\s|\s$|[,=()[\]{}"]|^(?:true|false|null|undefined|NaN|-?\d+n)$/

function escape(character: string): string {
  const json = JSON.stringify(character).slice(1, -1)
  return json === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : json
}

export const isIdentifier = (text: string): boolean => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text)

/** Escapes every character that would break the line or control a terminal. */
export const oneLine = (text: string): string => text.replace(UNPRINTABLE, escape)

/** Most strings are ordinary words, and need only this one test. */
const WORDS = /^(?!(?:true|false|null|undefined|NaN|Infinity)$)[A-Za-z](?:[\w .@-]*\w)?$/

/** Prints a string without quotes if it cannot be misread, and quoted as in JSON otherwise. */
export function showString(text: string): string {
  if (WORDS.test(text)) return text
  const bare = Number.isNaN(Number(text)) && !AMBIGUOUS.test(text) && text.search(UNPRINTABLE) < 0
  return bare ? text : oneLine(JSON.stringify(text))
}

/** The text that precedes a value in a list: the comma and the value's name. */
export function labelFor(name: string | undefined, position: number, style?: Style): string {
  const comma = position > 0 ? ', ' : ''
  if (name === undefined || style === 'positional') return comma
  return comma + showString(name) + (style === 'compact' ? '=' : ' = ')
}

export const enclose = (name: string | undefined, body: string): string =>
  name === undefined ? `{${body}}` : `${oneLine(name)}(${body})`
