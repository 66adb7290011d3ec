/** Source text as a list of words, strings and signs, without comments or coverage counters. */

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`$\\]*`|#?(?:[\p{ID_Continue}$]|\\u[\da-f]{4}|\\u\{[\da-f]+\})+|=>|===?|\|\||\?\.|\S/giu

/** A counter that coverage tools insert, as spaced tokens: `cov_1a ( ) . s [ 3 ] + + ;` */
const COUNTER = /\S+ (?:\( \) )?\. [sfb] (?:\[ \d+ \] )+\+ \+ [;,] /g

/** Builds write letters beyond ASCII as `\u00f1`, `\u{f1}` or `\xf1`. */
export const unescape = (text: string): string =>
  text.replace(/\\u[\da-f]{4}|\\u\{[\da-f]{1,5}\}|\\x[\da-f]{2}/gi, escape =>
    String.fromCodePoint(parseInt(escape.replace(/^..\{?/, ''), 16)),
  )

/** While counters are cut out, a space inside a string stands as a line break. */
export function tokenize(source: string): string[] {
  const tokens = (source.match(TOKEN) ?? []).filter(token => !/^\/[/*]/.test(token))
  const spaced = tokens.map(token => token.replaceAll(' ', '\n')).join(' ')
  return spaced
    .replace(COUNTER, '')
    .split(' ')
    .map(token => unescape(token.replaceAll('\n', ' ')))
}
