/** How a combinator prints the parts of a value. */
import { oneLine } from '../internal/text.js'
import { loaded } from '../shape/care.js'
import { shapeOf } from '../shape/Shape.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import { type PrintStep, walkedShow } from '../walk/printing.js'
import { withhold } from './withheld.js'

export function partShow(instance: Instance): Printer {
  if (shapeOf(instance) && instance.show) return instance.show
  // With no function in between, deeper values fit on the stack.
  if (loaded.care) return loaded.care.showOf(instance)
  const ask: Printer = value => oneLine(String(instance.show!(value)))
  const unguarded = walkedShow(() => ask)
  return value => (loaded.care?.showOf(instance) ?? unguarded)(value)
}

/** Makes the printer of a collection safe on cycles. An array with a secret item is withheld as a whole. */
export const collectionShow = (step: PrintStep): Printer =>
  walkedShow(value => (Array.isArray(value) && loaded.care?.hasProtected(value) ? withhold : step))
