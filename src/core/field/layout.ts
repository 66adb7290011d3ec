/** Finds the layout of an object, so that a hot field can compile code for others like it. */
import { isObject, ownValueOf, type Props } from '../internal/objects.js'
import { mayChangeKind } from '../internal/protocol.js'
import { attempt } from '../internal/refusal.js'
import { ARRAY, CLASS_INSTANCE, RECORD, HAS_EQUALS } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import type { FieldData } from './data.js'
import { type DeclaredClass, declaredClassOf } from './declaredClass.js'

export const MOST_KEYS = 32
const MOST_LEVELS = 12
const MOST_OBJECTS = 100

/** An array, a record, or an object of a class. */
export interface Layout {
  /** Identifies the layout: the prototype for a class, the keys for a record, and nothing for an array. */
  readonly id?: object | string
  /** For an object that is compared by its properties. */
  readonly keys?: string[]
  /** For an object of a declared class. */
  readonly declared?: DeclaredClass
  /** The value of each key or field, or the first item of an array. */
  readonly samples: unknown[]
}

/** The ids of the layouts that a value is nested in, outermost first. */
export type Path = readonly Layout['id'][]

/**
 * The value of a field in `holder`. An error is ignored, because the operation might never have
 * called this accessor.
 */
export const sampleOf = ({ eq, get }: FieldData, holder: unknown): unknown =>
  eq ? attempt(() => get(holder)) : undefined

export function layoutOf(value: unknown): Layout | undefined {
  if (!isObject(value)) return undefined
  const kind = kindOf(value)
  const prototype = Reflect.getPrototypeOf(value)!
  if (kind === ARRAY) return { samples: [ownValueOf(value, 0)] }
  if (kind === HAS_EQUALS) {
    const declared = declaredClassOf(value as Props)
    const list = declared?.list
    // Do not compile the fields of a class that has a `using`, which could hide a cycle back to
    // this class, or of one that has `cacheHash`, whose hash must come from the cache.
    if (!list || list.options.cacheHash || list.fields.some(field => field.using)) return undefined
    return { id: prototype, declared, samples: list.fields.map(field => sampleOf(field, value)) }
  }
  const keys = kind === RECORD || kind === CLASS_INSTANCE ? Object.keys(value) : undefined
  if (!keys || keys.length > MOST_KEYS || keys.some(mayChangeKind)) return undefined
  const id = kind === RECORD ? keys.join() : prototype
  return { id, keys, samples: keys.map(key => ownValueOf(value, key)) }
}

/**
 * Whether a layout is safe to compile. Compiled code runs without the walk, and so must not follow
 * a cycle. A layout is therefore accepted only if its sample is small, and no layout in that sample
 * is nested in itself.
 */
export function isSmallTree(root: Layout, rootPath: Path): boolean {
  let objectsLeft = MOST_OBJECTS
  function fits(layout: Layout | undefined, path: Path): boolean {
    // An object of a class inside a record or an array is checked later, when its own code is compiled.
    if (!layout || (isObject(layout.id) && !isObject(root.id))) return true
    const { id, samples } = layout
    if ((id !== undefined && path.includes(id)) || path.length >= MOST_LEVELS || --objectsLeft < 0)
      return false
    return samples.every(sample => fits(layoutOf(sample), [...path, id]))
  }
  return fits(root, rootPath)
}
