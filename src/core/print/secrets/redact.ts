/** The one place that holds the parts of a value against the marks. Every output reads parts through it. */
import { columnOf, type Columns } from '../../field/Column.js'
import { type FieldList, listOfObject } from '../../field/FieldList.js'
import { isObject, isPlain } from '../../internal/objects.js'
import { keyingOf } from '../../internal/protocol.js'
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
import { markDeclared, markSecrets } from './protect.js'
import { hasMarks, hasProtected, marksOn, uncensored } from './state.js'
import { givesAway, showsFor } from './rules.js'
import { conceals, mayConceal, shapeFor } from './search.js'

/**
 * The parts of some values that are built alike, as far as they may be shown. `undefined` if the values
 * must be withheld as a whole. Call it in an output.
 */
export function redactParts(
  shape: Combined | FieldList,
  values: readonly unknown[],
): Redacted | undefined {
  switch (shape.type) {
    case 'fields':
      return { type: 'columns', columns: redactColumns(shape, values) }
    case 'record':
      markParts(shape, values)
      return recordInView(shape, values)
    case 'array':
    case 'tuple':
    case 'unordered':
      markParts(shape, values)
      return values.some(hasProtected) ? undefined : shape
    case 'set':
    case 'map':
      markParts(shape, values)
      return values.some(hasProtected) ? undefined : collectionInView(shape, values)
    case 'wrapper':
      return wrapperInView(shape, values)
    case 'all':
      return allInView(shape, values)
    default:
      // A new shape does not compile until it is handled above.
      return shape satisfies never
  }
}

/**
 * Marks the secrets of all the parts of a container, since an earlier part may lead to a later one.
 * A diff, which passes two values, skips the rows that are equal. To mark those would take many times
 * as long as the diff, so it marks only containers that can hold one object under two instances.
 */
function markParts(shape: Container, values: readonly unknown[]): void {
  // Structural containers get a new shape for each value, so ask about the instances instead.
  if (!instancesIn(shape).some(item => item && mayConceal(shapeFor(item)))) return
  const hasObjectKeys = (map: unknown): boolean =>
    Array.from((map as ReadonlyMap<unknown, unknown>).keys()).some(isObject)
  const isMixed = shape.type === 'tuple' || (shape.type === 'map' && values.some(hasObjectKeys))
  if (isMixed || values.length === 1) for (const value of values) markSecrets(shape, value)
}

/** Marks the secrets of a case class, and tells whether the object is of one. */
function markClass(value: object): boolean {
  const declared = listOfObject(value)
  if (declared) markSecrets(declared, value)
  return declared !== undefined
}

/**
 * The columns of a list for some values. One that would give away a secret is itself made secret
 * or masked, whether that secret is the list's, the class's, or that of a value around these.
 */
export function redactColumns(list: FieldList, values: readonly unknown[]): Columns {
  const columns = columnsOf(list.fields, values)
  for (const value of values) {
    markSecrets(list, value)
    if (!isObject(value) || markClass(value)) continue
    if (columns.some(column => column.isFound) && !isPlain(value)) markDeclared(value)
  }
  if (!hasMarks()) return columns
  const byValue = values.filter(isObject).map(value => showsFor(columns, value))
  const inView = columns.map((column, i) => {
    const changes = byValue.map(shows => shows[i]!).filter(show => show !== column.show)
    return changes.length > 0
      ? { ...column, show: !changes.includes(false) && changes[0]! }
      : column
  })
  // The callers keep what they make of a list of columns, and know it by its identity.
  return inView.every((column, i) => column === columns[i]) ? columns : inView
}

function recordInView(shape: RecordShape, values: readonly unknown[]): RedactedRecord {
  for (const value of values)
    if (isObject(value) && !isPlain(value)) markDeclared(uncensored(value) as object)
  if (!hasMarks()) return shape
  const marked = values.map(uncensored).filter(marksOn) as object[]
  if (marked.length === 0) return shape
  return { ...shape, isSecret: key => marked.some(record => givesAway(record, key)) }
}

function wrapperInView(shape: Wrapper, values: readonly unknown[]): RedactedWrapper | undefined {
  if (hasMarks() && values.some(value => hasSecretTag(shape.innerOf(value), value)))
    return undefined
  const isShown = values.every(value => isInView(shape.innerOf(value), value))
  return isShown ? shape : { ...shape, isSecret: true }
}

/**
 * Whether a value around this one has the tag itself for a secret. Any part would then tell the case. A
 * secret that only tests the tag does not count, nor does a case that leaves its own tag to the label.
 */
const hasSecretTag = ({ tag }: Inner, value: unknown): boolean =>
  Boolean(tag && marksOn(value)?.innerKeys.includes(tag[0]))

/** The part of a wrapper is held as a property is, or else as a field with its accessor would be. */
function isInView({ at }: Inner, value: unknown): boolean {
  if (at === undefined || !isObject(value)) return true
  markClass(value)
  if (typeof at === 'string') return !marksOn(value) || !givesAway(value, at)
  return !hasMarks() || showsFor([columnOf(at, {})], value)[0] === true
}

/** A `HashSet` or a `HashMap` keeps the secrets of its own instance, whichever instance it is read by. */
function collectionInView(shape: MembersShape | MapShape, values: readonly unknown[]): Redacted {
  const given = shape.type === 'map' ? shape.key : shape.item
  let inView = shape
  for (const value of values) {
    const own = isObject(value) && keyingOf(value)?.instance
    if (!own || !mayConceal(shapeFor(own))) continue
    markDeclared(value)
    // Another list is held against those marks. But a primitive can have none.
    const isStructural = !given || shapeOf(given)?.type === 'structural'
    const needsOwn = (key: unknown): boolean =>
      (isStructural || !isObject(key)) && conceals(shapeFor(own), key)
    if (!Array.from((value as ReadonlySet<unknown>).keys()).some(needsOwn)) continue
    markSecrets(shape, value)
    inView = { ...shape, shownBy: own }
  }
  return inView
}

/** No one of the instances prints all that is compared, but one with a secret must have its way. */
function allInView(shape: AllOf, values: readonly unknown[]): RedactedAllOf {
  for (const value of values) markSecrets(shape, value)
  const hasSecret = (item: Instance): boolean => values.some(it => conceals(shapeFor(item), it))
  return {
    ...shape,
    shownBy: shape.items.find(hasSecret) ?? (isListedOnly() ? shape.items[0] : undefined),
  }
}
