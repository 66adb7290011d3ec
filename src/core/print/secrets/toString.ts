/** A `toString` knows nothing of marks. Its text is used once it is known to keep the secrets. */
import { listOfObject } from '../../field/FieldList.js'
import type { Printer } from '../../typeclass/instances.js'
import type { PrintStep } from '../../walk/printing.js'
import { asText, ownText } from '../ownText.js'
import { WITHHELD } from '../withheld.js'
import { censoredText, mayPrintItself } from './foreign.js'
import { hasOnlyOwnMarks } from './protect.js'
import { marksOn, notes, notesIfAny } from './state.js'
import { probe, stopProbe } from './probe.js'

/** Whether to call `toString` on the real object, to see what it does. An object gets one such call. */
function startTrial(value: object): boolean {
  stopProbe()
  const { listTexts } = notes()
  if (listTexts.has(value) || (marksOn(value) && !hasOnlyOwnMarks(value))) return false
  listTexts.set(value, undefined)
  return true
}

/** Each field list tells here what it has made of a value, in case that is on trial. */
export function noted(value: unknown, text: string): string {
  const listTexts = notesIfAny()?.listTexts
  if (listTexts?.has(value)) listTexts.set(value, text)
  return text
}

/** Prints an object by its `toString`. `show` is for the parts that this may hand on. */
export function toStringPrinter(show: Printer): PrintStep {
  /** If its `toString` cannot do without a secret, a case class still has its fields to print. */
  function showCensored(value: object): string {
    const { failed } = notes()
    const text = failed.has(value) ? undefined : censoredText(ownText, value, show)
    if (text === undefined) failed.add(value)
    return text ?? listOfObject(value)?.show?.(value) ?? WITHHELD
  }

  const showChecked = (value: object, textOf: (value: object) => string): string =>
    mayPrintItself(value, show) ? textOf(value) : showCensored(value)

  /** An error from a field list reaches the caller. Any other may quote a secret. */
  function showAfterError(value: object, error: unknown): string {
    if (probe(ownText, value).listed?.[1] === value || mayPrintItself(value, show)) throw error
    return showCensored(value)
  }

  /** A `toString` that gives just what a field list has made of its object needs no search. */
  function endTrial(value: object, text: string): string {
    const { listTexts } = notes()
    if (text !== listTexts.get(value)) return showChecked(value, () => text)
    listTexts.delete(value)
    return text
  }

  // It is on the stack for each level. With one more frame, that of `ownText`, 1,000 would not fit.
  return (value: { toString(): unknown }) => {
    if (!startTrial(value)) return showChecked(value, ownText)
    let text: unknown
    try {
      text = value.toString()
    } catch (error) {
      return showAfterError(value, error)
    }
    return endTrial(value, asText(text))
  }
}
