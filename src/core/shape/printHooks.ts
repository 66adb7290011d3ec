/**
 * The code for secrets and for names is large, and comes with printing. A program that prints no field
 * list can have no secret to keep. So combinators and errors reach that code through here, and a bundle
 * of `eqBy` or `arrayOf` does without it.
 */
import type { Get } from '../field/data.js'
import { sharedAs } from '../internal/shared.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import type { Redacted } from './Redacted.js'
import type { Combined } from './Shape.js'

export interface PrintHooks {
  /** The printer for an instance that is foreign, or has no `show`. */
  readonly showOf: (instance: Instance | undefined) => Printer
  readonly partsInView: (shape: Combined, values: readonly unknown[]) => Redacted | undefined
  readonly pathOf: (get: Get) => string | undefined
}

export const registered = /* @__PURE__ */ sharedAs<{ care?: PrintHooks }>('care', {})

export function registerPrintHooks(care: PrintHooks): void {
  // A bundler can be told that an assignment has no effect. It keeps a call.
  Object.assign(registered, { care })
}
