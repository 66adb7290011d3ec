/**
 * Detects whether an error message quotes a secret, in time linear in the size of the messages and
 * secrets.
 */
import { isObject } from '../core/internal/objects.js'
import { contains } from '../core/kind/contents.js'
import { kindOf } from '../core/kind/kindOf.js'
import { numeralOf } from '../core/print/kinds.js'
import { ownText } from '../core/print/ownText.js'

/**
 * Splits a text into words. Case and escapes are dropped, because a schema may change a text before
 * quoting it.
 */
const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/\\u\w{4}|\\[bfnrt]/g, ' ')
    .match(/\p{L}+|\p{N}+/gu) ?? []

/**
 * A word of at least this length also counts inside a longer word. A shorter one would match by
 * chance.
 */
const MIN_SUBSTRING = 4

/**
 * Returns the substrings of a word by which secrets are indexed: all those of length `MIN_SUBSTRING`,
 * or the word itself if it is shorter.
 */
const substringsOf = (word: string): string[] =>
  Array.from({ length: Math.max(1, word.length - MIN_SUBSTRING + 1) }, (_, at) =>
    word.slice(at, at + MIN_SUBSTRING),
  )

/**
 * Returns the texts that would reveal a value. A date has many formats, so its year and its timestamp
 * are used.
 */
function textsOf(value: unknown): string[] {
  if (value == null) return []
  if (!isObject(value))
    return [(value as string).toString(), JSON.stringify((value as string).toString())]
  const { name, keyOf } = kindOf(value)
  if (!keyOf) return []
  if (name !== 'date' && name !== 'instant' && name !== 'luxon')
    return [ownText(value), numeralOf(value) ?? '']
  const date = new Date(keyOf(value as never) as number)
  return [date.getFullYear(), date.getUTCFullYear(), date.getTime()].map(String)
}

/** Returns a function that tests whether a message quotes any value inside `secrets`. */
export function quoteDetectorFor(secrets: unknown): (message: string) => boolean {
  const texts = new Set<string>()
  contains(secrets, part => (textsOf(part).forEach(text => texts.add(text)), false))
  /** The words of each text, indexed by whichever of its substrings has the fewest entries so far. */
  const bySubstring = new Map<string, string[][]>()
  const wordless: string[] = []
  for (const text of texts) {
    const words = wordsOf(text)
    if (words.length === 0) {
      if (text !== '' && text !== '""') wordless.push(text)
      continue
    }
    const countOf = (substring: string): number => bySubstring.get(substring)?.length ?? 0
    const substring = words
      .flatMap(substringsOf)
      .reduce((best, it) => (countOf(it) < countOf(best) ? it : best))
    if (!bySubstring.get(substring)?.push(words)) bySubstring.set(substring, [words])
  }
  return message => {
    const messageWords = wordsOf(message)
    const isInMessage = (word: string): boolean =>
      word.length < MIN_SUBSTRING
        ? messageWords.includes(word)
        : messageWords.some(it => it.includes(word))
    return (
      wordless.some(text => message.includes(text)) ||
      messageWords
        .flatMap(substringsOf)
        .some(substring => bySubstring.get(substring)?.some(words => words.every(isInMessage)))
    )
  }
}
