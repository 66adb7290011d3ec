/**
 * What printing asks about secrets. The answers take much code, and a program that cannot declare a
 * secret needs none of it. So `builder/field.ts`, which every declaration imports, hands them in.
 */
import type { Fields } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { sharedAs } from '../internal/shared.js'
import type { Shape } from '../shape/Shape.js'
import type { Printer } from '../typeclass/instances.js'
import { columnsOf } from './columns.js'

export interface Secrecy {
  readonly columnsInView: (list: FieldList, values: readonly unknown[]) => Fields
  readonly keysInView: (record: object, keys: PropertyKey[]) => PropertyKey[]
  readonly conceals: (shape: Shape, value: unknown) => boolean
  readonly markDeclared: (object: object) => void
  readonly mayPrintItself: (value: object, show: Printer) => boolean
  readonly hasOnlyOwnMarks: (object: object) => boolean
  readonly isSafeFor: (print: Printer, value: unknown, show: Printer) => boolean
  readonly censoredText: (print: Printer, value: unknown, show: Printer) => string | undefined
}

/** Until then, these are the answers for a program with no secrets. */
export const secrecy = /* @__PURE__ */ sharedAs<Secrecy>('secrecy', {
  columnsInView: (list, values) => columnsOf(list.fields, values),
  keysInView: (_, keys) => keys,
  conceals: () => false,
  markDeclared() {},
  mayPrintItself: () => true,
  hasOnlyOwnMarks: () => false,
  isSafeFor: () => true,
  censoredText: () => undefined,
})
