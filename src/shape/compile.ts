import type { Comparer, Equality, Hashing } from '../typeclass/instances.js'
import { shared } from '../typeclass/shared.js'

/** The values that a template uses, by name. */
export type Scope = Readonly<Record<string, unknown>>

export const FINAL_FORM = /* @__PURE__ */ Symbol('final form')

/** An operation that warms up. Once it has, a template calls its final form, and saves a step. */
export interface Tiered {
  [FINAL_FORM]?: () => unknown
}

const direct = (value: unknown): unknown =>
  (typeof value === 'function' && (value as Tiered)[FINAL_FORM]?.()) || value

/** V8 does not optimize very long functions. This many names is about 200 fields. */
const MOST_NAMES = 400

/**
 * Makes a function from a template, and throws where that is forbidden. The body must be fixed text
 * and numbers alone. All that comes from a user goes into `scope`.
 */
export function compile<F>(parameters: string, scope: Scope, body: string): F {
  const names = Object.keys(scope)
  if (names.length > MOST_NAMES) throw new RangeError('Too many names to compile.')
  // V8 shares type feedback between equal sources, so the serial number makes each one unique.
  const source = `'use strict'; return function eqby${++shared.serial}(${parameters}) {${body}}`
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const factory = new Function(...names, source) as (...values: unknown[]) => F
  return factory(...Object.values(scope).map(direct))
}

export const compileEquals = (scope: Scope, body: string): Equality =>
  compile('a, b, pending', scope, body)
export const compileHash = (scope: Scope, body: string): Hashing => compile('a', scope, body)
export const compileCompare = (scope: Scope, body: string): Comparer => compile('a, b', scope, body)

/** A scope that has `get0`, `get1` and so on, for the name `get`. */
export const numbered = (name: string, values: readonly unknown[]): Scope =>
  Object.fromEntries(values.map((value, i) => [name + i, value]))

/** A piece of code for each item. */
export const forEach = <A>(items: readonly A[], code: (item: A, i: number) => string): string =>
  items.map(code).join('')
