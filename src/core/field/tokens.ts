/**
 * Splits source text into words, strings and punctuation, without comments or coverage counters.
 */

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`$\\]*`|#?(?:[\p{ID_Continue}$]|\\u[\da-f]{4}|\\u\{[\da-f]+\})+|=>|===?|\|\||\?\.|\S/giu

/** A counter that coverage tools insert, as spaced tokens: `cov_1a ( ) . s [ 3 ] + + ;` */
const COUNTER = /\S+ (?:\( \) )?\. [sfb] (?:\[ \d+ \] )+\+ \+ [;,] /g

/** Decodes escapes. Build tools write non-ASCII letters as `\u00f1`, `\u{f1}` or `\xf1`. */
export const unescape = (text: string): string =>
  text.replace(/\\u[\da-f]{4}|\\u\{[\da-f]{1,5}\}|\\x[\da-f]{2}/gi, escape =>
    String.fromCodePoint(parseInt(escape.replace(/^..\{?/, ''), 16)),
  )

export function tokenize(source: string): string[] {
  const tokens = (source.match(TOKEN) ?? []).filter(token => !/^\/[/*]/.test(token))
  // The tokens are joined by spaces to match `COUNTER`, so spaces in strings become line breaks
  // until they are split again.
  const spaced = tokens.map(token => token.replaceAll(' ', '\n')).join(' ')
  return spaced
    .replace(COUNTER, '')
    .split(' ')
    .map(token => unescape(token.replaceAll('\n', ' ')))
}
