/**
 * A hot structural place, such as a bare accessor's, learns the layout of the value in hand: a date,
 * an array, a record with certain keys, or an object of one class. It then runs that layout's template
 * behind a guard. Values that fail the guard go to a new place, which learns in its turn. So learning
 * changes no result.
 */
import { compiledFor, type Operation, tiered } from '../compile/tiered.js'
import { compileTree } from '../compile/tree.js'
import { isObject, isPlain, type Props } from '../internal/objects.js'
import { type Guard, guardFor } from '../kind/guards.js'
import { DATE, type Kind, HAS_EQUALS } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import { libraryKindOf } from '../kind/libraries.js'
import type { Equality } from '../typeclass/instances.js'
import { isDeepInside } from '../walk/context.js'
import { needsWalk } from '../walk/direct.js'
import { byKey, type FieldData, type Fields } from './data.js'
import type { DeclaredClass } from './declaredClass.js'
import { isSmallTree, type Layout, layoutOf, type Path } from './layout.js'
import type { Slot } from './template.js'

/** An operation that may decline, by returning `undefined`. The general one is then run. */
export type Attempt<F extends Operation> = (...values: Parameters<F>) => ReturnType<F> | undefined

/** How one operation runs on each layout that can be learnt. */
export interface Templates<F extends Operation> {
  /** The values that the operation takes. */
  readonly arity: 1 | 2
  /** For any value. */
  readonly general: F
  /** For a field that has an instance of its own. */
  readonly ofField: (field: FieldData) => F
  /** For any value too, but small and quick for this type. */
  readonly string: F
  readonly number: F
  readonly date: F
  readonly array: (item: F) => F
  readonly record: (slots: Slot<F>[], plain: F) => F
  /** Is put around the record for a class with no `equals`. */
  readonly instance?: (record: F) => F
  /** For a declared class. There is a slot for each field of its list. */
  readonly caseClass: (slots: Slot<F>[], declared: DeclaredClass) => F
  /** For any other class that has an `equals`. It calls the methods of the sample. */
  readonly methods: (sample: Props) => Attempt<F> | undefined
  /** For a type of a known library, such as big.js. */
  readonly library: (kind: Kind) => F | undefined
  /** Is put around a layout that lies in no other. */
  readonly outermost?: (learnt: F) => F
}

/** Code that may still leave a value to the general path: if `needsWalk` says so, or as an `Attempt`. */
type Mode = 'counted' | 'attempt'

/** Makes the code for values like a sample. `behind` puts that code behind a guard. */
type Lesson<F> = (sample: unknown, behind: (fits: Guard, run: F, mode?: Mode) => F) => F

/** Each layout is one more guard to try. A tagged union seldom has more. */
const MOST_LAYOUTS = 5

/** Runs `plain` until it proves hot, and then what `lesson` makes of the value in hand. */
export function specializing<F extends Operation>(
  arity: 1 | 2,
  plain: F,
  lesson: Lesson<F>,
  layouts = MOST_LAYOUTS,
): F {
  if (layouts === 0) return plain
  // Each further guard is a stack frame, which a deep value cannot spare. This template only hands
  // its arguments and its answer on, and so serves hash and order too.
  function behind(fits: Guard, run: F, mode?: Mode): F {
    const next = specializing(arity, plain, lesson, layouts - 1)
    const byPlain = 'plain(a, b, walk)'
    return compileTree(
      {
        fits,
        plain,
        isDeepInside,
        next,
        ...(mode === 'attempt' ? { run } : mode && { needsWalk }),
      },
      site => `
      if (!fits(a)) ${site.answer(`isDeepInside() ? ${byPlain} : next(a, b, walk)`)}
      ${arity === 2 ? `if (!fits(b)) ${site.answer(byPlain)}` : ''}
      ${mode === 'counted' ? `if (needsWalk()) ${site.answer(byPlain)}` : ''}
      ${mode === 'attempt' ? site.answer(`run(a, b, walk) ?? ${byPlain}`) : site.answerBy(run as Operation as Equality, 'a', 'b')}`,
    ) as Operation as F
  }
  // A further layout belongs to a place that has proved hot already.
  return tiered(plain, sample => lesson(sample, behind), layouts < MOST_LAYOUTS ? 1 / 16 : 1)
}

/** The code for the parts of values that have a layout. */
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
  const run = templates.record(slotsOf(keys.map(byKey)), templates.general)
  return (isObject(id) && templates.instance?.(run)) || run
}

/** The structural operation for one place in a value. */
export const specializingByValue = <F extends Operation>(
  templates: Templates<F>,
  path: Path = [],
): F =>
  specializing(templates.arity, templates.general, (sample, behind) => {
    const { general, outermost } = templates
    if (typeof sample === 'string') return templates.string
    if (typeof sample === 'number') return templates.number
    if (!isObject(sample)) return general
    const object = sample as Props
    const layout = layoutOf(object)
    if (layout && isSmallTree(layout, path)) {
      const run = compileLayout(templates, layout, path)
      const isFlat = layout.samples.every(isPrimitive)
      return behind(
        guardFor(object, layout.keys),
        (path.length === 0 && outermost?.(run)) || run,
        isObject(layout.id) && !isFlat ? 'counted' : undefined,
      )
    }
    if (isPlain(object)) return general
    const kind = kindOf(object)
    // A method that is made for each object would fail the guard on the next.
    if (
      kind === HAS_EQUALS &&
      typeof object.equals === 'function' &&
      !Object.hasOwn(object, 'equals')
    ) {
      const attempt = templates.methods(object)
      return attempt ? behind(guardFor(object), attempt as F, 'attempt') : general
    }
    const isLibrary = kind === libraryKindOf(Reflect.getPrototypeOf(object) as Props)
    const run = kind === DATE ? templates.date : isLibrary && templates.library(kind)
    return run ? behind(guardFor(object), run) : general
  })

/** `null` may stand for an object that is absent, so it does not count. */
const isPrimitive = (sample: unknown): boolean => sample != null && !isObject(sample)

/** A field, with the code to run on values like `sample`. */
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
