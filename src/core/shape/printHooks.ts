/**
 * The code for secrets and for field names is large, and only printing a field list needs it. A
 * program that prints no field list has no secret to hide. So combinators and errors reach that
 * code through these hooks, which print/list.ts registers, and a bundle of only `eqBy` or `arrayOf`
 * leaves it out.
 */
import type { Get } from '../field/data.js'
import { sharedAs } from '../internal/shared.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import type { Redacted } from './Redacted.js'
import type { Combined } from './Shape.js'

export interface PrintHooks {
  /** Returns the printer for any instance, even one that is foreign or has no `show`. */
  readonly showOf: (instance: Instance | undefined) => Printer
  /** This is `redactParts`. Other builds of eqby call it by this name. */
  readonly partsInView: (shape: Combined, values: readonly unknown[]) => Redacted | undefined
  readonly pathOf: (get: Get) => string | undefined
}

/** `care` holds the hooks, once they are registered. Other builds of eqby read it by this name. */
export const printHooks = /* @__PURE__ */ sharedAs<{ care?: PrintHooks }>('care', {})

export function registerPrintHooks(hooks: PrintHooks): void {
  // A bundler can be configured to drop a property assignment as pure, but it keeps this call.
  Object.assign(printHooks, { care: hooks })
}
