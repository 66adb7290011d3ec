import type { Props } from '../internal/objects.js'
import { type Can, natural, type Ordering, sign } from '../typeclass/instances.js'
import { countSteps } from '../walk/context.js'

/** Orders records entry by entry, with the keys sorted. */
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
