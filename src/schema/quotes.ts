/** Whether a message quotes any of some secrets. The time is linear in the messages and the secrets. */
import { isObject } from '../core/internal/objects.js'
import { contains } from '../core/kind/contents.js'
import { kindOf } from '../core/kind/kindOf.js'
import { numeralOf } from '../core/print/kinds.js'
import { ownText } from '../core/print/ownText.js'

/** In lower case and without escapes, since a schema may have changed the text before it quotes it. */
const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/\\u\w{4}|\\[bfnrt]/g, ' ')
    .match(/\p{L}+|\p{N}+/gu) ?? []

/** Any message has a shorter word inside a longer one, by chance. */
const LONG = 4

/** What a message must have if it has this word: the word if it is short, or else each stretch of it. */
const cluesOf = (word: string): string[] =>
  Array.from({ length: Math.max(1, word.length - LONG + 1) }, (_, at) => word.slice(at, at + LONG))

/** The texts that give a value away. A date can be written in many ways, but they all have its year. */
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

/** Gives the test for whether a message quotes anything that lies in `secrets`. */
export function quotingAnyOf(secrets: unknown): (message: string) => boolean {
  const texts = new Set<string>()
  contains(secrets, part => (textsOf(part).forEach(text => texts.add(text)), false))
  /** The words of each text, under its rarest clue. */
  const byClue = new Map<string, string[][]>()
  const wordless: string[] = []
  for (const text of texts) {
    const words = wordsOf(text)
    if (words.length === 0) {
      if (text !== '' && text !== '""') wordless.push(text)
      continue
    }
    const countOf = (clue: string): number => byClue.get(clue)?.length ?? 0
    const clue = words
      .flatMap(cluesOf)
      .reduce((best, it) => (countOf(it) < countOf(best) ? it : best))
    if (!byClue.get(clue)?.push(words)) byClue.set(clue, [words])
  }
  return message => {
    const said = wordsOf(message)
    const isSaid = (word: string): boolean =>
      word.length < LONG ? said.includes(word) : said.some(it => it.includes(word))
    return (
      wordless.some(text => message.includes(text)) ||
      said.flatMap(cluesOf).some(clue => byClue.get(clue)?.some(words => words.every(isSaid)))
    )
  }
}
