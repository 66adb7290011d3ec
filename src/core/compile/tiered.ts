/**
 * An operation has two tiers. It runs as an ordinary function (its plain form) until it has been
 * called often enough to be hot, and is then compiled, using the current argument as a sample. Both
 * forms return the same results for every value.
 */
import { isDeepInside } from '../walk/context.js'
import { settings } from './settings.js'

/**
 * Equality, hash or order. The third parameter is for equality, which takes two values and the
 * walk.
 */
export type Operation = (a: never, b: never, c: never) => unknown

/** A number of calls that is low enough that V8 has not yet optimized the callers. */
const EARLY_CALLS = 100

class Tiers<F extends Operation> {
  /**
   * The form to use from now on. Shaped for the JIT: V8 treats a property that is added once and
   * never changed as a constant.
   */
  declare final?: F
  private calls = 0
  private isTried = false

  constructor(
    private readonly plain: F,
    private readonly compile: (sample: unknown) => F,
    private readonly thresholdFactor: number,
  ) {}

  /**
   * Counts a call and returns the form to run. Leaving the call to the caller saves a stack frame.
   */
  formFor(sample: unknown): F {
    // Shaped for the JIT: give this object its own hidden class, which changes when `final` is
    // added. V8 then reoptimizes the callers, which would otherwise keep the slow call forever.
    if (this.calls === EARLY_CALLS)
      Object.setPrototypeOf(this, Object.create(Tiers.prototype) as object)
    // The compiled form takes less stack, so it is needed sooner for a deep value.
    const isHot =
      ++this.calls > settings.hot * this.thresholdFactor ||
      (this.calls > EARLY_CALLS && isDeepInside())
    return (isHot && this.compileFor(sample)) || this.plain
  }

  /**
   * Compiles at most once, and waits for a sample that is not nullish. `isTried` is set first,
   * because an accessor that runs on the sample may call this same operation.
   */
  compileFor(sample: unknown): F | undefined {
    if (sample == null || this.isTried) return this.final
    this.isTried = true
    return (this.final = this.tryToCompile(sample))
  }

  private tryToCompile(sample: unknown): F {
    try {
      return this.compile(sample)
    } catch {
      // Generated code is banned, or reading the sample threw. If the caller needs to see that
      // error, the plain form will throw it again.
      return this.plain
    }
  }
}

const TIERS = /* @__PURE__ */ Symbol('tiers')

/**
 * Wraps `plain` so that it is compiled once hot. That happens after `settings.hot` times
 * `thresholdFactor` calls.
 */
export function tiered<F extends Operation>(
  plain: F,
  compile: (sample: unknown) => F,
  thresholdFactor = 1,
): F {
  if (!settings.jit) return plain
  const tiers = new Tiers(plain, compile, thresholdFactor)
  // The default value keeps the function's `length` at 2.
  const operation: Operation & { [TIERS]?: unknown } = (a, b, c = undefined as never) => {
    const { final } = tiers
    return final ? final(a, b, c) : tiers.formFor(a)(a, b, c)
  }
  operation[TIERS] = tiers
  return operation as F
}

/**
 * Returns the compiled form of an operation if there is one, and otherwise the operation itself.
 * Pass a `sample` to compile it now.
 */
export const compiledFor = <F extends Operation>(operation: F, sample?: unknown): F =>
  (operation as { [TIERS]?: Tiers<F> })[TIERS]?.compileFor(sample) ?? operation
