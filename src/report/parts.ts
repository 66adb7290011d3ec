/** Looks one level into values, by their instance. Entries and diffs both read values this way. */
import { structural } from '../builder/structural.js'
import { listOfObject } from '../class/caseClass.js'
import { mayEqual } from '../class/rule.js'
import type { Combined } from '../combinator/combine.js'
import { ABSENT, columnsOf } from '../field/columns.js'
import { bare, type Fields } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { shapeOf, withShape } from '../shape/Shape.js'
import { kindOf } from '../structural/kindOf.js'
import { ARRAY, MAP, RECORD, SET } from '../structural/kinds/containers.js'
import { CLASS_INSTANCE } from '../structural/kinds/instances.js'
import { printsItself } from '../structural/show.js'
import type { Instance } from '../typeclass/instances.js'
import { hasKey, isObject, type Props, sameClass } from '../typeclass/objects.js'
import { keyedBy, operationBehind } from '../typeclass/protocol.js'

/** The inside of one value, or of two that are built alike. */
export type Inside = { readonly values: readonly unknown[] } & (
  | { readonly kind: 'fields' | 'keys'; readonly fields: Fields; readonly ownEquals?: boolean }
  | { readonly kind: 'array' | 'members'; readonly item: Instance | undefined }
  | {
      readonly kind: 'map'
      readonly key: Instance | undefined
      readonly item: Instance | undefined
    }
  | { readonly kind: 'tuple'; readonly items: readonly Instance[] }
)

export const itemAt = (array: unknown, index: number): unknown =>
  index < (array as unknown[]).length ? (array as unknown[])[index] : ABSENT

function byKey(values: readonly unknown[], using?: Instance): Inside {
  const names = new Set(values.flatMap(value => Object.keys(value as object)))
  const fields = [...names].map(name => ({
    ...bare(value => (hasKey(value as object, name) ? (value as Props)[name] : ABSENT)),
    name,
    using,
  }))
  return { kind: 'keys', values, fields }
}

const byList = (values: readonly unknown[], list: FieldList, ownEquals = false): Inside => ({
  kind: 'fields',
  values,
  fields: columnsOf(list.fields, ...values),
  ownEquals,
})

/** The keys of a `HashSet` or `HashMap` are compared structurally, but keep their secrets. */
function keysOf(collection: object): Instance | undefined {
  const show = keyedBy(collection)?.show
  return show && withShape({ ...structural(), show }, { kind: 'leaf' })
}

function byStructure(values: readonly unknown[]): Inside | undefined {
  if (!values.every(isObject)) return undefined
  const [a, b = a] = values as [object, object?]
  const list = listOfObject(a)
  if (list) {
    const ownEquals = !operationBehind((a as Props).equals)
    return a === b || mayEqual(a, b) ? byList(values, list, ownEquals) : undefined
  }
  const kind = kindOf(a)
  if (a !== b && kind !== kindOf(b)) return undefined
  if (kind === ARRAY) return { kind: 'array', values, item: undefined }
  if (kind === SET) return { kind: 'members', values, item: keysOf(a) ?? keysOf(b) }
  if (kind === MAP) return { kind: 'map', values, key: keysOf(a) ?? keysOf(b), item: undefined }
  // An object that prints itself may be holding something back.
  const open = (kind === RECORD || kind === CLASS_INSTANCE) && !values.some(printsItself)
  return open && sameClass(a, b) ? byKey(values) : undefined
}

type AnyShape = FieldList | Combined | { readonly kind: 'structural' | 'leaf' }

/** Values, with the shape that goes into them. No shape is that of `structural()`. */
export interface Shaped {
  readonly shape?: AnyShape
  readonly values: readonly unknown[]
}

/** Follows instances that only hand their values on. `undefined` if the values part ways. */
export function resolve(
  using: Instance | undefined,
  values: readonly unknown[],
): Shaped | undefined {
  const shape = using && (shapeOf(using) as AnyShape | undefined)
  if (!using || shape?.kind === 'structural') return { values }
  if (!shape || shape.kind === 'leaf' || values.some(value => value == null)) return undefined
  if (shape.kind !== 'choice') return { shape, values }
  if (new Set(values.map(shape.caseOf)).size > 1) return undefined
  const resolved = values.map(value => shape.resolve(value)!)
  return resolve(
    resolved[0]![0],
    resolved.map(([, value]) => value),
  )
}

/** `undefined` if the values have no parts, or not the same sort of parts. */
export function inside({ shape, values }: Shaped): Inside | undefined {
  switch (shape?.kind) {
    case undefined:
      return byStructure(values)
    case 'fields':
      return values.length > 1 && shape.admits?.(values[0], values[1]) === false
        ? undefined
        : byList(values, shape)
    case 'array':
    case 'tuple':
    case 'map':
      return { ...shape, values } as Inside
    case 'record':
      return byKey(values, shape.item)
    case 'set':
    case 'unordered':
      return { kind: 'members', values, item: shape.item }
    default:
      return undefined
  }
}
