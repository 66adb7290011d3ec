/**
 * Rule 1 of docs/reference/secrets.md: a secret or a mask protects the properties that its accessor
 * reads. This file records those properties before anything is printed.
 */
import type { Column, Columns } from '../../field/Column.js'
import { type Get, isSecretOrMasked } from '../../field/data.js'
import { type FieldList, listOfObject } from '../../field/FieldList.js'
import { hasSource, pathOf, sourceOf } from '../../field/names.js'
import { tokenize } from '../../field/tokens.js'
import { identityOf } from '../../internal/identity.js'
import { getterOf, isObject } from '../../internal/objects.js'
import { keyedByOf } from '../../internal/protocol.js'
import { attempt } from '../../internal/refusal.js'
import { search } from '../../internal/search.js'
import { valuesIn } from '../../kind/contents.js'
import type { KindName } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'
import type { Printer } from '../../typeclass/instances.js'
import { inOneOutput } from '../../walk/printing.js'
import { columnsOf } from '../columns.js'
import { hasCustomToString } from '../ownText.js'
import { searchCache, ensureSecretInfo, secretInfoOf, rowState } from './state.js'
import { listsOf } from './probe.js'
import {
  shapeHasSecretsFor,
  forEachSecretList,
  shapeMayHaveSecrets,
  type SearchShape,
  type ShapedValue,
  shapeFor,
  UNREADABLE,
} from './search.js'
import { canProxy, isGetter, type Read, type Trace, trace } from './trace.js'

/**
 * Identifies a field by its name and source text, because a `toString` that calls `buildToString`
 * creates new accessors on each call. Without source text it uses the path, or else the identity of
 * the accessor.
 */
export const fieldIdOf = ({ name, get }: Column): string =>
  `${name} ${hasSource(get) ? sourceOf(get) : (pathOf(get) ?? `#${identityOf(get)}`)}`

/** Whether a field is a plain path, or is named after the property that it has read. */
export const isPathTo = ({ name, get }: Column, { key }: Read): boolean =>
  name === key || pathOf(get) !== undefined

