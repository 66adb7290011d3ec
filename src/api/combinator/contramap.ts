import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { fieldListOf } from '../builder/parseArguments.js'
import { fieldOf, type Get } from '../../core/field/data.js'
import { check, FUNCTION, INSTANCE } from '../../core/internal/check.js'
import type { Derived, Instance, Untyped } from '../../core/typeclass/instances.js'
import { combine, wrapperOf } from './combine.js'

/** The methods of `All` that `I` also has. */
type Like<I, All> = keyof All extends keyof I ? All : Pick<All, keyof All & keyof I>

/**
 * Turns an instance for `A` into one for `B`, given a function from `B` to `A`. It keeps every
 * ability.
 *
 * @example
 * import { contramap, ignoreCase } from 'eqby'
 * import { pipe } from 'fp-ts/lib/function.js'
 *
 * const byName = pipe(ignoreCase, contramap((user: { name: string }) => user.name))
 * byName.equals({ name: 'Ada' }, { name: 'ADA' }) // => true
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
