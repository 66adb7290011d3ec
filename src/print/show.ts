/** Printing for any value, by its kind. */
import { isObject } from '../internal/objects.js'
import { keysBehind } from '../internal/protocol.js'
import { goesByKeys, isOrdinary, MAP } from '../kind/Kind.js'
import { type Reading, USUAL } from '../kind/Reading.js'
import type { Printer } from '../typeclass/instances.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'
import { showRecord } from './containers.js'
import { showPrimitive, showSteps } from './kinds.js'
import { hasOurToString, ownText, printsItself } from './ownText.js'
import { markDeclared } from './secrets/marks.js'
import { hasProtected, marksOn, uncensored } from './secrets/notes.js'
import { keysInView } from './secrets/rules.js'
import { toStringPrinter } from './secrets/toString.js'
import { WITHHELD } from './withheld.js'

const showItself = /* @__PURE__ */ toStringPrinter(value => show(value))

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
