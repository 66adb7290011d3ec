/** Printing for any value, by its kind. */
import { listOfObject } from '../field/FieldList.js'
import { goesByKeys, isOrdinary } from '../kind/Kind.js'
import { type Reading, USUAL } from '../kind/Reading.js'
import type { Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { oneLine } from '../typeclass/text.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'
import { showRecord } from './containers.js'
import { isSafeFor, textBehindVeil } from './foreign.js'
import { ownText, showPrimitive, showSteps } from './kinds.js'
import { showOf } from './list.js'
import { hasHidden, marksOn, unveiled } from './marks.js'
import { takeCare, WITHHELD } from './part.js'
import { probe, stopProbe } from './probe.js'
import { keysInView } from './redact.js'
import { holdsSecret, valuesIn } from './search.js'
import { hasOurToString, printsItself } from './secrets.js'

/** The `toString` methods that print their object through a field list, which keeps the secrets. */
const oneLiners = /* @__PURE__ */ new WeakSet<object>()

function printsThroughList(value: object): boolean {
  const method = Reflect.get(value, 'toString') as object
  if (hasOurToString(value) || oneLiners.has(method)) return true
  stopProbe()
  return probe(ownText, value).found?.[1] === value && Boolean(oneLiners.add(method))
}

/** If its `toString` cannot do without a secret, a case class still has its fields to print. */
function showBehindVeil(value: object): string {
  const text = textBehindVeil(ownText, value, show)
  return text ?? listOfObject(value)?.show?.(value) ?? WITHHELD
}

/** What a case class prints of its own secrets is its author's choice, as a mask is. */
const hasOnlyOwnSecrets = (value: object): boolean =>
  listOfObject(value) !== undefined &&
  !marksOn(value)?.inner &&
  ![...valuesIn(value)].some(part => holdsSecret(part))

const showItself = (value: object): string =>
  printsThroughList(value) || isSafeFor(ownText, value, show) || hasOnlyOwnSecrets(value)
    ? oneLine(String((value as { toString(): unknown }).toString()))
    : showBehindVeil(value)

/** Prints any value on one line. */
export function showByKind(reading: Reading): Printer {
  const { kindOf, keysOf } = reading
  const steps = showSteps(reading)
  const showUnveiled: PrintStep = (value, print) => print(unveiled(value))
  function showMarked(value: never, print: Printer): string {
    const kind = kindOf(value)
    if (goesByKeys(kind)) return showRecord(value, print, keysInView(value, keysOf(value)))
    return hasHidden(value) ? WITHHELD : steps[kind.name](value, print)
  }
  return walkedShow(value => {
    if (!isObject(value)) return showPrimitive
    if (unveiled(value) !== value) return showUnveiled
    const kind = kindOf(value)
    if (isOrdinary(kind) && printsItself(value)) return showItself
    return marksOn(value) && !kind.instance ? showMarked : steps[kind.name]
  }, kindOf)
}

export const show: Printer = /* @__PURE__ */ showByKind(USUAL)

takeCare({ showOf: instance => showOf(instance), hasHidden: array => hasHidden(array) })
