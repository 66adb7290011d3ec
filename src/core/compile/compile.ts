import type { Comparer, Equality, Hashing } from '../typeclass/instances.js'
import { isOverflow } from '../walk/limit.js'
import { settings } from './settings.js'

/** The values that a template uses, by name. */
export type Scope = Readonly<Record<string, unknown>>

/** V8 does not optimize very long functions. This many names is about 200 fields. */
const MOST_NAMES = 400

/**
 * Makes a function from a template, and throws if that cannot be done. The body must be fixed text
 * and numbers alone. All that comes from a user goes into `scope`.
 */
export function compile<F>(parameters: string, scope: Scope, body: string): F {
  const names = Object.keys(scope)
  if (!settings.jit || names.length > MOST_NAMES) throw new RangeError('Not compiled.')
  // V8 shares type feedback between equal sources, so the serial number makes each one unique.
  const source = `'use strict'; return function eqby${++settings.serial}(${parameters}) {${body}}`
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    const factory = new Function(...names, source) as (...values: unknown[]) => F
    return factory(...Object.values(scope))
  } catch (error) {
    // A full stack concerns this operation alone. A ban concerns all, and asking again would only
    // file more Content Security Policy reports.
    if (!(error instanceof RangeError) && !isOverflow(error)) settings.jit = false
    throw error
  }
}

export const compileEquals = (scope: Scope, body: string): Equality =>
  compile('a, b, walk', scope, body)
export const compileHash = (scope: Scope, body: string): Hashing => compile('a, walk', scope, body)
export const compileCompare = (scope: Scope, body: string): Comparer => compile('a, b', scope, body)

/** A scope that has `get0`, `get1` and so on, for the name `get`. */
export const numbered = (name: string, values: readonly unknown[]): Scope =>
  Object.fromEntries(values.map((value, i) => [name + i, value]))

/** A piece of code for each item. */
export const forEach = <A>(items: readonly A[], code: (item: A, i: number) => string): string =>
  items.map(code).join('')
