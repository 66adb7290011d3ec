import { compareNulls, equalsOrNull, hashOrNull } from '../field/operations.js'
import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { combine, operationsOf } from './combine.js'

/**
 * Extends an instance to `null` and `undefined`, which sort last and are not equal to each other.
 *
 * @example
 * field(u => u.nickname, { using: nullable(ignoreCase) })
 */
export function nullable<I extends AnyInstance>(
  instance: I,
): Having<keyof I, ValueOf<I> | null | undefined> {
  const { equals, hash, compare, show } = operationsOf('nullable', instance)
  return combine<unknown>(
    [instance],
    {
      equals: equalsOrNull(equals),
      hash: hashOrNull(hash),
      compare: (a, b) => (a == null || b == null ? compareNulls(a, b) : compare(a, b)),
      show: a => (a === null ? 'null' : a === undefined ? 'undefined' : show(a)),
    },
    {
      kind: 'choice',
      nullable: true,
      caseOf: a => a == null,
      resolve: a => (a == null ? undefined : [instance as never, a]),
    },
  )
}
