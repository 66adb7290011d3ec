/** Printing for any value, by its kind. */
import { isObject } from '../internal/objects.js'
import { keysBehind } from '../internal/protocol.js'
import { isOrdinary, MAP } from '../kind/Kind.js'
import { relatedBy } from '../kind/mikroOrm.js'
import { type Reading, USUAL } from '../kind/ValueReader.js'
import { keysInView } from '../shape/Redacted.js'
import { containerOf, WHOLE } from '../shape/parts.js'
import type { Printer } from '../typeclass/instances.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'
import { showRecord } from './containers.js'
import { showPrimitive, showSteps } from './kinds.js'
import { hasOurToString, ownText, printsItself } from './ownText.js'
import { marksOn, uncensored } from './secrets/state.js'
import { toStringPrinter } from './secrets/toString.js'
import { partsInView } from './secrets/redact.js'
import { WITHHELD } from './withheld.js'

const showItself = /* @__PURE__ */ toStringPrinter(value => show(value))

/** Prints any value on one line. */
export function showByKind(reading: Reading): Printer {
  const { kindOf } = reading
  const steps = showSteps(reading)
  const showReal: PrintStep = (value, print) => print(uncensored(value))
  const showRelated: PrintStep = (value, print) =>
    partsInView(WHOLE, [value]) ? print(relatedBy(value)) : WITHHELD
  function showMarked(value: never, print: Printer): string {
    const kind = kindOf(value)
    const parts = partsInView(containerOf(kind, reading, undefined) ?? WHOLE, [value])
    if (parts?.type === 'record') return showRecord(value, print, keysInView(parts, value))
    return parts ? steps[kind.name](value, print) : WITHHELD
  }
  return walkedShow(value => {
    if (!isObject(value)) return showPrimitive
    if (uncensored(value) !== value) return showReal
    const kind = kindOf(value)
    if (kind.name === 'instance' && relatedBy(value) !== value) return showRelated
    if (isOrdinary(kind) && printsItself(value)) return hasOurToString(value) ? ownText : showItself
    // The values of a `HashMap` may hold any of its keys, so those are marked first.
    const mayHaveMarks = kind === MAP ? (keysBehind(value) ?? marksOn(value)) : marksOn(value)
    return mayHaveMarks && !kind.instance ? showMarked : steps[kind.name]
  }, kindOf)
}

export const show: Printer = /* @__PURE__ */ showByKind(USUAL)
