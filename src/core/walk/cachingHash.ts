import { isObject } from '../internal/objects.js'
import type { Hashing, Walk } from '../typeclass/instances.js'
import { TOO_DEEP, type HashWithHeight, noteHeight, type Pass, reuseHash } from './fullHash.js'
import { isHashing, isPartialHash, walkHash } from './hashing.js'

/**
 * Implements the option `cacheHash`. Each object's height (its number of levels) is cached with its
 * hash, because the height counts toward the depth of any value that contains the object.
 */
export function cachingHash(hash: Hashing): Hashing {
  const cache = new WeakMap<object, HashWithHeight>()

  function step(value: object, walk: Walk | undefined): number {
    if (isPartialHash(walk)) return hash(value, walk)
    const pass = walk as Pass
    const known = cache.get(value)
    // The cached height includes the current level, which the pass has already counted.
    if (known) return reuseHash(pass, { ...known, height: known.height - 1 })
    const result = hash(value, walk)
    if (!pass.isEndless) cache.set(value, { hash: result, height: pass.deepest - pass.depth + 1 })
    return result
  }

  return (value, walk = undefined) => {
    if (!isObject(value)) return hash(value)
    if (isHashing()) return walkHash(step, cache, value, walk)
    const known = cache.get(value)
    if (known) return (noteHeight(known.height), known.hash)
    const result = walkHash(step, cache, value)
    // `step` caches every full hash, so a missing entry means that the value is cyclic or too deep.
    if (!cache.has(value)) cache.set(value, { hash: result, height: TOO_DEEP })
    return result
  }
}
