import { shared } from '../typeclass/shared.js'

export type Operation<R> = (a: unknown, b?: unknown) => R

/**
 * A function body over `a` and `b`, and the values that it refers to by name. The body is made of
 * fixed text and numbers alone: all that comes from a user goes into `scope`.
 */
export interface Template {
  readonly body: string
  readonly scope: Readonly<Record<string, unknown>>
}

/** V8 does not optimize a function much longer than this many fields make. */
const MOST_NAMES = 400

function compile<R>({ body, scope }: Template): Operation<R> | undefined {
  const names = Object.keys(scope)
  if (names.length > MOST_NAMES) return undefined
  // V8 shares type feedback between equal sources, so the serial number makes each one unique.
  const source = `'use strict';return function eqby${++shared.serial}(a,b){${body}}`
  let factory
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    factory = new Function(...names, source) as (...values: unknown[]) => Operation<R>
  } catch (error) {
    // A full stack passes. A ban does not, and asking again would only file more CSP reports.
    if (!(error instanceof RangeError)) shared.jit = false
    return undefined
  }
  return factory(...Object.values(scope))
}

/**
 * Runs the plain form of an operation until it proves hot, then shadows `run` with the compiled
 * form. A property that is written only once is one that V8 can inline through.
 */
class Tiers<R> {
  private calls = 0

  constructor(
    private readonly plain: Operation<R>,
    private readonly template: () => Template,
  ) {}

  run(a: unknown, b?: unknown): R {
    if (this.calls++ < shared.hot) return this.plain(a, b)
    this.run = (shared.jit && compile<R>(this.template())) || this.plain
    return this.run(a, b)
  }
}

export function tiered<R>(plain: Operation<R>, template: () => Template): Operation<R> {
  if (!shared.jit) return plain
  const tiers = new Tiers(plain, template)
  return (a, b) => tiers.run(a, b)
}
