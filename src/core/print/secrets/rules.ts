/**
 * Rules 2 to 4 of docs/reference/secrets.md. They decide what a field may print, once protect.ts
 * has recorded the protected properties.
 */
import type { Column, Columns } from '../../field/Column.js'
import { type Get, isSecretOrMasked } from '../../field/data.js'
import { hasSource, pathOf, wordsIn } from '../../field/names.js'
import { getterOf, isObject, type Props } from '../../internal/objects.js'
import { attempt } from '../../internal/refusal.js'
import { contains } from '../../kind/contents.js'
import { withhold } from '../withheld.js'
import { fieldIdOf, isPathTo, isPrivateField, recordOwnSecrets } from './protect.js'
import { secretInfoOf, rowState, type Protection, protectionOf } from './state.js'
import { type Read, type Trace, trace } from './trace.js'

/** Whether a value is the given secret. A nullish or empty secret matches nothing. */
const isSecretValue = (value: unknown, secret: unknown): boolean =>
  secret != null && secret !== '' && Object.is(value, secret)

/** Whether a value is the secret, or a string that contains it. */
function quotes(value: unknown, secret: unknown): boolean {
  const hasText = ['string', 'number', 'bigint'].includes(typeof secret) && secret !== ''
  return (
    isSecretValue(value, secret) ||
    (hasText && typeof value === 'string' && value.includes(`${secret as string}`))
  )
}

/**
 * Like `quotes`, for the value of a secret field. Only a string is looked for inside other strings,
 * because a computed number, such as a length, appears in many of them by chance.
 */
const quotesFieldValue = (value: unknown, secret: unknown): boolean =>
  (typeof secret === 'string' ? quotes : isSecretValue)(value, secret)

/**
 * Rule 2: a field such as `u => u.email` is printed even if a secret field of the same list, such
 * as `u => hash(u.email)`, reads that property.
 * Returns the protections that do not apply to `field` for that reason.
 */
function protectionsLiftedFor(
  field: Column,
  { reads, result }: Trace,
  columns: Columns,
): Protection[] {
  function isLifted({ owner, key }: Read): boolean {
    const readers = protectionOf(owner, key)?.readers
    const isFieldOfThisList = (id: unknown): boolean =>
      columns.some(it => isSecretOrMasked(it) && fieldIdOf(it) === id)
    return readers !== undefined && [...readers].every(isFieldOfThisList)
  }
  const last = reads.at(-1)
  const isPlainPath =
    last && isLifted(last) && Object.is(last.value, result) && isPathTo(field, last)
  // If the property is a getter, this includes the properties that the getter reads.
  return isPlainPath
    ? reads.filter(isLifted).map(({ owner, key }) => protectionOf(owner, key)!)
    : []
}

/**
 * Rule 3: whether an accessor may copy or quote a protected property, or the secret that is computed
 * from that property. `isPrinted` is true if the list prints the property anyway, under rule 2, so
 * that quoting it reveals nothing. An accessor that returns a new object, or lists the keys of the
 * property's owner, is assumed to copy it.
 */
function mayCopyProtected(
  traced: Trace,
  read: Read,
  { secret }: Protection,
  isPrinted: boolean,
): boolean {
  const { enumerated, isNew: returnsNewObject, result } = traced
  if (returnsNewObject || enumerated.has(read.owner)) return true
  if (isObject(result)) return result === read.value
  return quotesFieldValue(result, secret) || (!isPrinted && quotes(result, read.value))
}

/** False for a value that reveals nothing, such as `null` or an empty string. */
const canBeSecret = (value: unknown): boolean =>
  typeof value !== 'boolean' && isSecretValue(value, value)

const isKnownSecret = (value: unknown): boolean =>
  canBeSecret(value) && rowState().secrets.has(value)

/**
 * Rule 4: whether the result of an accessor may contain a secret that was not traced to a property.
 * Such a secret can only be recognized by its value. `key` is the property that the accessor reads.
 */
function mayCopyUntraced(
  get: Get,
  { result, complete }: Trace,
  holder: object,
  key?: string,
): boolean {
  const { unplaced: ofUnknownSource = [], privates: inPrivateFields = [] } =
    secretInfoOf(holder) ?? {}
  // If the trace is complete, the accessor did not read a `#private` field. An accessor that only
  // returns
  // one `#private` field cannot quote the text of another. It may still reveal a secret that is an
  // object, because two fields can share that object.
  const cannotHaveCopied = (secret: unknown): boolean =>
    complete || (!isObject(secret) && secret !== result && isPrivateField(get, holder, key))
  // An accessor that cannot be traced and returns a new object each time, as `structuredClone`
  // does, may have copied any secret.
  const isUntracedCopy = !complete && isObject(result) && attempt(() => get(holder)) !== result
  if (isUntracedCopy && contains(result, isKnownSecret)) return true
  return [...ofUnknownSource, ...inPrivateFields.filter(secret => !cannotHaveCopied(secret))].some(
    secret =>
      typeof secret !== 'boolean' && contains(result, part => quotesFieldValue(part, secret)),
  )
}

