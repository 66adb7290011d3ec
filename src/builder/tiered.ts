import type { FieldData } from '../field/data.js'
import { shared } from '../typeclass/shared.js'
import type { Operation } from './compile.js'
import { type Hint, watched } from './hint.js'
import type { Spec } from './spec.js'

export type Hints = ReadonlyMap<FieldData, Hint>

/**
 * Runs the plain form of an operation until it proves hot, watches a few more calls, and then runs
 * the compiled form. The two give the same results.
 */
export function tiered<R>(
  spec: Spec,
  plain: (spec: Spec) => Operation<R>,
  compiled: (spec: Spec, hints: Hints) => Operation<R> | undefined,
): Operation<R> {
  let current = plain(spec)
  if (!shared.jit) return current
  let calls = 0
  let hints: Map<FieldData, Hint> | undefined
  function warmUp(a: unknown, b: unknown): R {
    if (++calls > shared.hot + shared.watch) {
      cell.run = current = compiled(spec, hints ?? new Map()) ?? plain(spec)
    } else if (calls > shared.hot && !hints) {
      current = plain({
        ...spec,
        fields: watched(spec.fields, (hints = new Map<FieldData, Hint>())),
      })
    }
    return current(a, b)
  }
  const cell = new Cell<R>()
  // Two calls, not one with `??`, which V8 would inline less well.
  return (a, b) => (cell.run ? cell.run(a, b) : warmUp(a, b))
}

/** V8 inlines through a property that is written only once, so `run` does not exist until then. */
class Cell<R> {
  declare run?: Operation<R>
}
