import { peek } from '../typeclass/objects.js'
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

/**
 * Runs the plain form of an operation until it proves hot, watches a few more calls, and from then
 * on runs the compiled form. All three give the same results.
 */
class Tiers<F extends Operation> {
  private plan: Plan<F> | undefined
  private calls = 0

  constructor(
    private readonly plain: F,
    private readonly planWhenHot: () => Plan<F>,
  ) {}

  /** Shaped for the JIT: the final form hides this method, and V8 inlines a property that is written once. */
  run(a: never, b: never, pending: never): unknown {
    return (this.finalForm() ?? this.warmingForm())(a, b, pending)
  }

  /** `undefined` until the operation is ripe. */
  finalForm(): F | undefined {
    if (this.calls < shared.hot + shared.watch) return undefined
    if (!Object.hasOwn(this, 'run')) this.run = tryToCompile(this.planned()) ?? this.plain
    return peek(this, 'run') as F
  }

  get isUsed(): boolean {
    return this.calls > 0
  }

  private warmingForm(): F {
    return ++this.calls > shared.hot ? (this.planned().watching ?? this.plain) : this.plain
  }

  private planned(): Plan<F> {
    return (this.plan ??= this.planWhenHot())
  }
}

export function tiered<F extends Operation>(plain: F, planWhenHot: () => Plan<F>): F {
  if (!shared.jit) return plain
  const tiers = new Tiers(plain, planWhenHot)
  // The default keeps `length` at 2.
  const operation: Operation & Tiered = (a, b, pending = undefined as never) =>
    tiers.run(a, b, pending)
  operation[FINAL_FORM] = () => (tiers.isUsed ? tiers.finalForm() : undefined)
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
