/** Printing for any value, by its kind. */
import { isObject } from '../internal/objects.js'
import { keyedByOf } from '../internal/protocol.js'
import { isOrdinary, MAP } from '../kind/Kind.js'
import { relationContentOf } from '../kind/mikroOrm.js'
import { type ValueReader, DEFAULT_READER } from '../kind/ValueReader.js'
import { printableKeys } from '../shape/Redacted.js'
import { containerOf, PLACEHOLDER_SHAPE } from '../shape/parts.js'
import type { Printer } from '../typeclass/instances.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'
import { showRecord } from './containers.js'
import { showPrimitive, showSteps } from './kinds.js'
import { hasOurToString, ownText, hasCustomToString } from './ownText.js'
import { secretInfoOf, uncensored } from './secrets/state.js'
import { toStringPrinter } from './secrets/toString.js'
import { redactParts } from './secrets/redact.js'
import { WITHHELD } from './withheld.js'

const showByToString = /* @__PURE__ */ toStringPrinter(value => show(value))

/** Returns a printer that prints any value on one line. */
export function showByKind(reader: ValueReader): Printer {
  const { kindOf } = reader
  const steps = showSteps(reader)
  const showUncensored: PrintStep = (value, print) => print(uncensored(value))
  const showOrmRelation: PrintStep = (value, print) =>
    redactParts(PLACEHOLDER_SHAPE, [value]) ? print(relationContentOf(value)) : WITHHELD
  function showRedacted(value: never, print: Printer): string {
    const kind = kindOf(value)
    const parts = redactParts(containerOf(kind, reader, undefined) ?? PLACEHOLDER_SHAPE, [value])
    if (parts?.type === 'record') return showRecord(value, print, printableKeys(parts, value))
    return parts ? steps[kind.name](value, print) : WITHHELD
  }
  return walkedShow(value => {
    if (!isObject(value)) return showPrimitive
    // A user's printer may pass us the censored proxy that it was given (see secrets/foreign.ts).
    if (uncensored(value) !== value) return showUncensored
    const kind = kindOf(value)
    if (kind.name === 'instance' && relationContentOf(value) !== value) return showOrmRelation
    if (isOrdinary(kind) && hasCustomToString(value))
      return hasOurToString(value) ? ownText : showByToString
    // A `HashMap`'s instance may declare secrets in the keys, and a value may refer to any key.
    // `showRedacted` records the secrets of all keys before it prints the first entry, so that no
    // value reveals one.
    const mayHaveSecrets =
      kind === MAP ? (keyedByOf(value) ?? secretInfoOf(value)) : secretInfoOf(value)
    return mayHaveSecrets && !kind.instance ? showRedacted : steps[kind.name]
  }, kindOf)
}

export const show: Printer = /* @__PURE__ */ showByKind(DEFAULT_READER)
