/**
 * All that code outside `print` may ask about secrets. An output reads each value through `partsInView`,
 * and needs the rest only if it hands out values or has rules of its own.
 */
import type { Column } from '../../field/Column.js'
import { isConcealed } from '../../field/data.js'
import { isObject } from '../../internal/objects.js'
import type { Instance } from '../../typeclass/instances.js'
import { inOneOutput } from '../../walk/printing.js'
import { holdsSecret, markDeclared, markSecrets } from './protect.js'
import { marksOn } from './state.js'
import { reachesSecret } from './rules.js'
import { conceals, mayConceal, shapeFor } from './search.js'

export { type InRow, rowByRow } from './state.js'
export { columnsInView, partsInView } from './redact.js'

/** Whether any value can have a secret or masked field under an instance. */
export const mayHaveSecrets = (instance: Instance): boolean => mayConceal(shapeFor(instance))

/** Whether an instance has a secret or masked field for this value. */
export const hidesPartOf = (instance: Instance, value: unknown): boolean =>
  conceals(shapeFor(instance), value)

/** Whether there is a secret anywhere inside a value, be it declared by `using` or by anything else. */
export const hasSecrets = (value: unknown, using?: Instance): boolean =>
  (using !== undefined && hidesPartOf(using, value)) ||
  (isObject(value) && inOneOutput(() => holdsSecret(value)!))

/** Keeps the secrets that a value has under an instance, for the rest of this row or text. */
export const keepSecrets = (instance: Instance, value: unknown): void =>
  markSecrets(shapeFor(instance), value)

/** Keeps those that an object declares itself, and tells whether it holds any secret directly. */
export function keepOwnSecrets(value: unknown): boolean {
  if (isObject(value)) markDeclared(value)
  return marksOn(value) !== undefined
}

/** For a column that nobody asked to see: whether it so much as reads a secret, or may. */
export function touchesSecret(column: Column, value: unknown): boolean {
  if (!isObject(value)) return false
  return isConcealed(column) ? marksOn(value)?.unknown === true : reachesSecret(column.get, value)
}
