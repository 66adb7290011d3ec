import type { Show } from 'fp-ts/lib/Show.js'
import type { Arguments } from '../../core/field/FieldList.js'
import type { Hint, ShowField } from '../../core/field/types.js'
import { showOfList } from '../../core/print/list.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Untyped } from '../../core/typeclass/instances.js'
import { parseBuilderArguments } from './instanceArguments.js'

/**
 * An fp-ts `Show` that prints the listed fields under their names.
 *
 * @example
 * import { showBy } from 'eqby'
 *
 * const showUser = showBy<{ name: string }>({ name: 'User' }, user => user.name)
 * showUser.show({ name: 'Ada' }) // => 'User(name = Ada)'
 */
/* @__NO_SIDE_EFFECTS__ */
export function showBy<A = Untyped, _Result = never>(
  ...fields: Arguments<ShowField<A, Hint> | Show<A>>
): Show<A> {
  const list = parseBuilderArguments('showBy', fields, ['show'])
  return withShape({ show: showOfList(list) }, list)
}
