/**
 * Code that is specialized for one layout runs behind a guard. A value that fails the guard goes on to
 * a further operation, which specializes in its turn once it is hot. So specializing changes no result.
 */
import { type Operation, tiered } from '../compile/tiered.js'
import { compileTree } from '../compile/tree.js'
import type { Guard } from '../kind/guards.js'
import type { Equality } from '../typeclass/instances.js'
import { isDeepInside } from '../walk/context.js'
import { needsWalk } from '../walk/direct.js'

/**
 * How code may still leave a value to the plain form after the guard has passed. `'counted'` code is
 * skipped if `needsWalk` returns true. An `'attempt'` runs, and returns `undefined` to decline.
 */
type Mode = 'counted' | 'attempt'

/** Returns the code for values like `sample`. It calls `guarded` to put that code behind a guard. */
type Specialize<F> = (sample: unknown, guarded: (fits: Guard, run: F, mode?: Mode) => F) => F

/** Each layout is one more guard to try. A tagged union seldom has more cases than this. */
const MOST_LAYOUTS = 5

/** An operation that runs `plain` until it is hot, and then the code that `specialize` returns for the current value. */
export function specializing<F extends Operation>(
  arity: 1 | 2,
  plain: F,
  specialize: Specialize<F>,
  layoutsLeft = MOST_LAYOUTS,
): F {
  if (layoutsLeft === 0) return plain

  // This is a template of equality, but it only passes its arguments and its result on, so it serves
  // hash and order too. A deep value skips the further guards, since each takes a stack frame.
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

  // A further layout needs fewer calls, because its call site has already proved hot.
  const shareOfCalls = layoutsLeft < MOST_LAYOUTS ? 1 / 16 : 1
  return tiered(plain, sample => specialize(sample, guarded), shareOfCalls)
}
