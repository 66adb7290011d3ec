/**
 * Array functions that take linear time. Those named after fp-ts functions return the same results.
 */
import { ARRAY_OF_ITEMS, check, FUNCTION, ITERABLE } from '../../core/internal/check.js'
import type { Hash, Untyped } from '../../core/typeclass/instances.js'
import { inOneCall } from '../../core/walk/context.js'
import { HashMap } from './HashMap.js'
import { checkHash, Table } from './Table.js'

function checked<A>(where: string, items: readonly A[]): readonly A[] {
  check(where, 'the items', items, ARRAY_OF_ITEMS)
  return items
}

function tableOf<A>(where: string, hash: unknown, items: readonly A[]): Table<A> {
  const table = new Table<A>(where, hash)
  table.reserve(checked(where, items).length)
  inOneCall(() => {
    for (let i = 0; i < items.length; i++) table.intern(items[i]!)
  })
  return table
}

/**
 * The result keeps the type of the items, which may be narrower than `A`. `pipe` uses the last
 * signature.
 */
type Keeping<A> = {
  <Item extends A = A>(items: readonly A[] & Iterable<never>): Item[]
  <Item extends A & object>(items: readonly Item[]): Item[]
  (items: readonly A[]): A[]
}

/**
 * This is `never` if `A` was not inferred, which rules out an overload. The branches are identical
 * so that a generic `A` is accepted.
 */
type UnlessNever<A> = A extends unknown ? unknown : unknown

/**
 * Removes duplicates, keeping the first of equal items.
 *
 * @example
 * import { ignoreCase, uniq } from 'eqby'
 *
 * uniq(ignoreCase)(['a', 'B', 'A']) // => ['a', 'B']
 */
export function uniq<A = never>(hash: Hash<NoInfer<A>> & UnlessNever<A>): Keeping<A>
/** Outside `pipe`, the type comes from the `Hash`. */
export function uniq<A>(hash: Hash<A>): Keeping<A>
/**
 * This overload is for use as a callback, as in `pipe(hash, uniq)`, where the compiler cannot infer
 * a type through overloads.
 */
export function uniq(hash: Hash<Untyped>): Keeping<Untyped>
export function uniq<A>(hash: Hash<A>): Keeping<A> {
  checkHash('uniq', hash)
  return (items: readonly A[]) => tableOf('uniq', hash, items).keys as never
}

/**
 * The distinct items of both arrays. As in fp-ts, if one is empty the other keeps its duplicates.
 *
 * @example
 * import { structural, union } from 'eqby'
 * import { pipe } from 'fp-ts/lib/function.js'
 *
 * pipe([1, 2], union(structural<number>())([2, 3])) // => [1, 2, 3]
 */
export function union<A>(hash: Hash<A>): (second: readonly A[]) => (first: readonly A[]) => A[] {
  checkHash('union', hash)
  return second => first => {
    const both = [...checked('union', first), ...checked('union', second)]
    return first.length > 0 && second.length > 0 ? uniq<A>(hash)(both) : both
  }
}

type Filter<A> = (second: readonly A[]) => Keeping<A>

function filterBy<A>(where: string, hash: Hash<A>, present: boolean): Filter<A> {
  checkHash(where, hash)
  return second =>
    <Item extends A>(first: readonly Item[]) => {
      const table = tableOf(where, hash, second)
      checked(where, first)
      return inOneCall(() => first.filter(item => table.find(item) >= 0 === present))
    }
}

/**
 * The items of the first array that are in the second.
 *
 * @example
 * import { intersection, structural } from 'eqby'
 * import { pipe } from 'fp-ts/lib/function.js'
 *
 * pipe([1, 2], intersection(structural<number>())([2, 3])) // => [2]
 */
export const intersection = <A>(hash: Hash<A>): Filter<A> => filterBy('intersection', hash, true)

/**
 * The items of the first array that are not in the second.
 *
 * @example
 * import { difference, structural } from 'eqby'
 * import { pipe } from 'fp-ts/lib/function.js'
 *
 * pipe([1, 2], difference(structural<number>())([2, 3])) // => [1]
 */
export const difference = <A>(hash: Hash<A>): Filter<A> => filterBy('difference', hash, false)

/**
 * Groups items under equal keys, in the order in which the keys first occur.
 *
 * @example
 * import { groupBy, ignoreCase } from 'eqby'
 * import { pipe } from 'fp-ts/lib/function.js'
 *
 * const people = [{ name: 'Ada', city: 'London' }, { name: 'Alan', city: 'LONDON' }]
 * const byCity = pipe(people, groupBy(ignoreCase)(person => person.city))
 * byCity.get('london') // => people
 */
export function groupBy<K>(
  hash: Hash<K>,
): <A>(key: (item: A) => K) => (items: Iterable<A>) => HashMap<K, A[]> {
  checkHash('groupBy', hash)
  return <A>(key: (item: A) => K) => {
    check('groupBy', 'the key', key, FUNCTION)
    return (items: Iterable<A>) => {
      check('groupBy', 'the items', items, ITERABLE)
      const groups = new HashMap<K, A[]>(hash)
      // The keys are read first, because the user's iterator must not run inside a walk.
      const keyed = Array.from(items, item => [key(item), item] as const)
      inOneCall(() => {
        for (const [key, item] of keyed) groups.getOrInsertComputed(key, () => []).push(item)
      })
      return groups
    }
  }
}
