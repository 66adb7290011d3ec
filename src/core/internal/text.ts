/** How strings and lists of named values are written. */

/**
 * How a value's fields are printed: a named layout, or a function of the value's name and its
 * printed entries. A name is `undefined` where there is none.
 *
 * @example
 * const style: Style = (name, entries) => `<${name} ${entries.map(([, text]) => text).join(' ')}>`
 */
export type Style =
  | 'named'
  | 'compact'
  | 'positional'
  | ((name: string | undefined, entries: readonly PrintedEntry[]) => string)

export type PrintedEntry = readonly [name: string | undefined, text: string]

/** Controls, line separators, lone surrogates, and marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu
const AMBIGUOUS = /^\s|\s$|[,=()[\]{}"]|^(?:true|false|null|undefined|NaN|-?\d+n)$/

function escape(character: string): string {
  const json = JSON.stringify(character).slice(1, -1)
  return json === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : json
}

export const isIdentifier = (text: string): boolean => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text)

/** Escapes all that would break the line or drive a terminal. */
export const oneLine = (text: string): string => text.replace(UNPRINTABLE, escape)

/** Most texts are words, and need this one test only. */
const WORDS = /^(?!(?:true|false|null|undefined|NaN|Infinity)$)[A-Za-z](?:[\w .@-]*\w)?$/

/** Bare when it cannot be misread, and quoted as in JSON otherwise. */
export function showString(text: string): string {
  if (WORDS.test(text)) return text
  const bare = Number.isNaN(Number(text)) && !AMBIGUOUS.test(text) && text.search(UNPRINTABLE) < 0
  return bare ? text : oneLine(JSON.stringify(text))
}

/** All that comes before a value in a list: the comma, and its name. */
export function labelFor(name: string | undefined, position: number, style?: Style): string {
  const comma = position > 0 ? ', ' : ''
  if (name === undefined || style === 'positional') return comma
  return comma + showString(name) + (style === 'compact' ? '=' : ' = ')
}

export const enclose = (name: string | undefined, body: string): string =>
  name === undefined ? `{${body}}` : `${oneLine(name)}(${body})`
