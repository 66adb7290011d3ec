/** Printing for any value, by its kind. */
import { listOfObject } from '../field/FieldList.js'
import { isObject } from '../internal/objects.js'
import { keysBehind } from '../internal/protocol.js'
import { goesByKeys, isOrdinary, MAP } from '../kind/Kind.js'
import { type Reading, USUAL } from '../kind/Reading.js'
import type { Printer } from '../typeclass/instances.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'
import { showRecord } from './containers.js'
import { censoredText, mayPrintItself } from './foreign.js'
import { asText, hasOurToString, ownText, printsItself, showPrimitive, showSteps } from './kinds.js'
import { hasProtected, marksOn, notes, uncensored } from './notes.js'
import { WITHHELD } from './part.js'
import { probe, stopProbe } from './probe.js'
import { keysInView } from './rules.js'
import { hasOnlyOwnMarks, markDeclared } from './secrets.js'

/** If its `toString` cannot do without a secret, a case class still has its fields to print. */
function showCensored(value: object): string {
  const { failed } = notes()
  const text = failed.has(value) ? undefined : censoredText(ownText, value, show)
  if (text === undefined) failed.add(value)
  return text ?? listOfObject(value)?.show?.(value) ?? WITHHELD
}

/** What is printed for an object whose `toString` is not known to keep the secrets. */
const showChecked = (value: object, textOf: (value: object) => string): string =>
  mayPrintItself(value, show) ? textOf(value) : showCensored(value)

/** An error from a field list reaches the caller. Any other may quote a secret. */
function showAfterError(value: object, error: unknown): string {
  if (probe(ownText, value).listed?.[1] === value || mayPrintItself(value, show)) throw error
  return showCensored(value)
}

/** Whether to call `toString` on the real object, to see what it does. An object gets one such call. */
function startTrial(value: object): boolean {
  stopProbe()
  const { listTexts } = notes()
  if (listTexts.has(value) || (marksOn(value) && !hasOnlyOwnMarks(value))) return false
  listTexts.set(value, undefined)
  return true
}

/** A `toString` that gives just what a field list has made of its object needs no search. */
function endTrial(value: object, text: string): string {
  const { listTexts } = notes()
  if (text !== listTexts.get(value)) return showChecked(value, () => text)
  listTexts.delete(value)
  return text
}

// It is on the stack for each level. With one more frame, that of `ownText`, 1,000 would not fit.
function showItself(value: { toString(): unknown }): string {
  if (!startTrial(value)) return showChecked(value, ownText)
  let text: unknown
  try {
    text = value.toString()
  } catch (error) {
    return showAfterError(value, error)
  }
  return endTrial(value, asText(text))
}

/** Prints any value on one line. */
export function showByKind(reading: Reading): Printer {
  const { kindOf, keysOf } = reading
  const steps = showSteps(reading)
  const showReal: PrintStep = (value, print) => print(uncensored(value))
  function showMarked(value: never, print: Printer): string {
    const kind = kindOf(value)
    // The values of a `HashMap` may hold any of its keys.
    if (kind === MAP) markDeclared(value)
    if (goesByKeys(kind)) return showRecord(value, print, keysInView(value, keysOf(value)))
    return hasProtected(value) ? WITHHELD : steps[kind.name](value, print)
  }
  return walkedShow(value => {
    if (!isObject(value)) return showPrimitive
    if (uncensored(value) !== value) return showReal
    const kind = kindOf(value)
    if (isOrdinary(kind) && printsItself(value)) return hasOurToString(value) ? ownText : showItself
    const mayHaveMarks = kind === MAP ? (keysBehind(value) ?? marksOn(value)) : marksOn(value)
    return mayHaveMarks && !kind.instance ? showMarked : steps[kind.name]
  }, kindOf)
}

export const show: Printer = /* @__PURE__ */ showByKind(USUAL)
