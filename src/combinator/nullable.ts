import { compiledFor, tiered } from '../compile/tiered.js'
import {
  compileEqualsOrNull,
  compileHashOrNull,
  equalsOrNull,
  hashOrNull,
} from '../equality/nullable.js'
import { compareOrNull, compileCompareOrNull } from '../order/nullable.js'
import type { Shape } from '../shape/Shape.js'
import type { AnyInstance, Having, Instance, ValueOf } from '../typeclass/instances.js'
import { combine, handingOn, operationsOf } from './combine.js'

export interface Nullable extends Shape {
  readonly notNull: Instance
}

/**
 * Extends an instance to `null` and `undefined`, which sort last and are not equal to each other.
 *
 * @example
 * field(u => u.nickname, { using: nullable(ignoreCase) })
 */
/* @__NO_SIDE_EFFECTS__ */
export function nullable<I extends AnyInstance>(
  instance: I,
): Having<keyof I, ValueOf<I> | null | undefined> {
  const { equals, hash, compare, show } = operationsOf('nullable', instance)
  return combine(
    [instance],
    {
      equals: tiered(equalsOrNull(equals), a => compileEqualsOrNull(compiledFor(equals, a))),
      hash: tiered(hashOrNull(hash), a => compileHashOrNull(compiledFor(hash, a))),
      compare: tiered(compareOrNull(compare), a => compileCompareOrNull(compiledFor(compare, a))),
      show: a => (a === null ? 'null' : a === undefined ? 'undefined' : show(a)),
    },
    { ...handingOn(a => [instance as never, a]), nullable: true, notNull: instance } as Nullable,
  )
}
