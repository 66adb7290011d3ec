/**
 * The `listedOnly` option of `toPlain`. It applies to a whole output, including the texts in it.
 */
import { currentOutput, inOneOutput } from '../walk/printing.js'

export const isListedOnly = (): boolean => currentOutput()?.listedOnly === true

/** Runs `write` in an output where a value that has a field list shows only the listed fields. */
export const withListedOnly = <Result>(write: () => Result): Result =>
  inOneOutput(() => {
    const output = currentOutput()!
    const { listedOnly } = output
    try {
      output.listedOnly = true
      return write()
    } finally {
      output.listedOnly = listedOnly
    }
  })
