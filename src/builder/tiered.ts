import type { FieldData } from '../field/data.js'
import { shared } from '../typeclass/shared.js'
import type { Operation } from './compile.js'
import { type Hint, watched } from './hint.js'
import type { Spec } from './spec.js'

export type Hints = ReadonlyMap<FieldData, Hint>

/** The two ways to run an operation over a field list. They give the same results. */
export interface Forms<R> {
  readonly plain: (spec: Spec) => Operation<R>
  readonly compiled: (spec: Spec, hints: Hints) => Operation<R> | undefined
  /** Whether the compiled form has a use for hints. */
  readonly watches: boolean
}

/**
 * Runs the plain form until it proves hot, watches a few more calls, and then shadows `run` with
 * the compiled form. A property that is written only once is one that V8 can inline through.
 */
class Tiers<R> {
  private calls = 0
  private hints: Map<FieldData, Hint> | undefined = undefined
  private current: Operation<R>

  constructor(
    private readonly spec: Spec,
    private readonly forms: Forms<R>,
  ) {
    this.current = forms.plain(spec)
  }

  run(a: unknown, b?: unknown): R {
    if (this.calls++ >= shared.hot) this.advance()
    return this.current(a, b)
  }

  private advance(): void {
    const { spec, forms } = this
    if (forms.watches && this.calls <= shared.hot + shared.watch) {
      if (this.hints) return
      this.hints = new Map()
      this.current = forms.plain({ ...spec, fields: watched(spec.fields, this.hints) })
    } else {
      this.run = this.current = forms.compiled(spec, this.hints ?? new Map()) ?? forms.plain(spec)
    }
  }
}

export function tiered<R>(spec: Spec, forms: Forms<R>): Operation<R> {
  if (!shared.jit) return forms.plain(spec)
  const tiers = new Tiers(spec, forms)
  return (a, b) => tiers.run(a, b)
}
