/**
 * Removes what must stay hidden from the shape of a value. Every output reads parts through this
 * file, so all outputs follow the same rules.
 */
import { columnOf, type Columns } from '../../field/Column.js'
import { type FieldList, listOfObject } from '../../field/FieldList.js'
import { isObject, isPlain } from '../../internal/objects.js'
import { keyedByOf } from '../../internal/protocol.js'
import type {
  RedactedAllOf,
  Redacted,
  RedactedRecord,
  RedactedWrapper,
} from '../../shape/Redacted.js'
import { instancesIn } from '../../shape/parts.js'
import {
  type AllOf,
  type Combined,
  type Container,
  type Inner,
  type MapShape,
  type MembersShape,
  type RecordShape,
  shapeOf,
  type Wrapper,
} from '../../shape/Shape.js'
import type { Instance } from '../../typeclass/instances.js'
import { columnsOf } from '../columns.js'
import { isListedOnly } from '../listedOnly.js'
import { recordOwnSecrets, recordSecrets } from './protect.js'
import { hasAnySecretInfo, hasProtectedProperty, secretInfoOf, uncensored } from './state.js'
import { propertyRevealsSecret, showOptionsFor } from './rules.js'
import { shapeHasSecretsFor, shapeMayHaveSecrets, shapeFor } from './search.js'

/**
 * Returns the shape with only the parts that may be printed for all of `values`, or `undefined` if
 * the values must be withheld as a whole. Call it only while a value is being printed, or within
 * `inOneOutput`.
 */
export function redactParts(
  shape: Combined | FieldList,
  values: readonly unknown[],
): Redacted | undefined {
  switch (shape.type) {
    case 'fields':
      return { type: 'columns', columns: redactColumns(shape, values) }
    case 'record':
      recordSecretsOfParts(shape, values)
      return redactRecord(shape, values)
    case 'array':
    case 'tuple':
    case 'unordered':
      recordSecretsOfParts(shape, values)
      return values.some(hasProtectedProperty) ? undefined : shape
    case 'set':
    case 'map':
      recordSecretsOfParts(shape, values)
      return values.some(hasProtectedProperty) ? undefined : redactCollection(shape, values)
    case 'wrapper':
      return redactWrapper(shape, values)
    case 'all':
      return redactAllOf(shape, values)
    default:
      // A new shape does not compile until it is handled above.
      return shape satisfies never
  }
}

/**
 * Records the secrets of all parts of a container before any is printed, because an earlier part
 * may link to a later one.
 *
 * A diff passes two values, and skips the rows that are equal. Recording their secrets would take
 * many times as long as the diff. So for a diff, this covers only the containers that can print one
 * object in two ways, of which only one knows its secrets: tuples, and maps with objects as keys.
 */
function recordSecretsOfParts(shape: Container, values: readonly unknown[]): void {
  // Check the instances of the parts, and not `shape`. A structural container gets a new shape for
  // each value, so a result cached for that shape would never be used again.
  if (!instancesIn(shape).some(item => item && shapeMayHaveSecrets(shapeFor(item)))) return
  const hasObjectKeys = (map: unknown): boolean =>
    Array.from((map as ReadonlyMap<unknown, unknown>).keys()).some(isObject)
  const mayShareObjects =
    shape.type === 'tuple' || (shape.type === 'map' && values.some(hasObjectKeys))
  if (mayShareObjects || values.length === 1)
    for (const value of values) recordSecrets(shape, value)
}

/**
 * Records the secrets that an object's case class declares. Returns whether it has such a class.
 */
function recordSecretsIfCaseClass(value: object): boolean {
  const declared = listOfObject(value)
  if (declared) recordSecrets(declared, value)
  return declared !== undefined
}

/**
 * Returns the columns of a list for some values. A column that would reveal a secret becomes secret
 * or masked itself. The secret may be declared by the list, by a value's class, or by an enclosing
 * value.
 */
