// string-width is an ES module only. The CommonJS build has it bundled into this one file.
import stringWidth from 'string-width'

/** string-width takes quadratic time, so it gets a long text in pieces of this length. */
const PIECE = 256

/** The columns that a text takes in a terminal. */
export function widthOf(text: string): number {
  let width = 0
  let from = 0
  const segmenter = text.length > PIECE ? new Intl.Segmenter() : undefined
  while (text.length - from > PIECE) {
    const piece = text.slice(from, from + PIECE)
    // A piece ends before its last whole character, which the next piece might go on with.
    const length = segmenter!.segment(piece).containing(PIECE - 2)!.index || PIECE
    width += stringWidth(piece.slice(0, length))
    from += length
  }
  return width + stringWidth(text.slice(from))
}
