/** Looks one level into values, by their instance. Entries and diffs both read values this way. */
import type { StructuralShape } from '../builder/structural.js'
import { mayEqual } from '../class/rule.js'
import type { Combined } from '../combinator/combine.js'
import { type Column, columnOf, type Columns } from '../field/Column.js'
import type { Get } from '../field/data.js'
import { type FieldList, listOfObject } from '../field/FieldList.js'
import { isObject, type Props, sameClass } from '../internal/objects.js'
import { keysBehind, operationsBehind } from '../internal/protocol.js'
import { ABSENT } from '../internal/shared.js'
import { goesByKeys } from '../kind/Kind.js'
import { USUAL } from '../kind/Reading.js'
import { printsItself } from '../print/ownText.js'
import { markDeclared, markSecrets } from '../print/secrets/marks.js'
import { hasProtected, marksOn } from '../print/secrets/notes.js'
import { columnsInView, givesAway } from '../print/secrets/rules.js'
import { shapeOf } from '../shape/Shape.js'
import type { Instance } from '../typeclass/instances.js'

/** The inside of one value, or of two that are built alike. */
export type Inside = {
  readonly values: readonly unknown[]
  /** The instance of a `HashSet` or `HashMap`. It prints the keys, and keeps their secrets. */
  readonly keyed?: Instance | undefined
} & (
  | { readonly type: 'fields'; readonly fields: Columns; readonly ownEquals: boolean }
  | {
      readonly type: 'keys'
      readonly keysOf: (value: never) => PropertyKey[]
      readonly item: Instance | undefined
    }
  | { readonly type: 'array' | 'members'; readonly item: Instance | undefined }
  | {
      readonly type: 'map'
      readonly key: Instance | undefined
      readonly item: Instance | undefined
    }
  | { readonly type: 'tuple'; readonly items: readonly (Instance | undefined)[] }
)

export const itemAt = (array: unknown, index: number): unknown =>
  index < (array as unknown[]).length ? (array as unknown[])[index] : ABSENT

/** The field for a property of some records. It is secret if that would give a secret away. */
export function fieldAt(key: PropertyKey, { values, item }: Inside & { type: 'keys' }): Column {
  const isShown = !values.some(value => marksOn(value) && givesAway(value as object, key))
  return isShown ? columnUsing(item) : { ...columnUsing(item), show: false }
}

const STRUCTURAL_FIELD = /* @__PURE__ */ columnOf(value => value, {})

export const columnUsing = (using: Instance | undefined): Column =>
  using ? { ...STRUCTURAL_FIELD, using } : STRUCTURAL_FIELD

const byList = (values: readonly unknown[], list: FieldList, ownEquals = false): Inside => ({
  type: 'fields',
  values,
  fields: columnsInView(list, values),
  ownEquals: ownEquals || list.fields.some(field => field.unprinted),
})

function byStructure(values: readonly unknown[], shape?: StructuralShape): Inside | undefined {
  if (!values.every(isObject)) return undefined
  const [a, b = a] = values as [object, object?]
  const { instance: item, reading = USUAL } = shape ?? {}
  const kind = reading.kindOf(a)
  if (a !== b && kind !== reading.kindOf(b)) return undefined
  const list = listOfObject(a)
  if (list) {
    const ownEquals = !operationsBehind((a as Props).equals)
    return a === b || mayEqual(a, b) ? byList(values, list, ownEquals) : undefined
  }
  // The kind may be the other build's, so it goes by its name.
  if (kind.name === 'array') return { type: 'array', values, item }
  const keyed = (keysBehind(a) ?? keysBehind(b))?.instance
  if (kind.name === 'set') return { type: 'members', values, item, keyed }
  if (kind.name === 'map') {
    // The values of a `HashMap` may hold any of its keys.
    ;[a, b].forEach(markDeclared)
    return { type: 'map', values, key: item, item, keyed }
  }
  if (kind.contentOf) return byStructure(values.map(kind.contentOf as Get), shape)
  // An object that prints itself may be holding something back.
  const { keysOf } = reading
  const open = goesByKeys(kind) && !values.some(printsItself) && sameClass(a, b)
  return open ? { type: 'keys', values, keysOf, item } : undefined
}

/** The instance that an override gives for all the values, or else `undefined`. */
function overrideOf(
  { reading }: StructuralShape,
  values: readonly unknown[],
): Instance | undefined {
  const [first, second = first] = values.map(it => isObject(it) && reading.kindOf(it))
  return first && first === second ? first.instance : undefined
}

type AnyShape = FieldList | Combined | StructuralShape | { readonly type: 'leaf' }

/** Values, with the shape that goes into them. No shape is that of `structural()`. */
export interface Resolution {
  readonly shape?: AnyShape
  readonly values: readonly unknown[]
}

/** Follows instances that only hand their values on. `undefined` if the values part ways. */
export function resolve(
  using: Instance | undefined,
  values: readonly unknown[],
): Resolution | undefined {
  const shape = using && (shapeOf(using) as AnyShape | undefined)
  if (!using || shapeOf(using)?.forOnePlace) return { values }
  if (shape?.type === 'structural') {
    // An object inside may go by a list of its own, which knows nothing of overrides.
    for (const value of values) markSecrets(shape, value)
    const override = overrideOf(shape, values)
    return override ? resolve(override, values) : { shape, values }
  }
  if (!shape || shape.type === 'leaf' || values.some(value => value == null)) return undefined
  if (shape.type !== 'choice') return { shape, values }
  if (new Set(values.map(shape.caseOf)).size > 1) return undefined
  const resolved = values.map(value => shape.resolve(value as never))
  return resolve(
    resolved[0]![0],
    resolved.map(([, value]) => value),
  )
}

/** `undefined` if the values have no parts, or not the same sort of parts. */
export function inside({ shape, values }: Resolution): Inside | undefined {
  if (values.some(value => Array.isArray(value) && hasProtected(value))) return undefined
  switch (shape?.type) {
    case undefined:
    case 'structural':
      return byStructure(values, shape)
    case 'fields':
      return values.length > 1 && shape.admits?.(values[0], values[1]) === false
        ? undefined
        : byList(values, shape)
    case 'array':
    case 'tuple':
    case 'map':
      return { ...shape, values } as Inside
    case 'record':
      values.filter(isObject).forEach(markDeclared)
      return { type: 'keys', values, keysOf: Object.keys, item: shape.item }
    case 'set':
    case 'unordered':
      return { type: 'members', values, item: shape.item }
    default:
      return undefined
  }
}
