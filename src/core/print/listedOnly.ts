/** The option `listedOnly` of `toPlain`. It holds for a whole output, so also for the texts in it. */
import { currentOutput, inOneOutput } from '../walk/printing.js'

export const isListedOnly = (): boolean => currentOutput()?.listedOnly === true

/** Runs `write` in an output where a value under a field list gives only those fields. */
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
