/** Converts a value to JSON data that has the same parts as `show` prints. */
import type { Column } from '../../core/field/Column.js'
import { handlesNulls } from '../../core/field/data.js'
import { type FieldList, listOfObject } from '../../core/field/FieldList.js'
import { pathOf, sourceOf } from '../../core/field/names.js'
import { BOOLEAN, can, checkOptions, INSTANCE } from '../../core/internal/check.js'
import { type Entry, isObject, type Props } from '../../core/internal/objects.js'
import { refuseOldInstance } from '../../core/internal/oldRelease.js'
import { isOrdinary } from '../../core/kind/Kind.js'
import { relationContentOf } from '../../core/kind/mikroOrm.js'
import { DEFAULT_READER } from '../../core/kind/ValueReader.js'
import { showOf } from '../../core/print/list.js'
import { isListedOnly, withListedOnly } from '../../core/print/listedOnly.js'
import { hasOurToString, hasCustomToString } from '../../core/print/ownText.js'
import { declaresSecrets, redactParts, protectSecrets } from '../../core/print/secrets/index.js'
import { WITHHELD } from '../../core/print/withheld.js'
import {
  type RedactedAllOf,
  printableKeys,
  type RedactedWrapper,
} from '../../core/shape/Redacted.js'
import { partAt, PLACEHOLDER_SHAPE } from '../../core/shape/parts.js'
import {
  type Inner,
  type RecordShape,
  shapeOf,
  type Structural,
  type Wrapper,
} from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { inOneOutput, type PrintStep, walkedShow } from '../../core/walk/printing.js'
import { hasOwnText, textOf } from '../read/cell.js'
import { columnUsing, partsInside, type Parts } from '../read/parts.js'
import { duplicateNameError, type Using, printableHeaderOf } from '../read/row.js'

/**
 * A value that is unchanged by a round trip through `JSON.stringify` and `JSON.parse`.
 *
 * @example
 * import { toPlain, type Json } from 'eqby/report'
 *
 * const stored: Json = toPlain({ id: 7 })
 */
export type Json = string | number | boolean | null | Json[] | { [name: string]: Json }

/**
 * The options of `toPlain`.
 *
 * @example
 * import { eqBy } from 'eqby'
 * import type { PlainOptions } from 'eqby/report'
 *
 * type User = { name: string; age: number }
 * const options: PlainOptions<User> = { using: eqBy<User>(u => u.name), listedOnly: true }
 */
export interface PlainOptions<A> extends Using<A> {
  /**
   * Wherever a field list applies, only its fields come out, even if the list has no `show`. An object
   * under any other instance with no `show`, such as an `Eq` from fp-ts, becomes `'(secret)'`.
   */
  readonly listedOnly?: boolean | undefined
}

/** `undefined` is left out of an object, and is `null` anywhere else. */
type Plain = Json | undefined

const ANY_RECORD: RecordShape = { type: 'record', item: undefined, keysOf: Object.keys }

/**
 * A result, or a function that computes it. The caller runs the function after the frames that
 * chose it have left the stack, so more deeply nested values can be converted.
 */
type PlainOrThunk = Plain | (() => Plain)

const finish = (next: PlainOrThunk): Plain => (typeof next === 'function' ? next() : next)

const toThunk = (next: PlainOrThunk): (() => Plain) =>
  typeof next === 'function' ? next : () => next

/** Runs `pick` as one level of the printing walk, which detects cycles and enforces the limits. */
const walkLevel = (key: object, value: unknown, pick: () => PlainOrThunk): PlainOrThunk =>
  walkedShow(() => toThunk(pick()) as PrintStep, key).bind(undefined, value)

function plainOfScalar(value: unknown): Plain {
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return value
  // JSON has no -0.
  return Number.isFinite(value) ? (value as number) + 0 : textOf(columnUsing(undefined), value)
}

/**
 * As in `show`, an instance with no `show` is used only if it declares secrets, or under
 * `listedOnly`.
 */
function plainOfPart(using: Instance | undefined, value: unknown): PlainOrThunk {
  const isFollowed =
    using &&
    (can(using, 'show') || (isListedOnly() ? value != null : declaresSecrets(using, value)))
  return plainOf(isFollowed ? using : undefined, value)
}

