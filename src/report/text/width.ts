// This package is an ES module only. The CommonJS build has it bundled into this one file.
import { eastAsianWidth } from 'get-east-asian-width'

const VISIBLE = /[^\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Cs}\p{Mn}\p{Me}]/gu

/**
 * The code points that add width within a grapheme: spacing marks, half-width and full-width forms,
 * and Hangul.
 */
const SPACING = /[\p{Mc}\uff00-\uffef\u1100-\u115f\uac00-\ud7a3]/u

/**
 * Joined pictographs and keycaps. Terminals draw them as emoji even if a variation selector is
 * missing.
 */
const LOOSE_EMOJI = /^[\d#*]\u20e3$|^\p{Extended_Pictographic}.*\u200d\p{Extended_Pictographic}/u

/**
 * ASCII characters between other ASCII characters. Each is a grapheme of width 1, and needs no
 * segmenter.
 */
const AMID_ASCII = /(?<=[ -~])[ -~]+(?=[ -~])/g

/** A segmenter takes quadratic time, so it gets a long text in pieces of this length. */
const PIECE = 256

/**
 * These are created on first use, so that an engine without them can still import the other
 * reports.
 */
let segmenter: Intl.Segmenter | undefined
let emoji: RegExp | undefined

function widthOfCharacter(character: string): number {
  emoji ??= new RegExp('^\\p{RGI_Emoji}$', 'v')
  if (emoji.test(character) || LOOSE_EMOJI.test(character)) return 2
  const parts = (character.match(VISIBLE) ?? []).filter((it, i) => i === 0 || SPACING.test(it))
  return parts.reduce((width, it) => width + eastAsianWidth(it.codePointAt(0)!), 0)
}

/** Returns the number of columns that a text takes in a terminal. */
export function widthOf(whole: string): number {
  if (!globalThis.Intl?.Segmenter) {
    throw new TypeError('A table needs Intl.Segmenter to align text beyond ASCII. Load a polyfill.')
  }
  segmenter ??= new Intl.Segmenter()
  const text = whole.replace(AMID_ASCII, '')
  let width = whole.length - text.length
  for (let from = 0; from < text.length;) {
    const characters = [...segmenter.segment(text.slice(from, from + PIECE))]
    // The end of the piece may split a code point, and with it the preceding grapheme. Read both
    // again in the next piece.
    if (from + PIECE < text.length) characters.length = Math.max(1, characters.length - 2)
    for (const { segment } of characters) {
      width += widthOfCharacter(segment)
      from += segment.length
    }
  }
  return width
}
