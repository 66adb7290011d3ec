/**
 * Rules 2 to 4: what an accessor may print, once the protected properties are marked.
 * The rules are numbered as in docs/reference/secrets.md.
 */
import type { Column, Columns } from '../../field/Column.js'
import { type Get, isSecretOrMasked } from '../../field/data.js'
import { hasSource, pathOf, wordsIn } from '../../field/names.js'
import { getterOf, isObject, type Props } from '../../internal/objects.js'
import { attempt } from '../../internal/refusal.js'
import { contains } from '../../kind/contents.js'
import { withhold } from '../withheld.js'
import { idOf, isPath, isPrivateField, markDeclared } from './protect.js'
import { marksOn, notes, type Protection, protectionOf } from './state.js'
import { type Read, type Trace, trace } from './trace.js'

const isSame = (value: unknown, secret: unknown): boolean =>
  secret != null && secret !== '' && Object.is(value, secret)

/** Whether a value is a secret, or a text with that secret in it. */
function quotes(value: unknown, secret: unknown): boolean {
  const isText = ['string', 'number', 'bigint'].includes(typeof secret) && secret !== ''
  return (
    isSame(value, secret) ||
    (isText && typeof value === 'string' && value.includes(`${secret as string}`))
  )
}

/** A number that was worked out, such as a length, is in many texts by chance. */
const quotesResult = (value: unknown, secret: unknown): boolean =>
  (typeof secret === 'string' ? quotes : isSame)(value, secret)

/**
 * Rule 2: a plain path prints its property, whatever the computed fields of the same list read.
 * Gives the protections that are lifted for the field in that way.
 */
function liftedFor(field: Column, { reads, result }: Trace, columns: Columns): Protection[] {
  function isLifted({ owner, key }: Read): boolean {
    const readers = protectionOf(owner, key)?.readers
    const isOfList = (id: unknown): boolean =>
      columns.some(it => isSecretOrMasked(it) && idOf(it) === id)
    return readers !== undefined && [...readers].every(isOfList)
  }
  const last = reads.at(-1)
  const names = last && isLifted(last) && Object.is(last.value, result) && isPath(field, last)
  // If the property is a getter, this takes in what that reads.
  return names ? reads.filter(isLifted).map(({ owner, key }) => protectionOf(owner, key)!) : []
}

/**
 * Rule 3: whether an accessor copies or quotes a protected property, or the secret that is made from
 * it. `isPrinted` if the list prints that property anyway.
 */
function copies(traced: Trace, read: Read, { secret }: Protection, isPrinted: boolean): boolean {
  const { enumerated, isNew, result } = traced
  if (isNew || enumerated.has(read.owner)) return true
  if (isObject(result)) return result === read.value
  return quotesResult(result, secret) || (!isPrinted && quotes(result, read.value))
}

const isAnySecret = (value: unknown): boolean =>
  typeof value !== 'boolean' && isSame(value, value) && notes().secrets.has(value)

/** Rule 4: where the place of a secret is not known, whatever has its value in it is withheld. */
function mayCopy(get: Get, { result, complete }: Trace, holder: object, key?: string): boolean {
  const { unplaced = [], privates = [] } = marksOn(holder) ?? {}
  // One `#private` field is no copy of another, though they may hold the same object.
  const isApart = (secret: unknown): boolean =>
    complete || (!isObject(secret) && secret !== result && isPrivateField(get, holder, key))
  // An accessor that a proxy cannot follow, such as one with `structuredClone`, may have copied any secret.
  const isUnseenCopy = !complete && isObject(result) && attempt(() => get(holder)) !== result
  if (isUnseenCopy && contains(result, isAnySecret)) return true
  return [...unplaced, ...privates.filter(secret => !isApart(secret))].some(
    secret => typeof secret !== 'boolean' && contains(result, part => quotesResult(part, secret)),
  )
}

const isProtected = ({ owner, key }: Read): boolean => protectionOf(owner, key) !== undefined

/**
 * For an accessor that nobody asked to see: whether it so much as reads a secret. That includes the
 * secrets declared by each object that it passes through.
 */
export function reachesSecret(get: Get, holder: object): boolean {
  const traced = trace(get, holder)
  const inner = traced.reads.map(read => read.value).filter(it => it !== traced.result)
  const passed = [...new Set([holder, ...inner])].filter(isObject)
  passed.forEach(markDeclared)
  return (
    traced.reads.some(isProtected) ||
    passed.some(object => marksOn(object)?.unknown || mayCopy(get, traced, object))
  )
}

/** Whether a property of an object with marks is a secret, or a getter that gives one away. */
export function givesAway(object: object, key: PropertyKey): boolean {
  const get: Get = it => (it as Props)[key]
  const traced = trace(get, object)
  return traced.reads.some(isProtected) || mayCopy(get, traced, object, key as string)
}

/** Nobody asked for a column of `allFields()` by name, so it is left out if it comes near a secret. */
function showOfFound(key: string, show: Column['show'], holder: object): Column['show'] {
  const marks = marksOn(holder)
  const mask = protectionOf(holder, key)?.mask
  if (!marks || (mask && show === true)) return mask ?? show
  // A getter may read other properties on another day.
  const words = [...marks.read].flatMap(read => getterOf(holder, read) ?? []).map(wordsIn)
  const isNear = marks.read.has(key) || words.some(some => some?.includes(key))
  if (isNear || (show === true && givesAway(holder, key))) return false
  // With no source, nothing tells what a getter or a computed secret reads in its other branches.
  const isUnclear = words.includes(undefined) || marks.fields.some(isUnclearField)
  return marks.unknown || isUnclear ? withhold : show
}

const isUnclearField = ({ get, isFound }: Column): boolean =>
  !isFound && pathOf(get) === undefined && !hasSource(get)

/** The `show` option that each column has for one value: as it is, a mask, or none. */
export function showsFor(columns: Columns, holder: object): Column['show'][] {
  const traces = columns.map(it =>
    isSecretOrMasked(it) || it.isFound ? undefined : trace(it.get, holder),
  )
  const lifted = traces.map((traced, i) => (traced ? liftedFor(columns[i]!, traced, columns) : []))
  return columns.map(({ name, get, show, isFound }, i) => {
    const traced = traces[i]
    if (!traced) return show && (isFound ? showOfFound(name!, show, holder) : show)
    for (const read of traced.reads) {
      const protection = protectionOf(read.owner, read.key)
      if (!protection || lifted[i]!.includes(protection)) continue
      if (copies(traced, read, protection, lifted.flat().includes(protection))) {
        return (read.value === traced.result && protection.mask) || withhold
      }
    }
    // No proxy sees a `#private` field, so a primitive is taken for one only under the same name.
    const isNamedAlike = (field: Column): boolean => name !== undefined && field.name === name
    const isSuspect = isObject(traced.result) || marksOn(holder)?.fields.some(isNamedAlike)
    return isSuspect && mayCopy(get, traced, holder) ? withhold : true
  })
}
