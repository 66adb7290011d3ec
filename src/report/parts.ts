/** Looks one level into values, by their instance. Entries and diffs both read values this way. */
import { structural } from '../builder/structural.js'
import { listOfObject } from '../class/caseClass.js'
import { mayEqual } from '../class/rule.js'
import type { Combined } from '../combinator/combine.js'
import { ABSENT, columnsOf } from '../field/columns.js'
import { bare, type FieldData } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { shapeOf, withShape } from '../shape/Shape.js'
import { kindOf } from '../structural/kindOf.js'
import { ARRAY, MAP, RECORD, SET } from '../structural/kinds/containers.js'
import { CLASS_INSTANCE } from '../structural/kinds/instances.js'
import { printsItself } from '../structural/show.js'
import type { Instance } from '../typeclass/instances.js'
import { hasKey, isObject, type Props, sameClass } from '../typeclass/objects.js'
import { keyedBy } from '../typeclass/protocol.js'

/** The inside of one value, or of two that are built alike. */
export type Inside = { readonly values: readonly unknown[] } & (
  | { readonly kind: 'fields' | 'keys' | 'indexes'; readonly fields: readonly FieldData[] }
  | { readonly kind: 'members'; readonly item: Instance | undefined }
  | {
      readonly kind: 'map'
      readonly key: Instance | undefined
      readonly item: Instance | undefined
    }
)

function byKey(values: readonly unknown[], using?: Instance): Inside {
  const names = new Set(values.flatMap(value => Object.keys(value as object)))
  const fields = [...names].map(name => ({
    ...bare(value => (hasKey(value as object, name) ? (value as Props)[name] : ABSENT)),
    name,
    using,
  }))
  return { kind: 'keys', values, fields }
}

function byIndex(
  values: readonly unknown[],
  using: (index: number) => Instance | undefined,
  length = Math.max(...values.map(value => (value as unknown[]).length)),
): Inside {
  const fields = Array.from({ length }, (_, i) => ({
    ...bare(value => (i < (value as unknown[]).length ? (value as unknown[])[i] : ABSENT)),
    name: String(i),
    using: using(i),
  }))
  return { kind: 'indexes', values, fields }
}

const byList = (values: readonly unknown[], list: FieldList): Inside => ({
  kind: 'fields',
  values,
  fields: columnsOf(list.fields, ...values),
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
  if (list) return a === b || mayEqual(a, b) ? byList(values, list) : undefined
  const kind = kindOf(a)
  if (a !== b && kind !== kindOf(b)) return undefined
  if (kind === ARRAY) return byIndex(values, () => undefined)
  if (kind === SET) return { kind: 'members', values, item: keysOf(a) ?? keysOf(b) }
  if (kind === MAP) return { kind: 'map', values, key: keysOf(a) ?? keysOf(b), item: undefined }
  // An object that prints itself may be holding something back.
  const open = (kind === RECORD || kind === CLASS_INSTANCE) && !values.some(printsItself)
  return open && sameClass(a, b) ? byKey(values) : undefined
}

/** `undefined` if the values have no parts, or not the same sort of parts. */
export function inside(
  using: Instance | undefined,
  values: readonly unknown[],
): Inside | undefined {
  const shape =
    using && (shapeOf(using) as FieldList | Combined | { kind: 'structural' } | undefined)
  if (!using || shape?.kind === 'structural') return byStructure(values)
  if (values.some(value => value == null)) return undefined
  switch (shape?.kind) {
    case 'fields':
      return values.length > 1 && shape.admits?.(values[0], values[1]) === false
        ? undefined
        : byList(values, shape)
    case 'array':
      return byIndex(values, () => shape.item)
    case 'tuple':
      return byIndex(values, i => shape.items[i], shape.items.length)
    case 'record':
      return byKey(values, shape.item)
    case 'set':
    case 'unordered':
      return { kind: 'members', values, item: shape.item }
    case 'map':
      return { kind: 'map', values, key: shape.key, item: shape.item }
    case 'choice': {
      if (new Set(values.map(shape.caseOf)).size > 1) return undefined
      const resolved = values.map(value => shape.resolve(value)!)
      return inside(
        resolved[0]![0],
        resolved.map(([, value]) => value),
      )
    }
    default:
      return undefined
  }
}
