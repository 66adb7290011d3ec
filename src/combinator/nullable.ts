import {
  compareOrNull,
  compileCompareOrNull,
  compileEqualsOrNull,
  compileHashOrNull,
  equalsOrNull,
  hashOrNull,
} from '../shape/nullable.js'
import type { Shape } from '../shape/Shape.js'
import type { AnyInstance, Having, Instance, ValueOf } from '../typeclass/instances.js'
import { combine, compiledWhenHot, handingOn, operationsOf } from './combine.js'

export interface Nullable extends Shape {
  readonly notNull: Instance
}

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
  return combine(
    [instance],
    {
      equals: compiledWhenHot(equalsOrNull(equals), () => compileEqualsOrNull(equals)),
      hash: compiledWhenHot(hashOrNull(hash), () => compileHashOrNull(hash)),
      compare: compiledWhenHot(compareOrNull(compare), () => compileCompareOrNull(compare)),
      show: a => (a === null ? 'null' : a === undefined ? 'undefined' : show(a)),
    },
    { ...handingOn(a => [instance as never, a]), nullable: true, notNull: instance } as Nullable,
  )
}
