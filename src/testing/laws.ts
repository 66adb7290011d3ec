import type { Ability } from '../core/typeclass/instances.js'

/** The operations under test. `compare` returns `undefined` for a pair that eqby refuses to order. */
export interface Subject<A> {
  readonly equals: (a: A, b: A) => unknown
  readonly hash: (a: A) => unknown
  readonly compare: (a: A, b: A) => number | undefined
  readonly show: (a: A) => unknown
}

/**
 * Turns a result that is not a number into NaN, so that a returned `undefined` is not taken for a
 * refusal.
 */
export const orNaN = (order: unknown): number => (typeof order === 'number' ? order : NaN)

export interface Law {
  readonly name: string
  readonly statement: string
  readonly needs: Ability
  readonly arity: 1 | 2 | 3
  /** Whether the law must run on the real operations, not on cached results, as when it repeats a call. */
  readonly repeats?: true
  readonly holds: <A>(it: Subject<A>, a: A, b: A, c: A) => boolean
}

const law = (
  needs: Ability,
  arity: Law['arity'],
  name: string,
  statement: string,
  holds: Law['holds'],
): Law => ({ needs, arity, name, statement, holds })

const consistencyLaw = (needs: Ability, arity: 1 | 2, holds: Law['holds']): Law => ({
  ...law(needs, arity, `consistency of ${needs}`, 'the same call gives the same result', holds),
  repeats: true,
})

/** Whether `test` holds for the results of `compare`. It holds trivially if any comparison was refused. */
const holdsUnlessRefused = (
  orders: (number | undefined)[],
  test: (...orders: number[]) => boolean,
): boolean => orders.includes(undefined) || test(...(orders as number[]))

/** Simple laws come first, so that a fault is reported with the fewest values. */
export const LAWS: readonly Law[] = [
  law('equals', 1, 'reflexivity of equals', 'a equals a', (it, a) => Boolean(it.equals(a, a))),
  law('equals', 2, 'range of equals', 'equals gives true or false', (it, a, b) => {
    return typeof it.equals(a, b) === 'boolean'
  }),
  consistencyLaw('equals', 2, (it, a, b) => it.equals(a, b) === it.equals(a, b)),
  law('equals', 2, 'symmetry of equals', 'if a equals b, then b equals a', (it, a, b) => {
    return !it.equals(a, b) || it.equals(b, a) === true
  }),
  law(
    'equals',
    3,
    'transitivity of equals',
    'if a equals b and b equals c, then a equals c',
    (it, a, b, c) => {
      return !it.equals(a, b) || !it.equals(b, c) || it.equals(a, c) === true
    },
  ),
  law('hash', 1, 'range of hash', 'a hash is a signed 32-bit integer', (it, a) => {
    const hash = it.hash(a)
    return typeof hash === 'number' && (hash | 0) === hash
  }),
  consistencyLaw('hash', 1, (it, a) => it.hash(a) === it.hash(a)),
  law('hash', 2, 'agreement of hash with equals', 'if a equals b, they hash alike', (it, a, b) => {
    return !it.equals(a, b) || it.hash(a) === it.hash(b)
  }),
  law('compare', 2, 'range of compare', 'compare gives -1, 0 or 1', (it, a, b) =>
    holdsUnlessRefused([it.compare(a, b)], order => [-1, 0, 1].includes(order)),
  ),
  consistencyLaw('compare', 2, (it, a, b) => it.compare(a, b) === it.compare(a, b)),
  law(
    'compare',
    2,
    'agreement of compare with equals',
    'compare gives 0 exactly when a equals b',
    (it, a, b) =>
      holdsUnlessRefused([it.compare(a, b)], order => (order === 0) === it.equals(a, b)),
  ),
  law('compare', 2, 'antisymmetry of compare', 'swapping a and b flips the sign', (it, a, b) =>
    holdsUnlessRefused([it.compare(a, b), it.compare(b, a)], (there, back) => there === -back),
  ),
  law('compare', 3, 'transitivity of compare', 'if a ≤ b and b ≤ c, then a ≤ c', (it, a, b, c) => {
    return (
      (it.compare(a, b) ?? 1) > 0 || (it.compare(b, c) ?? 1) > 0 || (it.compare(a, c) ?? 0) <= 0
    )
  }),
  law('show', 1, 'range of show', 'show gives a string', (it, a) => typeof it.show(a) === 'string'),
]
