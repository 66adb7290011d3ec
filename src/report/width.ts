// string-width is an ES module only. The CommonJS build has it bundled into this one file.
import stringWidth from 'string-width'

/** The columns that a text takes in a terminal. */
export const widthOf = (text: string): number => stringWidth(text)
