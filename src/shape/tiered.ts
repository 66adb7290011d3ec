import { shared } from '../typeclass/shared.js'
import { isOverflow } from '../walk/limit.js'
import { FINAL_FORM, type Tiered } from './compile.js'

export type Operation = (a: never, b: never, pending: never) => unknown

/** How an operation that has proved hot goes on. */
export interface Plan<F> {
  /** The plain form, but taking note of the values for `compile`. */
  readonly watching?: F
  readonly compile: () => F
}

/** Shaped for the JIT: V8 inlines through a property that is written only once. */
class Compiled<F> {
  declare run?: F
}

/**
 * Runs the plain form of an operation until it proves hot, watches a few more calls, and from then
 * on runs the compiled form. All three give the same results.
 */
export function tiered<F extends Operation>(plain: F, planWhenHot: () => Plan<F>): F {
  if (!shared.jit) return plain
  const compiled = new Compiled<F>()
  let plan: Plan<F> | undefined
  let calls = 0

  const planned = (): Plan<F> => (plan ??= planWhenHot())
  const ripe = (): boolean => calls >= shared.hot + shared.watch
  const finalForm = (): F => (compiled.run ??= tryToCompile(planned()) ?? plain)

  function warmUp(): F {
    if (ripe()) return finalForm()
    return ++calls > shared.hot ? (planned().watching ?? plain) : plain
  }

  // Two calls, since V8 would inline one with `??` less well. The default keeps `length` at 2.
  const operation: Operation & Tiered = (a, b, pending = undefined as never) =>
    compiled.run ? compiled.run(a, b, pending) : warmUp()(a, b, pending)
  operation[FINAL_FORM] = () => (calls > 0 && ripe() ? finalForm() : undefined)
  return operation as F
}

function tryToCompile<F>(plan: Plan<F>): F | undefined {
  try {
    return shared.jit ? plan.compile() : undefined
  } catch (error) {
    // A full stack or a huge list concerns this operation alone. A ban concerns all, and asking
    // again would only file more Content Security Policy reports.
    if (!(error instanceof RangeError) && !isOverflow(error)) shared.jit = false
    return undefined
  }
}
