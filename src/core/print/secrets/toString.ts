/**
 * Prints an object by its own `toString`, which knows nothing about protected properties.
 *
 * Searching each object for secrets first would be slow, so `toString` usually gets a trial call on
 * the real object. If it returns exactly what a field list printed for that object, the text is
 * already redacted. Any other text is used only after a check for secrets.
 */
import { listOfObject } from '../../field/FieldList.js'
import type { Printer } from '../../typeclass/instances.js'
import type { PrintStep } from '../../walk/printing.js'
import { asText, ownText } from '../ownText.js'
import { WITHHELD } from '../withheld.js'
import { censoredText, mayPrintItself } from './foreign.js'
import { hasOnlyOwnSecrets } from './protect.js'
import { secretInfoOf, rowState, rowStateIfAny } from './state.js'
import { probe, stopProbe } from './probe.js'

/**
 * Starts a trial call if one is allowed, and returns whether it did. None is allowed if an earlier
 * trial of the object is still running, or ended without returning a field list's text. Nor is one
 * allowed if a list other than the object's own protects part of the object.
 */
function startTrial(value: object): boolean {
  stopProbe()
  const { listTexts } = rowState()
  if (listTexts.has(value) || (secretInfoOf(value) && !hasOnlyOwnSecrets(value))) return false
  listTexts.set(value, undefined)
  return true
}

/** Every field list passes its text through here, in case the value is in a trial call. */
export function recordListText(value: unknown, text: string): string {
  const listTexts = rowStateIfAny()?.listTexts
  if (listTexts?.has(value)) listTexts.set(value, text)
  return text
}

/** Returns the step that prints an object by its `toString`. `show` prints inner objects. */
export function toStringPrinter(show: Printer): PrintStep {
  /**
   * Calls `toString` on a censored proxy. If that throws, as it does when it reads a secret, a case
   * class prints its fields instead, and any other object is withheld.
   */
  function showCensored(value: object): string {
    const { failed } = rowState()
    const text = failed.has(value) ? undefined : censoredText(ownText, value, show)
    if (text === undefined) failed.add(value)
    return text ?? listOfObject(value)?.show?.(value) ?? WITHHELD
  }

  const showChecked = (value: object, textOf: (value: object) => string): string =>
    mayPrintItself(value, show) ? textOf(value) : showCensored(value)

  /**
   * Handles an error from the trial call. It is rethrown if `toString` prints by a field list, or
   * may see the real object. Any other error may quote a secret, so the object is printed censored
   * instead.
   */
  function showAfterError(value: object, error: unknown): string {
    if (probe(ownText, value).listed?.[1] === value || mayPrintItself(value, show)) throw error
    return showCensored(value)
  }

  /**
   * No search is needed if `toString` returned exactly what a field list printed for the object.
   */
  function endTrial(value: object, text: string): string {
    const { listTexts } = rowState()
    if (text !== listTexts.get(value)) return showChecked(value, () => text)
    listTexts.delete(value)
    return text
  }

  // This function is on the stack once for each level. It calls `toString` directly, because with
  // the extra frame of `ownText`, 1,000 levels would not fit.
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
