/**
 * Turns what a structural place was seen to hold into compiled code: the template of each shape that
 * was seen, behind its guard, and last the general way. So what is learnt changes no result.
 */
import { bare, type FieldData } from '../field/data.js'
import type { Part } from '../field/template.js'
import { type Operation, tiered } from '../shape/tiered.js'
import type { Props } from '../typeclass/objects.js'
import { compileIsDate, compileIsRecordWith, type Guard } from './guards.js'
import { Seen } from './Seen.js'

/** How one operation runs on each shape that can be learnt. */
export interface Learner<F> {
  readonly general: F
  /** For a field that has an instance of its own. */
  readonly ofField: (field: FieldData) => F
  /** Static and small, for a place that held nothing but strings, or numbers. */
  readonly strings: F
  readonly numbers: F
  readonly date: F
  readonly array: (item: F) => F
  readonly record: (parts: Part<F>[], otherwise: F) => F
  readonly guarded: (fits: Guard, then: F, otherwise: F) => F
  /** Is put around the whole of a learnt shape. */
  readonly around?: (learnt: F) => F
}

/** A shape that turns up late is learnt too, but only once. */
const ROUNDS = 2

export const byKey = (key: string | number): FieldData => ({
  ...bare(value => (value as Props)[key]),
  key,
})

const hasLevels = (seen: Seen): boolean => seen.items !== undefined || seen.layouts.length > 0

function compileShapes<F extends Operation>(learner: Learner<F>, seen: Seen, rounds: number): F {
  const { general, guarded } = learner
  if (seen.types.size === 1 && seen.types.has('string')) return learner.strings
  if (seen.types.size === 1 && seen.types.has('number')) return learner.numbers
  // A place that was never read, or was always null, may still show its shape later.
  const isKnown = [...seen.types].some(type => type !== 'null' && type !== 'undefined')
  if (isKnown && !seen.date && !hasLevels(seen)) return general
  // The chain of guards is built from its last resort outwards. That is to learn once more.
  let run = learning(learner, rounds - 1)
  for (const { keys, values } of [...seen.layouts].reverse()) {
    const parts = values.map((value, i) => ({
      field: byKey(keys[i]!),
      run: compileShapes(learner, value, rounds),
      primitive: value.primitive,
    }))
    run = guarded(compileIsRecordWith(keys), learner.record(parts, general), run)
  }
  if (seen.items)
    run = guarded(Array.isArray, learner.array(compileShapes(learner, seen.items, rounds)), run)
  return seen.date ? guarded(compileIsDate(), learner.date, run) : run
}

function compileLearnt<F extends Operation>(learner: Learner<F>, seen: Seen, rounds = ROUNDS): F {
  if (seen.unruly) return learner.general
  const learnt = compileShapes(learner, seen, rounds)
  return hasLevels(seen) && learner.around ? learner.around(learnt) : learnt
}

export const partFor = <F extends Operation>(
  learner: Learner<F>,
  field: FieldData,
  seen: Seen,
): Part<F> =>
  field.using
    ? { field, run: learner.ofField(field) }
    : { field, run: compileLearnt(learner, seen), primitive: seen.primitive }

/** The general operation, until it proves hot and has learnt what it is given. */
export function learning<F extends Operation>(learner: Learner<F>, rounds = ROUNDS): F {
  const { general } = learner
  if (rounds === 0) return general
  return tiered(general, () => {
    const seen = new Seen()
    return {
      watching: observing(seen, general),
      compile: () => compileLearnt(learner, seen, rounds),
    }
  })
}

export const observing = <F extends Operation>(seen: Pick<Seen, 'observe'>, run: F): F =>
  ((a, b, pending) => {
    seen.observe(a)
    return run(a, b, pending)
  }) as F
