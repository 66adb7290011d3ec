import type { Eq } from 'fp-ts/lib/Eq.js'
import { fieldListIn } from '../builder/fieldsOf.js'
import { combine, operationsOf } from '../combinator/combine.js'
import { can, check } from '../../core/internal/check.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Having, Instance, Untyped, ValueOf } from '../../core/typeclass/instances.js'
import { compareBases, mayEqual } from './classCheck.js'

/**
 * Adds the class rule of `isEqual` to an instance: objects of different classes are unequal, unless
 * they are `FlexiblyEqual`, or are case classes that share a declaration.
 *
 * @example
 * import { eqBy, withClassCheck } from 'eqby'
 *
 * class Point { constructor(readonly x: number, readonly y: number) {} }
 * const eqPoint = withClassCheck(eqBy<Point>(p => p.x, p => p.y))
 * eqPoint.equals(new Point(1, 2), { x: 1, y: 2 }) // => false
 */
/* @__NO_SIDE_EFFECTS__ */
export function withClassCheck<I extends Eq<Untyped>>(instance: I): Having<keyof I, ValueOf<I>> {
  check('withClassCheck', 'the argument', instance, ['an Eq', it => can(it, 'equals')])
  const inner = operationsOf('withClassCheck', instance)
  const list = fieldListIn(instance)
  const admits = (a: unknown, b: unknown): boolean =>
    mayEqual(a, b) || (Object(a) !== a && Object(b) !== b)
  const checked = combine(
    { type: 'all', items: [instance] },
    {
      ...inner,
      equals: (a, b, walk = undefined) => a === b || (admits(a, b) && inner.equals(a, b, walk)),
      compare: (a, b) => inner.compare(a, b) || compareBases(a, b),
    },
  )
  // If the instance has a field list, the result keeps it, so that reports can show its fields.
  return list ? (withShape({ ...(checked as Instance) }, { ...list, admits }) as never) : checked
}
