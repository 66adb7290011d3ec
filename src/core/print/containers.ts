/** The text formats of arrays, records, sets and maps. */
import { classNameOf } from '../internal/classes.js'
import type { Entry, Props } from '../internal/objects.js'
import { KEYED_BY } from '../internal/shared.js'
import { enclose, labelFor } from '../internal/text.js'
import type { Printer } from '../typeclass/instances.js'
import { flatten, isOutOfRoom } from '../walk/printing.js'

/**
 * Each time this many items have been printed, their joined text is collapsed into one string,
 * which saves memory.
 */
const FLATTEN_EVERY = 4096

// This uses a loop, because `map` would take two more stack frames for each level.
export function showArray(a: ArrayLike<unknown>, print: Printer): string {
  let flat = ''
  let text = ''
  for (let i = 0; i < a.length && !isOutOfRoom(); i++) {
    text += (i > 0 ? ', ' : '') + print(a[i])
    if (i % FLATTEN_EVERY === FLATTEN_EVERY - 1) {
      flat += flatten(text)
      text = ''
    }
  }
  return `[${flat}${text}]`
}

export const showTuple = (a: ArrayLike<unknown>, printers: readonly Printer[]): string =>
  `[${printers.map((print, i) => print(a[i])).join(', ')}]`

export function showRecord(a: Props, print: Printer, keys: PropertyKey[] = Object.keys(a)): string {
  let body = ''
  for (let i = 0; i < keys.length; i++) body += labelFor(String(keys[i]), i) + print(a[keys[i]!])
  return enclose(classNameOf(a), body)
}

export const showSet = (set: Iterable<unknown>, print: Printer): string =>
  `${KEYED_BY in set ? 'HashSet' : 'Set'}(${showArray([...set], print).slice(1, -1)})`

export function showEntries(
  name: string,
  entries: Iterable<Entry>,
  printKey: Printer,
  printValue: Printer,
): string {
  const texts: string[] = []
  for (const entry of entries) texts.push(`${printKey(entry[0])} = ${printValue(entry[1])}`)
  return `${name}(${texts.join(', ')})`
}

export const nameOfMap = (map: object): string => (KEYED_BY in map ? 'HashMap' : 'Map')
