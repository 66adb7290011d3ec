/** The collections in which order plays no part: their members pair off one to one. */
import { compareArrays, sorted } from '../structural/compare.js'
import { addMember } from '../structural/hash.js'
import { pairOff } from '../structural/pairOff.js'
import { showArray, showMap, showSet } from '../structural/show.js'
import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { mix, SEED } from '../typeclass/mix.js'
import { bucketBy } from '../typeclass/refusal.js'
import { can } from '../typeclass/check.js'
import { combineMany, type Operations, operationsOf } from './combine.js'

type Members<A> = Omit<Operations<A>, 'show'>

function multiset<A>(member: Members<A>, hash = member.hash): Members<Iterable<A>> {
  const bucket = bucketBy(hash)
  function equals(a: Iterable<A>, b: Iterable<A>): boolean {
    if (a === b) return true
    const xs = [...a]
    const ys = [...b]
    return xs.length === ys.length && !pairOff(xs, ys, member.equals, bucket).includes(-1)
  }
  return {
    equals,
    hash(a) {
      let sum = 0
      for (const x of a) sum = addMember(sum, member.hash(x))
      return sum
    },
    // Equality comes first: equal collections give 0 even if their members cannot be sorted.
    compare: (a, b) =>
      equals(a, b)
        ? 0
        : compareArrays(sorted(a, member.compare), sorted(b, member.compare), member.compare),
  }
}

/**
 * Sets whose members pair off one to one. That takes linear time if the instance can hash.
 *
 * @example
 * setOf(ignoreCase).equals(new Set(['a', 'b']), new Set(['B', 'A'])) // true
 */
export function setOf<I extends AnyInstance>(item: I): Having<keyof I, ReadonlySet<ValueOf<I>>> {
  const member = operationsOf('setOf', item)
  return combineMany<ReadonlySet<unknown>>(
    [item],
    { ...multiset(member), show: a => showSet(a, member.show) },
    { kind: 'set', item: item as never },
  )
}

/**
 * Arrays as multisets: order plays no part, but how often an element occurs does.
 *
 * @example
 * unordered(structural<number>()).equals([1, 2, 2], [2, 1, 2]) // true
 */
export function unordered<I extends AnyInstance>(item: I): Having<keyof I, readonly ValueOf<I>[]> {
  const member = operationsOf('unordered', item)
  return combineMany<readonly unknown[]>(
    [item],
    { ...multiset(member), show: a => showArray(a, member.show) },
    { kind: 'unordered', item: item as never },
  )
}

/**
 * Maps whose entries pair off one to one. That takes linear time if the keys can be hashed.
 *
 * @example
 * mapOf(ignoreCase, structural<number>()).equals(new Map([['a', 1]]), new Map([['A', 1]])) // true
 */
export function mapOf<K extends AnyInstance, V extends AnyInstance>(
  key: K,
  value: V,
): Having<keyof K & keyof V, ReadonlyMap<ValueOf<K>, ValueOf<V>>> {
  const keys = operationsOf('mapOf', key, 'the instance for keys')
  const values = operationsOf('mapOf', value, 'the instance for values')
  const entry: Members<readonly unknown[]> = {
    equals: (a, b) => keys.equals(a[0], b[0]) && values.equals(a[1], b[1]),
    hash: a => mix(mix(SEED, keys.hash(a[0])), values.hash(a[1])),
    compare: (a, b) => keys.compare(a[0], b[0]) || values.compare(a[1], b[1]),
  }
  const entries = multiset(entry, can(value, 'hash') ? entry.hash : a => keys.hash(a[0]))
  return combineMany<ReadonlyMap<unknown, unknown>>(
    [key, value],
    { ...entries, show: a => showMap(a, keys.show, values.show) },
    { kind: 'map', key: key as never, item: value as never },
  )
}
