/**
 * Turns templates, which are operations written as source text, into functions. This is where eqby
 * calls `new Function`.
 */
import type { Comparer, Equality, Hashing } from '../typeclass/instances.js'
import { isStackOverflow } from '../walk/limit.js'
import { settings } from './settings.js'

/** The values that a template uses, by name. */
export type Scope = Readonly<Record<string, unknown>>

/**
 * V8 does not optimize very long functions. So a scope may have at most this many names, which is
 * enough for about 200 fields.
 */
const MAX_NAMES = 400

/**
 * Makes a function from a template, or throws if that is not possible. The body must contain only
 * fixed text and numbers. Everything that comes from a user must go into `scope`.
 */
export function compile<F>(parameters: string, scope: Scope, body: string): F {
  const names = Object.keys(scope)
  if (!settings.jit || names.length > MAX_NAMES) throw new RangeError('Not compiled.')
  // V8 shares type feedback between equal sources, so the serial number makes each one unique.
  const source = `'use strict'; return function eqby${++settings.serial}(${parameters}) {${body}}`
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    const factory = new Function(...names, source) as (...values: unknown[]) => F
    return factory(...Object.values(scope))
  } catch (error) {
    // A stack overflow affects only this operation. A ban on generated code affects all of them,
    // and trying again would only send more Content Security Policy reports.
    if (!(error instanceof RangeError) && !isStackOverflow(error)) settings.jit = false
    throw error
  }
}

export const compileEquals = (scope: Scope, body: string): Equality =>
  compile('a, b, walk', scope, body)
export const compileHash = (scope: Scope, body: string): Hashing => compile('a, walk', scope, body)
export const compileCompare = (scope: Scope, body: string): Comparer => compile('a, b', scope, body)

/** Makes a scope with numbered names: `get0`, `get1` and so on for the name `get`. */
export const numbered = (name: string, values: readonly unknown[]): Scope =>
  Object.fromEntries(values.map((value, i) => [name + i, value]))

/** Generates a piece of code for each item, and joins the pieces. */
export const forEach = <A>(items: readonly A[], code: (item: A, i: number) => string): string =>
  items.map(code).join('')
