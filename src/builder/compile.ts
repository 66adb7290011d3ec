import type { FieldData } from '../field/data.js'
import { shared } from '../typeclass/shared.js'

export type Operation<R> = (a: unknown, b?: unknown) => R

/** V8 does not optimize a function much longer than this many names make. */
const MOST_NAMES = 400

/**
 * Makes a function of `a` and `b`, or nothing where code generation is forbidden. The body must be
 * fixed text and numbers alone. All that comes from a user goes into `scope`, and is used by name.
 */
export function compile<R>(
  body: string,
  scope: Readonly<Record<string, unknown>>,
): Operation<R> | undefined {
  const names = Object.keys(scope)
  if (!shared.jit || names.length > MOST_NAMES) return undefined
  // V8 shares type feedback between equal sources, so the serial number makes each one unique.
  const source = `'use strict';return function eqby${++shared.serial}(a,b){${body}}`
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    const factory = new Function(...names, source) as (...values: unknown[]) => Operation<R>
    return factory(...Object.values(scope))
  } catch (error) {
    // A full stack passes. A ban does not, and asking again would only file more CSP reports.
    if (!(error instanceof RangeError)) shared.jit = false
    return undefined
  }
}

/** The code that reads field `i` of `value`. */
export function read(
  scope: Record<string, unknown>,
  field: FieldData,
  i: number,
  value: 'a' | 'b',
): string {
  // Accessors made from a key are all one function to V8, so the key is used directly.
  scope[`get${i}`] = field.key || field.get
  return field.key ? `${value}[get${i}]` : `get${i}(${value})`
}
