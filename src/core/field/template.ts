/**
 * Helpers for the templates of a field list. A template is an operation written as source text for
 * `new Function`.
 */
import type { Scope } from '../compile/compile.js'
import { type FieldData, keyReadBy } from './data.js'

/** A field, with the operation to run on its value. */
export interface Slot<Operation> {
  readonly field: FieldData
  readonly run: Operation
  /** Whether the field has no `using`, and held a primitive when the operation was compiled. */
  readonly primitive?: boolean
}

const keyOf = (field: FieldData): unknown => field.key ?? keyReadBy(field.get)

/**
 * Returns the variables that a template can use: `run0` and either `get0` or `key0` for the first
 * slot, and so on.
 */
export const scopeOf = (slots: readonly Slot<unknown>[]): Scope =>
  Object.fromEntries(
    slots.flatMap(({ field, run }, i): [string, unknown][] => [
      keyOf(field) === undefined ? [`get${i}`, field.get] : [`key${i}`, keyOf(field)],
      [`run${i}`, run],
    ]),
  )

/**
 * Returns the code that reads a field. Shaped for the JIT: V8 treats all accessors made from a key
 * as one function, so the code reads the key directly.
 */
export const readField = ({ field }: Slot<unknown>, i: number, value: 'a' | 'b'): string =>
  keyOf(field) === undefined ? `get${i}(${value})` : `${value}[key${i}]`