function plainOfColumn(column: Column, value: unknown): PlainOrThunk {
  if (value == null && handlesNulls(column)) return value
  return hasOwnText(column) ? textOf(column, value) : plainOfPart(column.using, value)
}

/**
 * Converts the value of one field that is not secret. Call it inside `inOneOutput`, which keeps the
 * record of the properties to hide.
 */
export const plainOfCell = (column: Column, value: unknown): Plain =>
  finish(plainOfColumn(column, value))

/**
 * Converts a value whose instance has no parts, and so does not say which properties count. Under
 * `listedOnly`, an object is therefore withheld.
 */
const plainOfOpaque = (value: unknown): PlainOrThunk =>
  isListedOnly() && isObject(value) ? WITHHELD : plainOf(undefined, value)

function plainOf(using: Instance | undefined, value: unknown): PlainOrThunk {
  const shape = using && shapeOf(using)
  if (using && !shape) {
    if (can(using, 'show')) return showOf(using)(value)
    refuseOldInstance(using)
    return plainOfOpaque(value)
  }
  if (!shape || shape.type === 'structural') {
    return isObject(value) ? plainOfObject(using, value) : plainOfScalar(value)
  }
  if (shape.type === 'leaf') return plainOfOpaque(value)
  if (shape.type === 'all') {
    const { shownBy } = redactParts(shape, [value]) as RedactedAllOf
    return plainOfPart(shape.items.length === 1 ? shape.items[0] : shownBy, value)
  }
  if (shape.type === 'wrapper') {
    return shape.role === 'lazy'
      ? walkLevel(shape, value, () => plainOfInner(shape, value))
      : plainOfInner(shape, value)
  }
  if (shape.type === 'fields' && hasOwnStyle(shape)) return showOf(using)(value)
  return walkLevel(shape, value, () =>
    plainOfInside.bind(undefined, partsInside({ shape, values: [value] })),
  )
}

const hasOwnStyle = (list: FieldList | undefined): boolean =>
  typeof list?.options.style === 'function'

function isPrintedAsText(value: object): boolean {
  if (!hasCustomToString(value)) return false
  const list = listOfObject(value)
  // A case class's own `toString` may print a property that is not one of its fields, so it is not
  // used under `listedOnly`.
  return hasOurToString(value) || (list && isListedOnly()) ? hasOwnStyle(list) : true
}

function plainOfInner(shape: Wrapper, value: unknown): PlainOrThunk {
  const inner = shape.innerOf(value)
  const redacted = redactParts(shape, [value]) as RedactedWrapper | undefined
  if (!redacted) return WITHHELD
  const next = redacted.isSecret ? WITHHELD : plainOfPart(inner.item, partAt(inner, value))
  return inner.tag ? () => withTag(inner, value, finish(next)) : next
}

/**
 * Adds the property that tells the cases of a sum apart, such as `type`. It corresponds to the
 * label that `show` prints, so no field of the case hides or replaces it.
 */
function withTag(inner: Inner, value: unknown, part: Plain): Plain {
  const rest = typeof inner.at === 'string' ? recordOf([[inner.at, part]]) : part
  const [key] = inner.tag!
  if (!isObject(rest) || Array.isArray(rest)) return rest
  const others = Object.entries(rest).filter(([name]) => name !== key)
  return recordOf([[key, plainOfScalar((value as Props)[key])], ...others])
}

function plainOfObject(using: Instance | undefined, value: object): PlainOrThunk {
  const shape = using && (shapeOf(using) as Structural)
  const kind = (shape?.reading ?? DEFAULT_READER).kindOf(value)
  if (using) protectSecrets(value, using)
  if (kind.instance) return plainOfPart(kind.instance, value)
  if (isOrdinary(kind) && isPrintedAsText(value)) return showOf(using)(value)
  return walkLevel(shape ?? DEFAULT_READER, value, () => {
    const parts = partsInside({ shape, values: [value] })
    if (parts) return plainOfInside.bind(undefined, parts)
    if (!isOrdinary(kind) || relationContentOf(value) !== value) return () => plainOfScalar(value)
    // `partsInside` does not open an object that has its own `equals`, but `show` prints its
    // properties.
    const properties = { shape: { ...ANY_RECORD, item: using }, values: [value] }
    return plainOfInside.bind(
      undefined,
      redactParts(PLACEHOLDER_SHAPE, [value]) && partsInside(properties),
    )
  })
}

