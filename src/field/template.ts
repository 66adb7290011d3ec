/** What the templates of a field list have in common. */
import type { Scope } from '../shape/compile.js'
import type { FieldData } from './data.js'

/** A field, with the operation to run on its value. */
export interface Part<Operation> {
  readonly field: FieldData
  readonly run: Operation
  /** Whether it is structural, and has been seen to hold primitives only. */
  readonly primitive?: boolean
}

/** `get0`, or `key0`, and `run0` for the first part, and so on. */
export const scopeOf = (parts: readonly Part<unknown>[]): Scope =>
  Object.fromEntries(
    parts.flatMap(({ field, run }, i): [string, unknown][] => [
      field.key === undefined ? [`get${i}`, field.get] : [`key${i}`, field.key],
      [`run${i}`, run],
    ]),
  )

/** Accessors that are made from a key are all one function to V8, so the key is used directly. */
export const readField = ({ field }: Part<unknown>, i: number, value: 'a' | 'b'): string =>
  field.key === undefined ? `get${i}(${value})` : `${value}[key${i}]`
