import type { Ord } from 'fp-ts/lib/Ord.js'
import { ARRAY_OF_ITEMS, can, check, type Check } from '../../core/internal/check.js'
import { unlessRefused } from '../../core/internal/refusal.js'
import { shapeOf } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { Order } from './Order.js'
import { comparing, type Plan, planOf } from './plan.js'

export const ORD: Check = ['an Ord, such as one from ordBy', it => can(it, 'compare')]

/**
 * `pipe` uses the last signature. This type is not exported, so that a user's declaration files can
 * inline it.
 */
type Sorting<A> = {
  <Item extends A = A>(items: readonly A[] & Iterable<never>): Item[]
  <Item extends A>(items: readonly Item[]): Item[]
  (items: readonly A[]): A[]
}

function sortedBy<A>(plan: Plan, values: readonly A[]): A[] {
  const order = new Order(values.length)
  if (values.length > 1)
    plan({ order, values, descending: false, onTie: undefined })(0, values.length)
  const sorted = new Array<A>(values.length)
  for (let i = 0; i < sorted.length; i++) sorted[i] = values[order.items[i]!]!
  return sorted
}

/**
 * Returns a new array, stably sorted by `ord.compare`. With an instance from eqby, it reads each
 * field at most once for each item, and uses a radix sort where it can.
 *
 * @example
 * import { desc, ordBy, sort } from 'eqby'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const alan = { first: 'Alan', last: 'Turing', salary: 3000 }
 * const byPay = ordBy<Employee>(desc(e => e.salary), e => e.last)
 * sort(byPay)([ada, alan]) // => [alan, ada]
 */
export function sort<A>(ord: Ord<NoInfer<A>>): Sorting<A>
/** Outside `pipe`, the type comes from the `Ord`. */
export function sort<A>(ord: Ord<A>): Sorting<A>
export function sort<A>(ord: Ord<A>): Sorting<A> {
  check('sort', 'the first argument', ord, ORD)
  const instance = ord as Instance
  const byComparing = comparing(
    shapeOf(instance) ? instance.compare! : (a, b) => instance.compare!(a, b),
  )
  const plan = shapeOf(instance) ? planOf(instance) : byComparing
  return <Item>(items: readonly Item[]): Item[] => {
    check('sort', 'the items', items, ARRAY_OF_ITEMS)
    // If a value has no order, sort again with the instance's own `compare`, because its error
    // names the field.
    return unlessRefused(() => sortedBy(plan, items)) ?? sortedBy(byComparing, items)
  }
}
