/**
 * Converts the key of an item of `keyedBy` to JSON data, without revealing unlisted properties.
 *
 * An object in the key is output through a field list or combinator that covers it. That comes from
 * the instance that `keyedBy` compares items with (`step.using`), or else from the object's case
 * class. An array or record that the key function builds from named properties is output too. Any
 * other object with properties is withheld.
 */
import { defaultStructural } from '../../api/builder/structural.js'
import { listOfObject } from '../../core/field/FieldList.js'
import { isObject, ownValueOf } from '../../core/internal/objects.js'
import { contains } from '../../core/kind/contents.js'
import { isOrdinary, kind, type Kind } from '../../core/kind/Kind.js'
import { kindOf } from '../../core/kind/kindOf.js'
import { DEFAULT_READER } from '../../core/kind/ValueReader.js'
import { WITHHELD } from '../../core/print/withheld.js'
import { shapeOf, withShape } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { type Json, plainOfCell } from '../export/toPlain.js'
import { hasOwnText } from '../read/cell.js'
import { someColumnUnder } from '../read/columnsUnder.js'
import { traceKey } from '../read/keyTrace.js'
import { columnUsing } from '../read/parts.js'
import type { KeyedItemStep } from './steps.js'

/** Under `listedOnly`, an object whose instance has no parts and no `show` is withheld. */
const UNLISTED: Instance = /* @__PURE__ */ withShape({}, { type: 'leaf' })

const hasProperties = (value: unknown): boolean => isObject(value) && isOrdinary(kindOf(value))

const isArrayOrRecord = (value: unknown): value is object =>
  isObject(value) && ['array', 'record'].includes(kindOf(value).name)

/**
 * Finds the objects in the item that `using` reaches through its fields, and maps each to the
 * instance that applies to it there. A field with a mask or a format outputs only text, so it is
 * skipped. In a very large item, only the objects nearest to the top are found.
 */
function listedObjects({ item, using }: KeyedItemStep): Map<object, Instance> {
  const listed = new Map<object, Instance>()
  someColumnUnder(
    [columnUsing(using), item],
    ([column, holder]) => {
      const value = column.get(holder)
      if (!isObject(value) || hasOwnText(column)) return false
      // If an object is reached twice, keep the first instance that is not structural, because a
      // structural one would output every property.
      const earlier = listed.get(value)
      if (!earlier || shapeOf(earlier)?.type === 'structural') {
        listed.set(value, column.using ?? earlier ?? defaultStructural())
      }
      return false
    },
    ([column]) => !hasOwnText(column),
  )
  return listed
}

/**
 * Returns the arrays and records in the key that the key function creates, as opposed to reading
 * them from the item. It calls the function again, and collects those that are not the same object.
 */
function builtObjects({ key, keyOf, item }: KeyedItemStep): Set<object> {
  const built = new Set<object>()
  const pending: [unknown, unknown][] = [[key, keyOf(item)]]
  for (const [first, second] of pending) {
    if (first === second || !isArrayOrRecord(first) || !isObject(second)) continue
    if (built.has(first)) continue
    built.add(first)
    for (const name of Object.keys(first)) {
      pending.push([ownValueOf(first, name), ownValueOf(second, name)])
    }
  }
  return built
}

/**
 * Returns a structural instance for converting the key. For each object in the key, `overrideOf`
 * decides whether to output it as usual, output it through another instance, or withhold it.
 */
function instanceForKey(step: KeyedItemStep): Instance {
  const built = builtObjects(step)
  const { enumerates, isComplete } = traceKey(step.keyOf, step.item)
  let listed: Map<object, Instance> | undefined

  /**
   * Returns the instance to output an object with, which is `UNLISTED` if it must be withheld.
   * `undefined` means that it is output as usual, and `overrideOf` is then called for each object
   * inside it.
   */
  function overrideOf(value: object): Instance | undefined {
    // A built object is output only if the key function chose its properties by name. A copy such
    // as `{ ...l.product }` could reveal unlisted properties, so if the function enumerates any
    // object, all that it builds is withheld. If `isComplete` is false, the trace may have missed
    // such a copy, so built records are withheld then too.
    if (built.has(value)) {
      return !enumerates && (isComplete || Array.isArray(value)) ? undefined : UNLISTED
    }
    const instance = (listed ??= listedObjects(step)).get(value)
    if (instance) return instance
    if (listOfObject(value)) return defaultStructural()
    return Array.isArray(value) || !contains(value, hasProperties) ? undefined : UNLISTED
  }
  function kindInKey(value: object): Kind {
    const instance = overrideOf(value)
    return instance ? kind('override', '', { instance }) : kindOf(value)
  }
  const reading = { ...DEFAULT_READER, kindOf: kindInKey }
  const instance = {}
  return withShape(instance, { type: 'structural', reading, instance, overrides: [] })
}

/**
 * Converts the key to JSON data. Call it inside `withListedOnly`, or else unlisted properties are
 * output.
 */
export function plainKey(step: KeyedItemStep): Json {
  if (step.isSecret()) return WITHHELD
  const using = isObject(step.key) ? instanceForKey(step) : undefined
  return plainOfCell(columnUsing(using), step.key) ?? null
}
