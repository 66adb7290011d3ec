import { type Accessor, toField, withOptions } from '../../core/field/data.js'
import type { Field, Orderable } from '../../core/field/types.js'
import type { Ability, Untyped } from '../../core/typeclass/instances.js'

// It is not shared with `field`, as a user's declarations could not name it then.
type Unordered<B> = [B] extends [Orderable] ? never : 'compare'

/**
 * Sorts a field in descending order. `null` and `undefined` stay last.
 *
 * @example
 * ordBy<Employee>(desc(e => e.salary), e => e.last).compare(alan, ada) // => -1
 */
// One signature, or `map(desc)` could not infer. `Orderable` admits a union of accessors.
export function desc<A = Untyped, B = never, Lacks extends Ability = never>(
  field: Accessor<A, B> | Accessor<A, Orderable> | Field<A, Lacks>,
): Field<A, NoInfer<Lacks | Unordered<B>>>
/* @__NO_SIDE_EFFECTS__ */
export function desc(field: unknown): Field<unknown> {
  return withOptions(toField('desc', field, 1), { desc: true })
}
