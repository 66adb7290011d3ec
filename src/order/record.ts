import type { Slot } from '../field/template.js'
import type { Props } from '../internal/objects.js'
import { type Can, type Comparer, natural, type Ordering, sign } from '../typeclass/instances.js'
import { countSteps } from '../walk/context.js'
import { compileListCompare } from './list.js'

/** Entry by entry, in the order of the keys. */
export function compareRecords(a: Props, b: Props, item: Can<'compare'>): Ordering {
  if (a === b) return 0
  const left = Object.keys(a).sort()
  const right = Object.keys(b).sort()
  countSteps(left.length)
  for (let i = 0; i < left.length && i < right.length; i++) {
    const key = left[i]!
    const order = natural(key, right[i]) || item.compare(a[key], b[key])
    if (order !== 0) return order
  }
  return sign(left.length - right.length)
}

/** With its keys known, a record is a list of fields. */
export const compileRecordCompare = (slots: readonly Slot<Comparer>[]): Comparer =>
  compileListCompare(
    [...slots].sort((x, y) => natural(x.field.key, y.field.key)),
    'allFields',
  )
