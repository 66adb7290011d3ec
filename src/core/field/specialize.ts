/**
 * A field with no `using` can hold any value, but usually holds values of one layout: dates, arrays,
 * records with certain keys, or objects of one class. Once the field is hot, this picks and compiles
 * the template for the layout of its current value.
 */
import { compiledFor, type Operation } from '../compile/tiered.js'
import { isObject, isPlain, type Props } from '../internal/objects.js'
import { guardFor } from '../kind/guards.js'
import { DATE, type Kind, HAS_EQUALS } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import { libraryKindOf } from '../kind/libraries.js'
import { fieldForKey, type FieldData, type Fields } from './data.js'
import type { DeclaredClass } from './declaredClass.js'
import { specializing } from './guarded.js'
import { isSmallTree, type Layout, layoutOf, type Path } from './layout.js'
import type { Slot } from './template.js'

/** An operation that may decline, by returning `undefined`. The general operation then runs. */
export type Attempt<F extends Operation> = (...values: Parameters<F>) => ReturnType<F> | undefined

/** The code that one operation (equality, hash or order) runs for each layout. */
export interface Templates<F extends Operation> {
  /** How many values the operation takes. */
  readonly arity: 1 | 2
  /** The structural operation, which takes any value. */
  readonly general: F
  /** For a field that has an instance of its own. */
  readonly ofField: (field: FieldData) => F
  /**
   * `string` and `number` accept any value, and so need no guard, but are fastest for their type.
   */
  readonly string: F
  readonly number: F
  readonly date: F
  readonly array: (item: F) => F
  readonly record: (slots: Slot<F>[], plain: F) => F
  /** Wraps the code of `record` when the object is of a class that has no `equals`. */
  readonly instance?: (record: F) => F
  /** For a declared class. There is a slot for each field of its list. */
  readonly caseClass: (slots: Slot<F>[], declared: DeclaredClass) => F
  /** For any other class that has an `equals`. It calls the methods of the sample. */
  readonly methods: (sample: Props) => Attempt<F> | undefined
  /** For a type of a known library, such as big.js. */
  readonly library: (kind: Kind) => F | undefined
  /** Wraps the code for a layout that is not nested in another. */
  readonly outermost?: (specialized: F) => F
}

/** Compiles the operation for a layout, with specialized code for each of its parts. */
function compileLayout<F extends Operation>(
  templates: Templates<F>,
  { id, keys, declared, samples }: Layout,
  path: Path,
): F {
  const inner = [...path, id]
  const slotsOf = (fields: Fields): Slot<F>[] =>
    fields.map((field, i) => slotFor(templates, field, samples[i], inner))
  if (declared) return templates.caseClass(slotsOf(declared.list.fields), declared)
  if (!keys) return templates.array(compiledFor(specializingByValue(templates, inner), samples[0]))
  const run = templates.record(slotsOf(keys.map(fieldForKey)), templates.general)
  return (isObject(id) && templates.instance?.(run)) || run
}

/** The structural operation for one call site. `path` lists the layouts that the call site is nested in. */
export const specializingByValue = <F extends Operation>(
  templates: Templates<F>,
  path: Path = [],
): F =>
  specializing(templates.arity, templates.general, (sample, guarded) => {
    const { general, outermost } = templates
    if (typeof sample === 'string') return templates.string
    if (typeof sample === 'number') return templates.number
    if (!isObject(sample)) return general
    const object = sample as Props
    const layout = layoutOf(object)
    if (layout && isSmallTree(layout, path)) {
      const run = compileLayout(templates, layout, path)
      // If an object of a class holds other objects, each visit to it is counted as a step. The
      // walk can then take over when the count grows large, and avoid reading shared objects
      // repeatedly.
      const isFlat = layout.samples.every(isPrimitive)
      return guarded(
        guardFor(object, layout.keys),
        (path.length === 0 && outermost?.(run)) || run,
        isObject(layout.id) && !isFlat ? 'counted' : undefined,
      )
    }
    if (isPlain(object)) return general
    const kind = kindOf(object)
    // An own `equals` is usually a new function for each object, so the next object would fail the
    // guard. Only an inherited one is worth specializing for.
    if (
      kind === HAS_EQUALS &&
      typeof object.equals === 'function' &&
      !Object.hasOwn(object, 'equals')
    ) {
      const attempt = templates.methods(object)
      return attempt ? guarded(guardFor(object), attempt as F, 'attempt') : general
    }
    const isLibrary = kind === libraryKindOf(Reflect.getPrototypeOf(object) as Props)
    const run = kind === DATE ? templates.date : isLibrary && templates.library(kind)
    return run ? guarded(guardFor(object), run) : general
  })

/** `null` and `undefined` do not count, because the field may hold an object at other times. */
const isPrimitive = (sample: unknown): boolean => sample != null && !isObject(sample)

/** Pairs a field with the code to run on values like `sample`. */
export function slotFor<F extends Operation>(
  templates: Templates<F>,
  field: FieldData,
  sample: unknown,
  path?: Path,
): Slot<F> {
  const operation = field.using ? templates.ofField(field) : specializingByValue(templates, path)
  const primitive = !field.using && isPrimitive(sample)
  return { field, run: compiledFor(operation, sample), primitive }
}