/** This uses a loop because `Object.fromEntries` is several times slower. */
function recordOf(entries: Iterable<readonly [string, Plain]>): Json {
  let record: Record<string, Json> = {}
  for (const [name, value] of entries) {
    if (value === undefined) continue
    // Assigning to `__proto__` would change the prototype.
    if (name in Object.prototype) record = { ...record, [name]: value }
    else record[name] = value
  }
  return record
}

function addOnce(byName: Map<string, Plain>, name: string, value: Plain): void {
  if (byName.has(name)) throw duplicateNameError('toPlain', name)
  byName.set(name, value)
}

const COLUMN_OPTIONS = ['using', 'eq', 'show', 'format', 'nulls'] as const

/** Whether two fields read the same path with the same options, as when two merged lists both have an id. */
function isSameField(a: Column, b: Column, holder: unknown): boolean {
  const path = pathOf(a.get)
  if (path === undefined || path !== pathOf(b.get)) return false
  // `x.id` and `x.getId()` have one path, but need not return the same value.
  const readAlike = sourceOf(a.get) === sourceOf(b.get) || Object.is(a.get(holder), b.get(holder))
  return readAlike && COLUMN_OPTIONS.every(option => a[option] === b[option])
}

// This uses loops because `map` would take two more stack frames for each level.
function plainOfInside(parts: Parts | undefined): Plain {
  if (!parts) return WITHHELD
  const { shape } = parts
  const [value] = parts.values
  const items: Json[] = []
  if (shape.type === 'map') {
    for (const [key, it] of value as Iterable<Entry>) {
      const pair = [
        finish(plainOfPart(shape.shownBy ?? shape.key, key)),
        finish(plainOfPart(shape.item, it)),
      ]
      items.push(pair.map(part => part ?? null))
    }
    return items
  }
  if (shape.type === 'tuple') {
    for (let i = 0; i < shape.items.length; i++)
      items.push(finish(plainOfPart(shape.items[i], (value as unknown[])[i])) ?? null)
    return items
  }
  if (shape.type !== 'columns' && shape.type !== 'record') {
    const using = (shape.type === 'set' && shape.shownBy) || shape.item
    for (const item of value as Iterable<unknown>)
      items.push(finish(plainOfPart(using, item)) ?? null)
    return items
  }
  const byName = new Map<string, Plain>()
  if (shape.type === 'record') {
    for (const key of printableKeys(shape, value as object))
      addOnce(byName, String(key), finish(plainOfPart(shape.item, (value as Props)[key])))
  } else {
    const { fields, names } = printableHeaderOf(shape.columns)
    for (let i = 0; i < fields.length; i++) {
      if (
        byName.has(names[i]!) &&
        isSameField(fields[names.indexOf(names[i]!)]!, fields[i]!, value)
      )
        continue
      addOnce(byName, names[i]!, finish(plainOfColumn(fields[i]!, fields[i]!.get(value))))
    }
  }
  return recordOf(byName)
}

/**
 * Returns what `show` prints, as JSON data. Secrets are left out, and the result shares no object
 * with the value.
 *
 * @example
 * import { toPlain } from 'eqby/report'
 *
 * toPlain({ id: 7, at: new Date(0) }) // => { id: 7, at: '1970-01-01T00:00:00.000Z' }
 */
export function toPlain<A>(value: A, options: PlainOptions<NoInfer<NonNullable<A>>> = {}): Json {
  checkOptions('toPlain', options, { using: INSTANCE, listedOnly: BOOLEAN })
  const using = options.using as Instance | undefined
  // Our instances cannot read the fields of `null`.
  if (using && shapeOf(using) && value == null) return null
  // At the top level, an instance's fields are used even if it has no `show`, as in every report.
  const write = (): Plain => finish(plainOf(using, value))
  return (options.listedOnly ? withListedOnly(write) : inOneOutput(write)) ?? null
}
