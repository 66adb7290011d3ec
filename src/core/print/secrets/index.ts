/**
 * All that code outside `print` may ask about secrets. An output reads each value through `redactParts`,
 * and needs the rest only if it hands out values or has rules of its own.
 */
import type { Column } from '../../field/Column.js'
import { isSecretOrMasked } from '../../field/data.js'
import { isObject } from '../../internal/objects.js'
import type { Instance } from '../../typeclass/instances.js'
import { inOneOutput } from '../../walk/printing.js'
import { holdsSecret, markDeclared, markSecrets } from './protect.js'
import { marksOn } from './state.js'
import { reachesSecret } from './rules.js'
import { conceals, mayConceal, shapeFor } from './search.js'

export { type InRow, rowByRow } from './state.js'
export { redactColumns, redactParts } from './redact.js'

/** Whether an instance has a secret or masked field: for the given value, or else for any value at all. */
export const declaresSecrets = (using: Instance, ...value: [] | [unknown]): boolean =>
  value.length === 0 ? mayConceal(shapeFor(using)) : conceals(shapeFor(using), value[0])

/** Whether a value is unsafe to hand out as it is: it holds a secret of `using`, or of any object inside it. */
export const containsSecret = (value: unknown, using?: Instance): boolean =>
  (using !== undefined && declaresSecrets(using, value)) ||
  (isObject(value) && inOneOutput(() => holdsSecret(value)!))

/**
 * Protects the secrets of a value for the rest of the current output: those that `using` declares, or else
 * those that the value declares itself. Returns whether the value now has a protected property of its own.
 */
export function protectSecrets(value: unknown, using?: Instance): boolean {
  if (using) markSecrets(shapeFor(using), value)
  else if (isObject(value)) markDeclared(value)
  return marksOn(value) !== undefined
}

/** For a column that nobody asked to see: whether it so much as reads a secret, or may. */
export function readsSecret(column: Column, value: unknown): boolean {
  if (!isObject(value)) return false
  return isSecretOrMasked(column)
    ? marksOn(value)?.unknown === true
    : reachesSecret(column.get, value)
}