/** Whether a secret of the object could not be traced, and so may come from any of its properties. */
const hasUntracedSecret = (object: object): boolean => secretInfoOf(object)?.unknown === true

const isProtected = ({ owner, key }: Read): boolean => protectionOf(owner, key) !== undefined

/**
 * Whether an accessor reads a secret at all, even without revealing it. That includes the secrets
 * declared by each object that it passes through.
 */
export function accessorReadsSecret(get: Get, holder: object): boolean {
  const traced = trace(get, holder)
  const inner = traced.reads.map(read => read.value).filter(it => it !== traced.result)
  const passed = [...new Set([holder, ...inner])].filter(isObject)
  passed.forEach(recordOwnSecrets)
  return (
    traced.reads.some(isProtected) ||
    passed.some(object => hasUntracedSecret(object) || mayCopyUntraced(get, traced, object))
  )
}

/**
 * Whether a property of an object with `SecretInfo` is protected, or is a getter that reads a
 * secret.
 */
export function propertyRevealsSecret(object: object, key: PropertyKey): boolean {
  const get: Get = it => (it as Props)[key]
  const traced = trace(get, object)
  return traced.reads.some(isProtected) || mayCopyUntraced(get, traced, object, key as string)
}

/**
 * Returns the `show` option for a column of `allFields()`. The user did not ask for the column by
 * name, so it is left out if a secret appears to use its property, and prints `(secret)` if that
 * cannot be told. A mask on the property is kept.
 */
function showOptionOfAutomatic(key: string, show: Column['show'], holder: object): Column['show'] {
  const info = secretInfoOf(holder)
  const mask = protectionOf(holder, key)?.mask
  if (!info || (mask && show === true)) return mask ?? show
  // A getter that a secret reads may use other properties in a branch that the trace did not take,
  // so every word in the getter's source counts as a property that it reads.
  const words = [...info.read].flatMap(read => getterOf(holder, read) ?? []).map(wordsIn)
  const isUsedBySecret = info.read.has(key) || words.some(inGetter => inGetter?.includes(key))
  if (isUsedBySecret || (show === true && propertyRevealsSecret(holder, key))) return false
  // Without source text, the other branches of a getter or a computed secret are unknown.
  const areReadsUnknown = words.includes(undefined) || info.fields.some(hasUnknownReads)
  return hasUntracedSecret(holder) || areReadsUnknown ? withhold : show
}

/** `isFound` is true for a column of `allFields()`, whose accessor only reads its own key. */
const hasUnknownReads = ({ get, isFound }: Column): boolean =>
  !isFound && pathOf(get) === undefined && !hasSource(get)

/**
 * Returns the `show` option of each column for one value: the declared option, a mask, `withhold`
 * to print `(secret)`, or `false` to leave the column out.
 */
export function showOptionsFor(columns: Columns, holder: object): Column['show'][] {
  const traces = columns.map(it =>
    isSecretOrMasked(it) || it.isFound ? undefined : trace(it.get, holder),
  )
  const lifted = traces.map((traced, i) =>
    traced ? protectionsLiftedFor(columns[i]!, traced, columns) : [],
  )
  return columns.map(({ name, get, show, isFound }, i) => {
    const traced = traces[i]
    if (!traced) return show && (isFound ? showOptionOfAutomatic(name!, show, holder) : show)
    for (const read of traced.reads) {
      const protection = protectionOf(read.owner, read.key)
      if (!protection || lifted[i]!.includes(protection)) continue
      if (mayCopyProtected(traced, read, protection, lifted.flat().includes(protection))) {
        return (read.value === traced.result && protection.mask) || withhold
      }
    }
    // A proxy cannot see `#private` fields. A primitive could equal such a secret by chance, so it
    // is checked only if its column has the same name as a secret or masked field.
    const hasSameName = (field: Column): boolean => name !== undefined && field.name === name
    const needsCheck = isObject(traced.result) || secretInfoOf(holder)?.fields.some(hasSameName)
    return needsCheck && mayCopyUntraced(get, traced, holder) ? withhold : true
  })
}
