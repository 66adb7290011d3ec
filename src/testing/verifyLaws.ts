import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { abilitiesOf, check, INSTANCE } from '../core/internal/check.js'
import { isObject } from '../core/internal/objects.js'
import { unlessRefused } from '../core/internal/refusal.js'
import { showOf } from '../core/print/list.js'
import { show } from '../core/print/show.js'
import type { Derived } from '../core/typeclass/instances.js'
import { checkLaws } from './checkLaws.js'
import { orNaN } from './laws.js'
import { poolsOf, type Samples } from './samples.js'

/**
 * Checks the laws of each operation that an instance has, on pairs and triples of the samples. If a
 * law is broken, it throws an error that names the law and the values.
 *
 * @example
 * import { derive } from 'eqby'
 * import { verifyLaws } from 'eqby/testing'
 *
 * interface User { id: number; name: string }
 * const user = derive<User>(u => u.id, u => u.name)
 * verifyLaws(user, [{ id: 1, name: 'Ada' }, { id: 2, name: 'Alan' }])
 */
export function verifyLaws<A>(instance: Eq<A> | Show<A>, samples: Samples<NoInfer<A>>): void {
  check('verifyLaws', 'the first argument', instance, INSTANCE)
  const it = instance as Derived<unknown>
  const print = showOf(it)
  const lawCheck = {
    where: 'verifyLaws',
    abilities: abilitiesOf([it]),
    instance: it,
    subject: {
      equals: (a: unknown, b: unknown) => it.equals(a, b),
      // A refusal breaks no law. A `lazy` instance refuses an operation that its target lacks, and
      // `derive` refuses to compare a field that has no Ord.
      hash: (a: unknown) => (unlessRefused(() => [it.hash(a)]) ?? [0])[0],
      compare: (a: unknown, b: unknown) => unlessRefused(() => orNaN(it.compare(a, b))),
      show: (a: unknown) => it.show(a),
    },
    show(value: unknown): string {
      try {
        return Object.is(value, -0) ? '-0' : print(value)
      } catch {
        return isObject(value) ? '(a value that show throws on)' : show(value)
      }
    },
  }
  checkLaws(lawCheck, poolsOf('verifyLaws', samples))
}
