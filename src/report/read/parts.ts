/**
 * Splits values into their parts, one level deep, as their instance defines them. Every report
 * reads values this way.
 */
import { mayEqual } from '../../api/class/classCheck.js'
import { type Column, columnOf } from '../../core/field/Column.js'
import type { Get } from '../../core/field/data.js'
import { type FieldList, listOfObject } from '../../core/field/FieldList.js'
import { isObject, type Props, sameClass } from '../../core/internal/objects.js'
import { keyedByOf, classOperationsOf } from '../../core/internal/protocol.js'
import { ABSENT } from '../../core/internal/shared.js'
import { isComparedByProperties } from '../../core/kind/Kind.js'
import { relationContentOf } from '../../core/kind/mikroOrm.js'
import { DEFAULT_READER } from '../../core/kind/ValueReader.js'
import { hasCustomToString } from '../../core/print/ownText.js'
import { redactParts, protectSecrets } from '../../core/print/secrets/index.js'
import type { Redacted, RedactedRecord, RedactedWrapper } from '../../core/shape/Redacted.js'
import { containerOf, partAt, PLACEHOLDER_SHAPE } from '../../core/shape/parts.js'
import {
  type AllOf,
  type Container,
  shapeOf,
  type Structural,
  type Wrapper,
} from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'

/** One value, or two with the same structure, and the redacted shape that describes their parts. */
export interface Parts {
  readonly values: readonly unknown[]
  readonly shape: Exclude<Redacted, Wrapper | AllOf>
  /**
   * Whether the values may differ even if all these parts are equal. That is so if they have a
   * hand-written `equals`, have a field that outputs leave out, or are ORM relations.
   */
  readonly equalityUsesMore: boolean
}

export const itemAt = (array: unknown, index: number): unknown =>
  index < (array as unknown[]).length ? (array as unknown[])[index] : ABSENT

const STRUCTURAL_COLUMN = /* @__PURE__ */ columnOf(value => value, {})

/** Returns a column that reads the whole value, and compares and prints it with `using`. */
export const columnUsing = (using: Instance | undefined): Column =>
  using ? columnOf(STRUCTURAL_COLUMN.get, { using }) : STRUCTURAL_COLUMN

/** The column for a key of a record. */
export const columnAt = (key: PropertyKey, { item, isSecret }: RedactedRecord): Column =>
  isSecret?.(key) ? { ...columnUsing(item), show: false } : columnUsing(item)

function redactedParts(
  given: Container | FieldList,
  values: readonly unknown[],
  hasCustomEquals = false,
): Parts | undefined {
  const shape = redactParts(given, values) as Parts['shape'] | undefined
  const equalityUsesMore =
    hasCustomEquals || (given.type === 'fields' && given.fields.some(it => it.unprinted))
  return shape && { values, shape, equalityUsesMore }
}

function structuralParts(values: readonly unknown[], shape?: Structural): Parts | undefined {
  if (!values.every(isObject)) return undefined
  const [a, b = a] = values as [object, object?]
  const reading = shape?.reading ?? DEFAULT_READER
  const kind = reading.kindOf(a)
  if (a !== b && kind !== reading.kindOf(b)) return undefined
  const list = listOfObject(a)
  if (list) {
    const hasCustomEquals = !classOperationsOf((a as Props).equals)
    return a === b || mayEqual(a, b) ? redactedParts(list, values, hasCustomEquals) : undefined
  }
  if (kind.contentOf) return structuralParts(values.map(kind.contentOf as Get), shape)
  if (kind.name === 'instance' && relationContentOf(a) !== a) return relationParts(values, shape)
  // An object with its own printing may be hiding some of its properties, so it is not opened.
  if (isComparedByProperties(kind) && (values.some(hasCustomToString) || !sameClass(a, b)))
    return undefined
  const shownBy = isComparedByProperties(kind)
    ? undefined
    : (keyedByOf(a) ?? keyedByOf(b))?.instance
  const container = containerOf(kind, reading, shape?.instance, shownBy)
  return container && redactedParts(container, values)
}

/** False if one of the values has a protected property, so that it must be withheld as a whole. */
const mayOpen = (values: readonly unknown[]): boolean =>
  redactParts(PLACEHOLDER_SHAPE, values) !== undefined

/**
 * Returns the object or objects that an ORM relation refers to. A relation that has a protected
 * property is returned unchanged, and so is any value that is not a relation.
 */
export function unwrapRelation(value: unknown): unknown {
  const related = isObject(value) ? relationContentOf(value) : value
  return related === value || mayOpen([value]) ? related : value
}

function relationParts(values: readonly object[], shape?: Structural): Parts | undefined {
  const resolved = mayOpen(values)
    ? resolve(shape?.instance, values.map(relationContentOf))
    : undefined
  const related = resolved && partsInside(resolved)
  return related && { ...related, equalityUsesMore: true }
}

/** Returns the instance of the override that applies to all the values, if there is one. */
function overrideOf({ reading }: Structural, values: readonly unknown[]): Instance | undefined {
  const [first, second = first] = values.map(it => isObject(it) && reading.kindOf(it))
  return first && first === second ? first.instance : undefined
}

/**
 * Values, and the shape that describes their parts. A missing shape means `structural()` with no
 * options.
 */
export interface Resolution {
  readonly shape?: FieldList | Container | Structural
  readonly values: readonly unknown[]
}

/**
 * Unwraps wrappers and overrides until it reaches a shape with parts. Returns `undefined` if there
 * is none.
 */
export function resolve(
  using: Instance | undefined,
  values: readonly unknown[],
): Resolution | undefined {
  if (!using) return { values }
  const shape = shapeOf(using)
  if (shape?.type === 'structural') {
    // `forOnePlace` is present only on `structural()` with no options, for which a `Resolution`
    // leaves out the shape.
    if (shape.forOnePlace) return { values }
    // A nested object may be read through its own field list, which knows nothing of the overrides.
    // So the secrets that the overrides declare must be protected now, before going deeper.
    for (const value of values) protectSecrets(value, using)
    const override = overrideOf(shape, values)
    return override ? resolve(override, values) : { shape, values }
  }
  if (!shape || shape.type === 'leaf' || shape.type === 'all') return undefined
  if (values.some(value => value == null)) return undefined
  if (shape.type !== 'wrapper') return { shape, values }
  const inner = shape.innerOf(values[0])
  if (values.some(value => shape.innerOf(value) !== inner)) return undefined
  const redacted = redactParts(shape, values) as RedactedWrapper | undefined
  if (!redacted || redacted.isSecret) return undefined
  return resolve(
    inner.item,
    values.map(value => partAt(inner, value)),
  )
}

/**
 * Returns the parts of the values, one level down, with secrets redacted. Returns `undefined` if
 * the values have no parts, have different kinds of parts, or must be withheld as a whole.
 */
export function partsInside({ shape, values }: Resolution): Parts | undefined {
  if (!shape || shape.type === 'structural') return structuralParts(values, shape)
  const areIncomparable =
    shape.type === 'fields' && values.length > 1 && shape.admits?.(values[0], values[1]) === false
  return areIncomparable ? undefined : redactedParts(shape, values)
}
