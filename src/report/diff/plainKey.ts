/**
 * Converts the key of an item of `keyedBy` to JSON data. An object in the key is output only as far as
 * the item's instance or its own class lists it. Any other object with properties is withheld.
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
 * The objects that the item's instance lists, each with its instance there. A field with a format
 * outputs only text, so it lists nothing. In a very large item, only the nearest objects are found.
 */
function listedObjects({ item, using }: KeyedItemStep): Map<object, Instance> {
  const listed = new Map<object, Instance>()
  someColumnUnder(
    [columnUsing(using), item],
    ([column, holder]) => {
      const value = column.get(holder)
      if (!isObject(value) || hasOwnText(column)) return false
      // Where an object is listed twice, prefer the instance that selects some of its properties.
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

/** The arrays and records that the key function builds. They are the ones that a second call builds anew. */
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

/** A structural instance that overrides each object in the key with the instance that lists it. */
function instanceForKey(step: KeyedItemStep): Instance {
  const built = builtObjects(step)
  const { enumerates, isComplete } = traceKey(step.keyOf, step.item)
  let listed: Map<object, Instance> | undefined

  /** Returns `undefined` for an object that is output as usual, with this same test for its parts. */
  function overrideOf(value: object): Instance | undefined {
    // A copy such as `{ ...l.product }` is built too, but the key function did not name its properties.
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

/** Call this under `listedOnly`. */
export function plainKey(step: KeyedItemStep): Json {
  if (step.isSecret()) return WITHHELD
  const using = isObject(step.key) ? instanceForKey(step) : undefined
  return plainOfCell(columnUsing(using), step.key) ?? null
}
