import { can } from '../core/internal/check.js'
import type { Hash, Untyped } from '../core/typeclass/instances.js'

// These two types repeat those of `eqby`. If they were imported, a user's declaration files could
// not name them.

/**
 * The result keeps the type of the items, which may be narrower than `A`. `pipe` uses the last
 * signature.
 */
type Keeping<A> = {
  <Item extends A = A>(items: readonly A[] & Iterable<never>): Item[]
  <Item extends A & object>(items: readonly Item[]): Item[]
  (items: readonly A[]): A[]
}

/** This is `never` for `never`, which rules out an overload, and `unknown` for any other type. */
type UnlessNever<A> = A extends unknown ? unknown : unknown

/**
 * Removes duplicates in linear time, keeping the first of equal items.
 *
 * @example
 * import { ignoreCase, uniq } from 'eqby/mini'
 *
 * uniq(ignoreCase)(['a', 'B', 'A']) // => ['a', 'B']
 */
export function uniq<A = never>(instance: Hash<NoInfer<A>> & UnlessNever<A>): Keeping<A>
/** Outside `pipe`, the type comes from the `Hash`. */
export function uniq<A>(instance: Hash<A>): Keeping<A>
/** This overload is for use as a callback, as in `pipe(hash, uniq)`. */
export function uniq(instance: Hash<Untyped>): Keeping<Untyped>
/* @__NO_SIDE_EFFECTS__ */
export function uniq<A>(instance: Hash<A>): (items: readonly A[]) => A[] {
  if (!can(instance, 'equals') || !can(instance, 'hash')) {
    throw new TypeError('uniq: give an instance that has a hash, such as one from hashBy.')
  }
  return items => {
    if (!Array.isArray(items)) throw new TypeError('uniq: give an array.')
    const kept: A[] = []
    const keptByHash = new Map<number, A[]>()
    for (const item of items as A[]) {
      const hash = instance.hash(item)
      const bucket = keptByHash.get(hash)
      if (bucket?.some(other => instance.equals(other, item))) continue
      if (bucket) bucket.push(item)
      else keptByHash.set(hash, [item])
      kept.push(item)
    }
    return kept
  }
}
