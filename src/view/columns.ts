/** The redacted view of a value's fields. Every output takes its columns from here. */
import { columnsOf } from '../field/columns.js'
import type { FieldData, Fields, Get } from '../field/data.js'
import { type FieldList, listOfObject } from '../field/FieldList.js'
import { isObject, isPlain, type Props } from '../typeclass/objects.js'
import { isHidden, marksOn, notesIfAny, WITHHELD } from './marks.js'
import { contains } from './search.js'
import { markDeclared, markSecrets } from './secrets.js'
import { isMadeAnew, trace } from './trace.js'

/** Whether a text has a secret in it, or a value is that secret. */
function isOrQuotes(value: unknown, secret: unknown): boolean {
  if (secret == null || secret === '') return false
  if (Object.is(value, secret)) return true
  const isText = ['string', 'number', 'bigint'].includes(typeof secret)
  return isText && typeof value === 'string' && value.includes(`${secret as string}`)
}

/** Whether an accessor reads a hidden property, and lets the secret through. */
function leaks(get: Get, holder: object, isAutomatic: boolean): boolean {
  const traced = trace(get, holder)
  const { reads, listed, result } = traced
  const byRead = reads.some(({ owner, key, value }) => {
    if (!isHidden(owner, key)) return false
    if (isAutomatic || listed.has(owner) || isMadeAnew(traced)) return true
    return isObject(result) ? result === value : isOrQuotes(result, marksOn(owner)!.hidden.get(key))
  })
  if (byRead || !(isAutomatic || isObject(result))) return byRead
  const unplaced = marksOn(holder)?.unplaced.filter(it => typeof it !== 'boolean') ?? []
  return unplaced.some(secret => contains(result, part => isOrQuotes(part, secret)))
}

const reader =
  (key: PropertyKey): Get =>
  value =>
    (value as Props)[key]

/** Whether a property is a secret, or a getter that gives one away. */
export const givesAway = (object: object, key: PropertyKey): boolean =>
  marksOn(object) !== undefined && leaks(reader(key), object, true)

/** The keys of a record that may be printed. */
export const keysInView = (
  record: object,
  keys: PropertyKey[] = Object.keys(record),
): PropertyKey[] => (marksOn(record) ? keys.filter(key => !givesAway(record, key)) : keys)

const withhold = (): string => WITHHELD

/** The `show` option that a column has for one value. */
function showFor({ key, get, show }: FieldData, value: unknown): FieldData['show'] {
  if (!isObject(value) || show === false) return show
  if (key === undefined) return show === true && leaks(get, value, false) ? withhold : show
  // Nobody asked for a column that is made from a key, so it is left out if it comes near a secret.
  const marks = marksOn(value)
  if (marks?.touched.has(key) || (show === true && givesAway(value, key))) return false
  return marks?.unknown ? withhold : show
}

const hasKeyedColumn = (columns: Fields): boolean => columns.some(it => it.key !== undefined)

/**
 * The columns of a list for some values. One that would give away a secret is itself made secret
 * or masked, whether that secret is the list's, the class's, or that of a value around these.
 */
export function columnsInView(list: FieldList, values: readonly unknown[]): Fields {
  const columns = columnsOf(list.fields, values)
  for (let i = 0; i < values.length; i++) {
    const value = values[i]
    markSecrets(list, value)
    if (!isObject(value)) continue
    const declared = listOfObject(value)
    if (declared) markSecrets(declared, value)
    else if (hasKeyedColumn(columns) && !isPlain(value)) markDeclared(value)
  }
  if (!notesIfAny()?.hasMarks) return columns
  const inView = columns.map(column => {
    const shows = values.map(value => showFor(column, value))
    const show = shows.includes(false)
      ? false
      : (shows.find(it => it !== column.show) ?? column.show)
    return show === column.show ? column : { ...column, show }
  })
  return inView.every((column, i) => column === columns[i]) ? columns : inView
}
