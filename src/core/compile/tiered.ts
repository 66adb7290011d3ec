/**
 * An operation has two tiers. It runs its plain form until it proves hot, and is then compiled for
 * the value in hand, its sample. Both forms give the same results for every value.
 */
import { isDeepInside } from '../walk/context.js'
import { settings } from './settings.js'

/** Equality, hash or order. */
export type Operation = (a: never, b: never, c: never) => unknown

/** V8 has not optimized a caller yet after this many calls. */
const EARLY = 100

class Tiers<F extends Operation> {
  /** Shaped for the JIT: V8 takes a property that is added, and never changed, for a constant. */
  declare final?: F
  private calls = 0
  private isTried = false

  constructor(
    private readonly plain: F,
    private readonly compile: (sample: unknown) => F,
    private readonly share: number,
  ) {}

  /** Counts a call, and gives the form to run it on. It returns first, which saves a stack frame. */
  formFor(sample: unknown): F {
    // Shaped for the JIT: to add `final` then changes a hidden class that is this object's alone. That
    // makes V8 optimize the callers anew, where they would else keep a slow call for good.
    if (this.calls === EARLY) Object.setPrototypeOf(this, Object.create(Tiers.prototype) as object)
    // The compiled form takes less stack, so it is needed sooner for a deep value.
    const isHot = ++this.calls > settings.hot * this.share || (this.calls > EARLY && isDeepInside())
    return (isHot && this.compileFor(sample)) || this.plain
  }

  /** Nothing is learnt from `null`. An accessor that is sampled may call this very operation. */
  compileFor(sample: unknown): F | undefined {
    if (sample == null || this.isTried) return this.final
    this.isTried = true
    return (this.final = this.tryToCompile(sample))
  }

  private tryToCompile(sample: unknown): F {
    try {
      return this.compile(sample)
    } catch {
      // There is a ban on code, or the sample throws. The plain form will meet that, if it must.
      return this.plain
    }
  }
}

const TIERS = /* @__PURE__ */ Symbol('tiers')

/** `share` is the part of the usual number of calls that makes it hot. */
export function tiered<F extends Operation>(
  plain: F,
  compile: (sample: unknown) => F,
  share = 1,
): F {
  if (!settings.jit) return plain
  const tiers = new Tiers(plain, compile, share)
  // The default keeps `length` at 2.
  const operation: Operation & { [TIERS]?: unknown } = (a, b, c = undefined as never) => {
    const { final } = tiers
    return final ? final(a, b, c) : tiers.formFor(a)(a, b, c)
  }
  operation[TIERS] = tiers
  return operation as F
}

/** The compiled form of an operation, or else the operation itself. With a `sample`, it is compiled now. */
export const compiledFor = <F extends Operation>(operation: F, sample?: unknown): F =>
  (operation as { [TIERS]?: Tiers<F> })[TIERS]?.compileFor(sample) ?? operation