export function redactColumns(list: FieldList, values: readonly unknown[]): Columns {
  const columns = columnsOf(list.fields, values)
  for (const value of values) {
    recordSecrets(list, value)
    if (!isObject(value) || recordSecretsIfCaseClass(value)) continue
    // `isFound` columns come from `allFields()`, and must respect the secrets of a one-line `toString`.
    if (columns.some(column => column.isFound) && !isPlain(value)) recordOwnSecrets(value)
  }
  if (!hasAnySecretInfo()) return columns
  const byValue = values.filter(isObject).map(value => showOptionsFor(columns, value))
  const redacted = columns.map((column, i) => {
    const changes = byValue.map(shows => shows[i]!).filter(show => show !== column.show)
    return changes.length > 0
      ? { ...column, show: !changes.includes(false) && changes[0]! }
      : column
  })
  // Callers cache by the identity of the array, so return the same one if nothing changed.
  return redacted.every((column, i) => column === columns[i]) ? columns : redacted
}

function redactRecord(shape: RecordShape, values: readonly unknown[]): RedactedRecord {
  for (const value of values)
    if (isObject(value) && !isPlain(value)) recordOwnSecrets(uncensored(value) as object)
  if (!hasAnySecretInfo()) return shape
  const withSecrets = values.map(uncensored).filter(secretInfoOf) as object[]
  if (withSecrets.length === 0) return shape
  return {
    ...shape,
    isSecret: key => withSecrets.some(record => propertyRevealsSecret(record, key)),
  }
}

function redactWrapper(shape: Wrapper, values: readonly unknown[]): RedactedWrapper | undefined {
  if (hasAnySecretInfo() && values.some(value => hasSecretTag(shape.innerOf(value), value)))
    return undefined
  const isShown = values.every(value => isPartPrintable(shape.innerOf(value), value))
  return isShown ? shape : { ...shape, isSecret: true }
}

/**
 * Whether an enclosing value declares the tag of this sum as a secret. Printing any part would then
 * reveal the case. A secret field that is only derived from the tag, such as `x => x.kind ===
 * 'admin'`, does not count. A case can also hide the tag in its own field list, just to avoid
 * printing it twice. That does not count either.
 */
const hasSecretTag = ({ tag }: Inner, value: unknown): boolean =>
  Boolean(tag && secretInfoOf(value)?.innerKeys.includes(tag[0]))

/**
 * Whether the part of a wrapper may be printed. A part under a key is checked like a property, and
 * a part behind an accessor is checked like a field.
 */
function isPartPrintable({ at }: Inner, value: unknown): boolean {
  if (at === undefined || !isObject(value)) return true
  recordSecretsIfCaseClass(value)
  if (typeof at === 'string') return !secretInfoOf(value) || !propertyRevealsSecret(value, at)
  return !hasAnySecretInfo() || showOptionsFor([columnOf(at, {})], value)[0] === true
}

/** A `HashSet` or `HashMap` hides the secrets of its own instance, whichever instance prints it. */
function redactCollection(shape: MembersShape | MapShape, values: readonly unknown[]): Redacted {
  const given = shape.type === 'map' ? shape.key : shape.item
  let redacted = shape
  for (const value of values) {
    const own = isObject(value) && keyedByOf(value)?.instance
    if (!own || !shapeMayHaveSecrets(shapeFor(own))) continue
    recordOwnSecrets(value)
    // `recordOwnSecrets` has protected the keys' secret properties, and any field list that prints
    // a key will hide them. That is not enough if the key prints structurally, or is a primitive
    // and so has no properties. The collection's own instance must print those keys.
    const isStructural = !given || shapeOf(given)?.type === 'structural'
    const needsOwn = (key: unknown): boolean =>
      (isStructural || !isObject(key)) && shapeHasSecretsFor(shapeFor(own), key)
    if (!Array.from((value as ReadonlySet<unknown>).keys()).some(needsOwn)) continue
    recordSecrets(shape, value)
    redacted = { ...shape, shownBy: own }
  }
  return redacted
}

/**
 * Chooses which of `shape.items` prints the value. No single item covers all that is compared, so
 * normally none is chosen, and the value prints structurally. An item that has a secret is chosen
 * so that it can hide the secret. Failing that, `listedOnly` chooses the first item.
 */
function redactAllOf(shape: AllOf, values: readonly unknown[]): RedactedAllOf {
  for (const value of values) recordSecrets(shape, value)
  const hasSecret = (item: Instance): boolean =>
    values.some(it => shapeHasSecretsFor(shapeFor(item), it))
  return {
    ...shape,
    shownBy: shape.items.find(hasSecret) ?? (isListedOnly() ? shape.items[0] : undefined),
  }
}
