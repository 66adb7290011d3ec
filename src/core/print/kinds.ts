/**
 * The default printer for each kind of value. Callers handle secrets and a user's own `toString`
 * first.
 */
import { isObject, tagOf } from '../internal/objects.js'
import { keyedByOf } from '../internal/protocol.js'
import { oneLine, showString } from '../internal/text.js'
import { elementsOf } from '../kind/builtIns.js'
import type { KindName } from '../kind/Kind.js'
import { contentOf, keyOf, kindOf } from '../kind/kindOf.js'
import type { Decimal } from '../kind/numbers.js'
import type { ValueReader } from '../kind/ValueReader.js'
import type { PrintStep } from '../walk/printing.js'
import { showOfPart } from './combined.js'
import { nameOfMap, showArray, showEntries, showRecord, showSet } from './containers.js'
import { ownText } from './ownText.js'

export function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return showString(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'symbol') return oneLine(String(value))
  if (typeof value !== 'function') return String(value)
  return typeof value.name === 'string' && value.name
    ? `[Function ${oneLine(value.name)}]`
    : '[Function]'
}

function showTime(value: never): string {
  const date = new Date(keyOf(value) as number)
  return Number.isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()
}

/** Prints the primitive that the value is compared by, such as the digits of a big integer. */
const showKey = (value: never): string => String(keyOf(value))

export function showSteps({ kindOf, keysOf }: ValueReader): Readonly<Record<KindName, PrintStep>> {
  const byKeys: PrintStep = (value, print) => showRecord(value, print, keysOf(value))
  return {
    array: showArray,
    binary: (value, print) => tagOf(value) + showArray(elementsOf(value), print),
    record: byKeys,
    set: (set, print) => showSet(set, keyedByOf(set)?.show ?? print),
    map: (map, print) => showEntries(nameOfMap(map), map, keyedByOf(map)?.show ?? print, print),
    error: showRecord,
    date: showTime,
    text: ownText,
    box: value => `${kindOf(value).label}(${showPrimitive(keyOf(value))})`,
    instant: showTime,
    integer: showKey,
    id: showKey,
    decimal: ownText,
    duration: ownText,
    entries: (value, print) => showEntries(kindOf(value).label, value, print, print),
    wrapper: (value, print) => print(contentOf(value)),
    temporal: ownText,
    zoned: ownText,
    luxon: ownText,
    override: value => showOfPart(kindOf(value).instance)(value),
    selfEquating: showRecord,
    instance: byKeys,
    opaque: showRecord,
  }
}

/** A number with a larger exponent, positive or negative, is printed in exponential notation. */
const MAX_EXPONENT = 100

/**
 * Returns another library's integer or decimal as unrounded text for a report's cell, or
 * `undefined` for other values.
 */
export function numeralOf(value: unknown): string | undefined {
  const name = isObject(value) && kindOf(value).name
  if (name !== 'decimal') return name === 'integer' ? showKey(value as never) : undefined
  const n = value as Decimal
  // bson's Decimal128 has neither `e` nor `toFixed`. Its exponent is then NaN, so `toString` is used.
  return Math.abs(n.e!) <= MAX_EXPONENT ? n.toFixed() : n.toString().replace('E', 'e')
}
