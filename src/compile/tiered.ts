/**
 * An operation has two tiers. It runs its plain form until it proves hot, and is then compiled for
 * the value in hand, its sample. Both forms give the same results for every value.
 */
import { shared } from '../typeclass/shared.js'

/** Equality, hash or order. */
export type Operation = (a: never, b: never, c: never) => unknown

class Tiers<F extends Operation> {
  /** Shaped for the JIT: V8 takes a property that is added and never changed for a constant. */
  declare final?: F
  private calls = 0
  private isCompiling = false

  constructor(
    private readonly plain: F,
    private readonly compile: (sample: unknown) => F,
  ) {}

  /** Counts a call, and gives the form to run it on. */
  warmUp(sample: unknown): F {
    return (++this.calls > shared.hot && this.compileFor(sample)) || this.plain
  }

  /** Nothing is learnt from `null`. An accessor that is sampled may call this very operation. */
  compileFor(sample: unknown): F | undefined {
    if (this.final || sample == null || this.isCompiling) return this.final
    this.isCompiling = true
    try {
      return (this.final = this.compile(sample))
    } catch {
      // There is a ban on code, or the sample throws. The plain form will meet that, if it must.
      return (this.final = this.plain)
    }
  }
}

const TIERS = /* @__PURE__ */ Symbol('tiers')

export function tiered<F extends Operation>(plain: F, compile: (sample: unknown) => F): F {
  if (!shared.jit) return plain
  const tiers = new Tiers(plain, compile)
  // The default keeps `length` at 2.
  const operation: Operation & { [TIERS]?: unknown } = (a, b, c = undefined as never) =>
    (tiers.final ?? tiers.warmUp(a))(a, b, c)
  operation[TIERS] = tiers
  return operation as F
}

/** For a template to call: the compiled form of an operation on a part, or else the operation itself. */
export const compiledFor = <F extends Operation>(operation: F, sample: unknown): F =>
  (operation as { [TIERS]?: Tiers<F> })[TIERS]?.compileFor(sample) ?? operation
