/** What the templates of a field list have in common. */
import type { Scope } from '../compile/compile.js'
import { type FieldData, keyReadBy } from './data.js'

/** A field, with the operation to run on its value. */
export interface Slot<Operation> {
  readonly field: FieldData
  readonly run: Operation
  /** Whether it is structural, and held a primitive when it was compiled. */
  readonly primitive?: boolean
}

const keyOf = (field: FieldData): unknown => field.key ?? keyReadBy(field.get)

/** `get0`, or `key0`, and `run0` for the first slot, and so on. */
export const scopeOf = (slots: readonly Slot<unknown>[]): Scope =>
  Object.fromEntries(
    slots.flatMap(({ field, run }, i): [string, unknown][] => [
      keyOf(field) === undefined ? [`get${i}`, field.get] : [`key${i}`, keyOf(field)],
      [`run${i}`, run],
    ]),
  )

/** Accessors that are made from a key are all one function to V8, so the key is used directly. */
export const readField = ({ field }: Slot<unknown>, i: number, value: 'a' | 'b'): string =>
  keyOf(field) === undefined ? `get${i}(${value})` : `${value}[key${i}]`
