import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { fieldListOf } from '../builder/parseArguments.js'
import { fieldOf, type Get } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { check, FUNCTION } from '../internal/check.js'
import type { Shape } from '../shape/Shape.js'
import type { Derived, Instance, Untyped } from '../typeclass/instances.js'
import { combine, handingOn, operationsOf } from './combine.js'

export interface Mapped extends Shape {
  /** The same instance, as a list of one field. */
  readonly mapped: FieldList
}

/** Those methods of `All` that `I` has. */
type Like<I, All> = keyof All extends keyof I ? All : Pick<All, keyof All & keyof I>

/**
 * An instance for one type, from that for a value which it can be mapped to. It keeps every ability.
 *
 * @example
 * pipe(ignoreCase, contramap((u: User) => u.email))
 */
/* @__NO_SIDE_EFFECTS__ */
export function contramap<B = Untyped, A = unknown>(
  f: (value: B) => A,
): <I extends Eq<A> | Show<A>>(instance: I) => Like<I, Derived<B>> {
  check('contramap', 'the argument', f, FUNCTION)
  const get = f as Get
  return instance => {
    const { show } = operationsOf('contramap', instance, 'the instance')
    const using = instance as Instance
    const mapped = fieldListOf('contramap', {}, [fieldOf(get, { using })], [])
    const operations = {
      equals: equalsOfList(mapped),
      hash: hashOfList(mapped),
      compare: compareOfList(mapped),
      show: (value: unknown) => show(get(value)),
    }
    const shape: Mapped = { ...handingOn(value => [using, get(value)]), mapped }
    return combine([instance], operations, shape)
  }
}
