import { type Accessor, toField, withOptions } from '../../core/field/data.js'
import type { Field, Orderable } from '../../core/field/types.js'
import type { Ability, Untyped } from '../../core/typeclass/instances.js'

// This repeats a type in field.ts. If it were imported, a user's declaration files could not name
// it.
type Unordered<B> = [B] extends [Orderable] ? never : 'compare'

/**
 * Sorts a field in descending order. `null` and `undefined` stay last.
 *
 * @example
 * import { desc, ordBy } from 'eqby'
 *
 * const byPay = ordBy<{ salary: number }>(desc(e => e.salary))
 * byPay.compare({ salary: 3000 }, { salary: 2000 }) // => -1
 */
// There is only one signature, because `map(desc)` cannot infer types through overloads.
// `Orderable` lets it accept a union of accessors.
export function desc<A = Untyped, B = never, Lacks extends Ability = never>(
  field: Accessor<A, B> | Accessor<A, Orderable> | Field<A, Lacks>,
): Field<A, NoInfer<Lacks | Unordered<B>>>
/* @__NO_SIDE_EFFECTS__ */
export function desc(field: unknown): Field<unknown> {
  return withOptions(toField('desc', field, 1), { desc: true })
}
