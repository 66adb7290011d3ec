/**
 * The interface to secrets for code outside `print`. An output reads the parts of each value
 * through `redactParts`. It needs the four functions below only if it returns the user's values as
 * they are, or has rules of its own.
 *
 * docs/reference/secrets.md has the numbered rules. The files of this folder apply them in order:
 *
 * 1. search.ts follows an instance into a value, to find the lists with secret or masked fields.
 * 2. protect.ts runs the accessors of those fields on a proxy (trace.ts), and records the
 * properties that they read as protected (state.ts). This is rule 1.
 * 3. rules.ts decides what each other field may print, given what it reads. These are rules 2 to 4.
 * 4. redact.ts returns the shape of the value, without the parts that must stay hidden.
 *
 * A printer that eqby did not write, such as a `toString`, cannot be redacted in that way. probe.ts
 * finds the field list behind such a printer, and foreign.ts and toString.ts call it safely.
 */
import type { Column } from '../../field/Column.js'
import { isSecretOrMasked } from '../../field/data.js'
import { isObject } from '../../internal/objects.js'
import type { Instance } from '../../typeclass/instances.js'
import { inOneOutput } from '../../walk/printing.js'
import { hasSecretInside, recordOwnSecrets, recordSecrets } from './protect.js'
import { secretInfoOf } from './state.js'
import { accessorReadsSecret } from './rules.js'
import { shapeHasSecretsFor, shapeMayHaveSecrets, shapeFor } from './search.js'

export { type InRow, rowByRow } from './state.js'
export { redactColumns, redactParts } from './redact.js'
export { canProxy, type Read, trace } from './trace.js'

/**
 * Whether an instance has a secret or masked field, at any depth, that applies to the given value.
 * Without a value, it returns `false` only if no value could have one.
 */
export const declaresSecrets = (using: Instance, ...value: [] | [unknown]): boolean =>
  value.length === 0
    ? shapeMayHaveSecrets(shapeFor(using))
    : shapeHasSecretsFor(shapeFor(using), value[0])

/**
 * Whether a value is unsafe to return to the user as it is, because it holds a secret. The secret
 * may be declared by `using`, by the value itself, or by any object inside it.
 */
export const containsSecret = (value: unknown, using?: Instance): boolean =>
  (using !== undefined && declaresSecrets(using, value)) ||
  (isObject(value) && inOneOutput(() => hasSecretInside(value)!))

/**
 * Protects the secrets of a value for the rest of the current output: those that `using` declares
 * or, without `using`, those that the value declares itself. Returns whether the value is now known
 * to hold a secret or to lead to one.
 */
export function protectSecrets(value: unknown, using?: Instance): boolean {
  if (using) recordSecrets(shapeFor(using), value)
  else if (isObject(value)) recordOwnSecrets(value)
  return secretInfoOf(value) !== undefined
}

/**
 * Whether a column reads a secret of the value, or might. This is stricter than the rules for
 * printing, and is for a column that the user did not ask to see, such as the key of `reconcile`.
 */
export function readsSecret(column: Column, value: unknown): boolean {
  if (!isObject(value)) return false
  return isSecretOrMasked(column)
    ? secretInfoOf(value)?.unknown === true
    : accessorReadsSecret(column.get, value)
}