/** Matches a function that only reads one `#private` field, as written or as compiled. */
const READS_PRIVATE_FIELD =
  /^[^.[#]*(?:\.#[\p{ID_Continue}$]+|private_?(?:field)?_?get\([^().]*\))[;\s}]*$/iu

/** Whether an accessor, or the getter under `key`, returns one `#private` field unchanged. */
export const isPrivateField = (get: Get, holder: object, key = pathOf(get)): boolean =>
  [get, getterOf(holder, key ?? '')].some(
    it => it && READS_PRIVATE_FIELD.test(tokenize(sourceOf(it)).join('')),
  )

/** Dates and numbers, from any library. They have no inner properties to protect. */
const ATOMIC_KINDS: readonly KindName[] = [
  'date',
  'instant',
  'temporal',
  'zoned',
  'luxon',
  'duration',
  'integer',
  'decimal',
]

/** Whether the trace lists everything that the accessor read inside this value. */
const isFullyTraced = (value: unknown, { complete }: Trace): boolean =>
  !isObject(value) || ATOMIC_KINDS.includes(kindOf(value).name) || (complete && canProxy(value))

/** Protects one property. `reader` is the id of the field, if rule 2 may lift the protection. */
function protect({ owner, key }: Read, secret: unknown, mask?: Printer, reader?: string): void {
  rowState().secrets.add(secret)
  const { protections } = ensureSecretInfo(owner)
  const { mask: earlierMask, readers } = protections.get(key) ?? { mask, readers: new Set() }
  protections.set(key, {
    secret,
    mask: earlierMask === mask ? mask : undefined,
    readers: readers.add(reader),
  })
}

/** Traces a secret or masked field, and protects the properties that its value comes from. */
function protectReads(field: Column, holder: object, mask: Printer | undefined): void {
  const traced = trace(field.get, holder)
  const { result, complete } = traced
  // A masked field such as `e => e` returns the object itself, so it has no property to protect.
  if (mask && result === holder) return
  const reads = traced.reads.filter(({ owner, key }) => key !== 'length' || !Array.isArray(owner))
  for (const { owner, key } of reads) {
    ensureSecretInfo(owner).read.add(key)
    ensureSecretInfo(owner).inner ||= owner !== holder
  }
  // An object that the accessor only passes through is not protected, so its other properties still
  // print. But if the accessor builds a new object, everything that it read is protected, because
  // the new object may contain any of it.
  const passedThrough = new Set<unknown>(traced.isNew ? [] : traced.reads.map(read => read.owner))
  const used = reads.filter(({ value }) => value === result || !passedThrough.has(value))
  const last = traced.reads.at(-1)
  const hasOneSource = used.filter(read => !isGetter(read)).length === 1
  for (const read of used) {
    // If the accessor read several properties, one of them can equal the result only by chance, as
    // `price` does in `price * quantity` when the quantity is 1.
    const isResult =
      Object.is(read.value, result) && (isGetter(read) ? read === last : hasOneSource)
    const isComputed = !(isResult && isPathTo(field, read)) && isFullyTraced(read.value, traced)
    protect(read, result, isResult ? mask : undefined, isComputed ? fieldIdOf(field) : undefined)
    if (!isComputed && read.owner !== holder) ensureSecretInfo(read.owner).innerKeys.push(read.key)
  }
  // A getter's value may come from anywhere, unless the trace shows that it is one property,
  // unchanged.
  const isSourceKnown =
    hasOneSource && !isObject(result) && used.every(read => Object.is(read.value, result))
  const info = ensureSecretInfo(holder)
  if (!complete && isPrivateField(field.get, holder)) info.privates.push(result)
  else if (!complete || (last && isGetter(last) && !isSourceKnown)) {
    info.unplaced.push(result)
    info.unknown ||= !complete
  }
}

const secretColumnsOf = ([list, holder]: ShapedValue<FieldList>): Columns =>
  columnsOf(list.fields, [holder]).filter(isSecretOrMasked)

/** Protects what the secret and masked fields of one list read from `holder`. */
function recordList(list: FieldList, holder: object): void {
  const info = ensureSecretInfo(holder)
  for (const column of secretColumnsOf([list, holder])) {
    const mask = typeof column.show === 'function' ? column.show : undefined
    info.fields.push(column)
    if (!column.isFound) protectReads(column, holder, mask)
    else {
      const value = attempt(() => column.get(holder))
      protect({ owner: holder, key: column.name!, value }, value, mask)
      // `allFields()` leaves out a key that is in `read`. A masked column must still print its
      // mask, so its key is not added.
      if (!mask) info.read.add(column.name!)
    }
  }
}

/** Records all the secrets that a shape declares for a value, at any depth. */
export function recordSecrets(shape: SearchShape, root: unknown): void {
  function recordFound([list, holder]: ShapedValue): void {
    if (list === UNREADABLE) {
      // A part could not be read, so its secrets are unknown. Printing the part would throw, but a
      // format may print the whole value without that read, so assume that any property is secret.
      for (const object of [root, holder].filter(isObject)) ensureSecretInfo(object).unknown = true
    } else if (isObject(holder)) attempt(() => recordList(list as FieldList, holder))
  }
  if (shapeMayHaveSecrets(shape)) inOneOutput(() => forEachSecretList([shape, root], recordFound))
}

/**
 * Records the secrets that an object declares itself, through its class or its `toString`. For a
 * hash collection, those are the secrets that its instance declares for the keys.
 */
export function recordOwnSecrets(object: object): void {
  const instance = keyedByOf(object)?.instance
  if (!instance && !listOfObject(object) && !hasCustomToString(object)) return
  const { marked } = rowState()
  // The size is unchanged if the object was already recorded.
  if (marked.size === marked.add(object).size) return
  const shape = instance && shapeFor(instance)
  const keys = shape && shapeMayHaveSecrets(shape) ? (object as ReadonlySet<unknown>).keys() : []
  const declared: ShapedValue[] = shape
    ? Array.from(keys, (key): ShapedValue => [shape, key])
    : listsOf(object)
  for (const shaped of declared) {
    recordSecrets(...shaped)
    if (shapeHasSecretsFor(...shaped)) ensureSecretInfo(object)
  }
}

/** A search of this many values is cheap. */
export const CHEAP_SEARCH_SIZE = 100

function anyHasSecretInfo(objects: ReadonlySet<unknown> | undefined): boolean {
  if (!objects) return false
  for (const marked of rowState().marks.keys()) if (objects.has(marked)) return true
  return false
}

/**
 * Whether a value has a secret at any depth. It records the secrets that the objects on the way
 * declare. Returns `undefined` if the answer takes more than `limit` values.
 */
export function hasSecretInside(root: unknown, limit?: number): boolean | undefined {
  if (!isObject(root)) return false
  const { clean, reached } = searchCache()
  if (anyHasSecretInfo(reached.get(root))) return true
  function hasSecretInfo(value: unknown): boolean {
    if (!isObject(value) || clean.has(value)) return false
    recordOwnSecrets(value)
    return secretInfoOf(value) !== undefined
  }
  const found = new Set<unknown>([root])
  const holds = search(
    found,
    value => (clean.has(value) ? [] : valuesIn(value)),
    hasSecretInfo,
    limit,
  )
  if (holds === false) for (const object of found) clean.add(object)
  if (holds && found.size > CHEAP_SEARCH_SIZE) reached.set(root, found)
  return holds
}

/**
 * Whether an object has a field list of its own, and no other list has protected anything in it.
 */
export function hasOnlyOwnSecrets(object: object): boolean {
  const own = listsOf(object).filter(([, value]) => value === object)
  const ids = own.flatMap(secretColumnsOf).map(fieldIdOf)
  const { inner, fields = [] } = secretInfoOf(object) ?? {}
  return own.length > 0 && !inner && fields.every(field => ids.includes(fieldIdOf(field)))
}
