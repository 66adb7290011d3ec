/**
 * A hot structural place, such as a bare accessor's, learns the layout of the value in hand: a date,
 * an array, or a record with certain keys. It then runs that layout's template behind a guard. Values
 * that fail the guard go to a new place, which learns in its turn. So learning changes no result.
 */
import { compiledFor, type Operation, tiered } from '../compile/tiered.js'
import { compileTree } from '../compile/tree.js'
import { isObject, peek } from '../internal/objects.js'
import { mayChangeKind } from '../internal/protocol.js'
import { attempt } from '../internal/refusal.js'
import { compileIsDate, compileIsRecordWith, type Guard } from '../kind/guards.js'
import { ARRAY, DATE, RECORD } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import type { Equality } from '../typeclass/instances.js'
import { isDeepInside } from '../walk/context.js'
import { byKey, type FieldData } from './data.js'
import type { Slot } from './template.js'

/** How one operation runs on each layout that can be learnt. */
export interface Templates<F> {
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
  /** Is put around an array or a record that lies in no other. */
  readonly outermost?: (learnt: F) => F
}

/** Makes the code for values like a sample. `behind` puts that code behind a guard. */
type Lesson<F> = (sample: unknown, behind: (fits: Guard, run: F) => F) => F

/** Each layout is one more guard to try. A tagged union seldom has more. */
const MOST_LAYOUTS = 5

/** Runs `plain` until it proves hot, and then what `lesson` makes of the value in hand. */
export function learning<F extends Operation>(
  arity: 1 | 2,
  plain: F,
  lesson: Lesson<F>,
  layouts = MOST_LAYOUTS,
): F {
  if (layouts === 0) return plain
  // Each further guard is a stack frame, which a deep value cannot spare. This template only hands
  // its arguments and its answer on, and so serves hash and order too.
  const behind = (fits: Guard, run: F): F =>
    compileTree(
      { fits, plain, isDeepInside, next: learning(arity, plain, lesson, layouts - 1) },
      site => `
      if (!fits(a)) ${site.answer('isDeepInside() ? plain(a, b, walk) : next(a, b, walk)')}
      ${arity === 2 ? `if (!fits(b)) ${site.answer('plain(a, b, walk)')}` : ''}
      ${site.answerBy(run as Operation as Equality, 'a', 'b')}`,
    ) as Operation as F
  // A further layout belongs to a place that has proved hot already.
  return tiered(plain, sample => lesson(sample, behind), layouts < MOST_LAYOUTS ? 1 / 16 : 1)
}

export const MOST_KEYS = 32
const MOST_LEVELS = 12
const MOST_OBJECTS = 100

/** An array, with a sample of its items, or a record, with the value under each key. */
interface Layout {
  readonly keys?: string[]
  readonly samples: unknown[]
}

/** The layouts around a place, outermost first. */
type Path = readonly Layout['keys'][]

function layoutOf(value: unknown): Layout | undefined {
  const kind = isObject(value) && kindOf(value)
  if (kind === ARRAY) return { samples: [peek(value as object, 0)] }
  const keys = kind === RECORD ? Object.keys(value as object) : undefined
  if (!keys || keys.length > MOST_KEYS || keys.some(mayChangeKind)) return undefined
  return { keys, samples: keys.map(key => peek(value as object, key)) }
}

/**
 * Law: what was learnt never unrolls a cycle. Learnt code runs without the walk, so it is only made
 * for a small value in which no record has the keys of one around it.
 */
function isSmallTree(value: unknown, path: Path, room = { objects: MOST_OBJECTS }): boolean {
  const { keys, samples } = layoutOf(value) ?? {}
  if (!samples) return true
  const recurs = keys && path.some(outer => outer?.join() === keys.join())
  if (recurs || path.length >= MOST_LEVELS || --room.objects < 0) return false
  return samples.every(sample => isSmallTree(sample, [...path, keys], room))
}

/** The structural operation for one place in a value. */
export const learningValues = <F extends Operation>(templates: Templates<F>, path: Path = []): F =>
  learning(templates.arity, templates.general, (sample, behind) => {
    if (typeof sample === 'string') return templates.string
    if (typeof sample === 'number') return templates.number
    if (isObject(sample) && kindOf(sample) === DATE) return behind(compileIsDate(), templates.date)
    const layout = layoutOf(sample)
    if (!layout || !isSmallTree(sample, path)) return templates.general
    const { keys, samples } = layout
    const inner = [...path, keys]
    const run = keys
      ? templates.record(
          keys.map((key, i) => slotFor(templates, byKey(key), samples[i], inner)),
          templates.general,
        )
      : templates.array(compiledFor(learningValues(templates, inner), samples[0]))
    const fits = keys ? compileIsRecordWith(keys) : Array.isArray
    return behind(fits, (path.length === 0 && templates.outermost?.(run)) || run)
  })

/** A field, with the code to run on values like `sample`. */
export function slotFor<F extends Operation>(
  templates: Templates<F>,
  field: FieldData,
  sample: unknown,
  path?: Path,
): Slot<F> {
  const operation = field.using ? templates.ofField(field) : learningValues(templates, path)
  const primitive = !field.using && sample != null && !isObject(sample)
  return { field, run: compiledFor(operation, sample), primitive }
}

/** What a field gives for the value in hand. An accessor may throw where the operation would not reach it. */
export const sampleOf = ({ eq, get }: FieldData, holder: unknown): unknown =>
  eq ? attempt(() => get(holder)) : undefined
