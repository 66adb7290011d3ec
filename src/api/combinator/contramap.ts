import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { fieldListOf } from '../builder/parseArguments.js'
import { fieldOf, type Get } from '../../core/field/data.js'
import { check, FUNCTION, INSTANCE } from '../../core/internal/check.js'
import type { Derived, Instance, Untyped } from '../../core/typeclass/instances.js'
import { combine, wrapperOf } from './combine.js'

/** Those methods of `All` that `I` has. */
type Like<I, All> = keyof All extends keyof I ? All : Pick<All, keyof All & keyof I>

/**
 * An instance for one type, from that for a value which it can be mapped to. It keeps every ability.
 *
 * @example
 * const byName = pipe(ignoreCase, contramap((e: Employee) => e.first))
 * byName.equals(ada, { ...ada, first: 'ADA' }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function contramap<B = Untyped, A = unknown>(
  f: (value: B) => A,
): <I extends Eq<A> | Show<A>>(instance: I) => Like<I, Derived<B>> {
  check('contramap', 'the argument', f, FUNCTION)
  const get = f as Get
  return instance => {
    check('contramap', 'the instance', instance, INSTANCE)
    const item = instance as Instance
    const list = fieldListOf('contramap', {}, [fieldOf(get, { using: item })], [])
    return combine(
      { ...wrapperOf({ item, at: get }, 'mapped'), list },
      { equals: equalsOfList(list), hash: hashOfList(list), compare: compareOfList(list) },
    )
  }
}
