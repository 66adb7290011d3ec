/** The redacted view of a value's fields. Every output takes its columns from here. */
import { byKey, type FieldData, type Fields, type Get } from '../field/data.js'
import { type FieldList, listOfObject } from '../field/FieldList.js'
import { isObject, isPlain } from '../typeclass/objects.js'
import { columnsOf } from './columns.js'
import { isHidden, marksOn, notesIfAny } from './marks.js'
import { withhold } from './part.js'
import { contains } from './search.js'
import { markDeclared, markSecrets } from './secrets.js'
import { isMadeAnew, type Read, type Trace, trace } from './trace.js'

const isSame = (value: unknown, secret: unknown): boolean =>
  secret != null && secret !== '' && Object.is(value, secret)

/** Whether a value is a secret, or a text with that secret in it. */
function quotes(value: unknown, secret: unknown): boolean {
  const text = typeof secret === 'number' || typeof secret === 'bigint' ? String(secret) : secret
  const isQuoted = typeof value === 'string' && typeof text === 'string' && value.includes(text)
  return isSame(value, secret) || (isQuoted && text !== '')
}

/** Whether an accessor reads a hidden property, and lets the secret through. */
function leaksByRead(traced: Trace, { owner, key, value }: Read): boolean {
  if (!isHidden(owner, key) || key === 'length') return false
  const { listed, result } = traced
  if (listed.has(owner) || isMadeAnew(traced)) return true
  if (isObject(result)) return result === value
  const secret = marksOn(owner)!.hidden.get(key)
  // A number that was worked out, such as a length, is in many texts by chance.
  return (typeof secret === 'string' || secret === value ? quotes : isSame)(result, secret)
}

/** Whether the result has a secret in it whose place is not known. */
function leaksByValue(traced: Trace, holder: object): boolean {
  const { unplaced = [], privates = [] } = marksOn(holder) ?? {}
  const secrets = [...unplaced, ...(traced.complete ? [] : privates)]
  return secrets.some(
    secret =>
      typeof secret !== 'boolean' &&
      contains(traced.result, part => (typeof secret === 'string' ? quotes : isSame)(part, secret)),
  )
}

/** For an accessor that nobody asked to see: whether it so much as reads a secret. */
export function readsSecret(get: Get, holder: object): boolean {
  const traced = trace(get, holder)
  return traced.reads.some(({ owner, key }) => isHidden(owner, key)) || leaksByValue(traced, holder)
}

/** The `show` option of a listed field: as it is, or else the mask of the property that it gives. */
function showForListed(get: Get, holder: object): FieldData['show'] {
  const traced = trace(get, holder)
  const leak = traced.reads.find(read => leaksByRead(traced, read))
  if (!leak) return isObject(traced.result) && leaksByValue(traced, holder) ? withhold : true
  const mask = leak.value === traced.result && marksOn(leak.owner)!.masks.get(leak.key)
  return mask || withhold
}

/** Whether a property is a secret, or a getter that gives one away. */
export const givesAway = (object: object, key: PropertyKey): boolean =>
  marksOn(object) !== undefined && readsSecret(byKey(key as string).get, object)

/** The keys of a record that may be printed. */
export function keysInView(
  record: object,
  keys: PropertyKey[] = Object.keys(record),
): PropertyKey[] {
  if (!isPlain(record)) markDeclared(record)
  return marksOn(record) ? keys.filter(key => !givesAway(record, key)) : keys
}

/** The `show` option that a column has for one value. */
function showFor({ key, get, show }: FieldData, value: unknown): FieldData['show'] {
  if (!isObject(value) || show === false) return show
  if (key === undefined) return show === true ? showForListed(get, value) : show
  // Nobody asked for a column that is made from a key, so it is left out if it comes near a secret.
  const marks = marksOn(value)
  const mask = marks?.masks.get(key)
  if (mask && show === true) return mask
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
