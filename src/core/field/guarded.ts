/**
 * Code that is specialized for one layout runs behind a guard, which is a quick test for that
 * layout. A value that fails the guard is passed to a fallback operation, which specializes for
 * another layout once it is hot too. So specializing never changes a result.
 */
import { type Operation, tiered } from '../compile/tiered.js'
import { compileTree } from '../compile/tree.js'
import type { Guard } from '../kind/guards.js'
import type { Equality } from '../typeclass/instances.js'
import { isDeepInside } from '../walk/context.js'
import { needsWalk } from '../walk/direct.js'

/**
 * The two ways in which specialized code can fall back to the plain form after its guard has
 * passed. `'counted'` code first calls `needsWalk`, which counts a step, and is skipped if that
 * returns true. `'attempt'` code always runs, and returns `undefined` to fall back.
 */
type Mode = 'counted' | 'attempt'

/** Returns the code for values like `sample`. It calls `guarded` to put that code behind a guard. */
type Specialize<F> = (sample: unknown, guarded: (fits: Guard, run: F, mode?: Mode) => F) => F

/** Each layout is one more guard to try. A tagged union seldom has more cases than this. */
const MOST_LAYOUTS = 5

/**
 * An operation that runs `plain` until it is hot, and then the code that `specialize` returns for
 * the current value.
 */
export function specializing<F extends Operation>(
  arity: 1 | 2,
  plain: F,
  specialize: Specialize<F>,
  layoutsLeft = MOST_LAYOUTS,
): F {
  if (layoutsLeft === 0) return plain

  // `compileTree` is meant for equality, but this template only forwards its arguments and its
  // result, so it works for hash and order too. Deep inside a value, a failed guard goes straight
  // to the plain form, because each further guard would take a stack frame.
  function guarded(fits: Guard, run: F, mode?: Mode): F {
    const next = specializing(arity, plain, specialize, layoutsLeft - 1)
    const byPlain = 'plain(a, b, walk)'
    const forMode = mode === 'attempt' ? { run } : mode && { needsWalk }
    return compileTree(
      { fits, plain, isDeepInside, next, ...forMode },
      site => `
      if (!fits(a)) ${site.answer(`isDeepInside() ? ${byPlain} : next(a, b, walk)`)}
      ${arity === 2 ? `if (!fits(b)) ${site.answer(byPlain)}` : ''}
      ${mode === 'counted' ? `if (needsWalk()) ${site.answer(byPlain)}` : ''}
      ${mode === 'attempt' ? site.answer(`run(a, b, walk) ?? ${byPlain}`) : site.answerBy(run as Operation as Equality, 'a', 'b')}`,
    ) as Operation as F
  }

  // Layouts after the first compile after fewer calls, because the call site is known to be hot.
  const thresholdFactor = layoutsLeft < MOST_LAYOUTS ? 1 / 16 : 1
  return tiered(plain, sample => specialize(sample, guarded), thresholdFactor)
}
