/**
 * The implementation of `share`, for both `eqby` and `eqby/mini`. It never returns an old object if
 * it can detect any difference from the new one. That is stricter than equality, which ignores
 * symbol keys, properties added to a collection, and the order of a set.
 */
import { groupByHash } from '../internal/buckets.js'
import { hasKey, isObject, type Props, sameClass } from '../internal/objects.js'
import { attempt } from '../internal/refusal.js'
import { hasOnlyItems, isPlainArray, visibleKeysOf } from './visible.js'

/**
 * How `eqby` or `eqby/mini` reads values. Each function may throw for a value that it does not
 * support, and `share` then keeps the new value.
 */
export interface Structure {
  /** `share` handles the kinds `'array'`, `'record'`, `'set'`, `'map'` and `'date'` itself. */
  readonly kindOf: (value: object) => string
  /** For two objects of any other kind, whether `previous` may be returned in place of `next`. */
  readonly isUnchanged: (previous: object, next: object) => boolean
  /**
   * `equals` and `hash` are those of `structural()`. They are used to find items that have moved.
   */
  readonly equals: (a: unknown, b: unknown) => boolean
  readonly hash: (value: unknown) => number
}

type List = readonly unknown[]

/**
 * The result for a pair is cached if it took more steps than this. Caching every pair would be
 * slow.
 */
const COSTLY = 128

/**
 * When looking for a moved item, give up after this many candidates that are equal to it but still
 * cannot replace it. A hash cannot tell such candidates apart.
 */
const MAX_NEAR_MISSES = 32

export function shareBy(
  { kindOf, isUnchanged, equals, hash }: Structure,
  before: unknown,
  after: unknown,
): unknown {
  /** The objects of `after`, from the top down to the current one. */
  const path: object[] = []
  /**
   * The objects that lead to a cycle or to a value that cannot be compared. They are not entered
   * again.
   */
  const unshareable = new Set<unknown>()
  /**
   * Cached results, by new and then by old object, so that a costly shared part is read only once.
   */
  const results = new Map<object, Map<object, unknown>>()
  let steps = 0

  /**
   * Returns `previous` if nothing has changed, `next` if nothing can be kept, and otherwise a copy.
   */
  function share(previous: unknown, next: unknown): unknown {
    const start = steps++
    if (previous === next || !isObject(previous) || !isObject(next)) return next
    if (unshareable.has(next) || path.includes(next)) return giveUp(next)
    const cached = results.get(next)?.get(previous)
    if (cached) return cached
    path.push(next)
    try {
      const result = shareObjects(previous, next)
      if (steps - start > COSTLY)
        results.set(next, (results.get(next) ?? new Map<object, unknown>()).set(previous, result))
      return result
    } catch {
      return giveUp(next)
    } finally {
      path.pop()
    }
  }

  function giveUp(next: object): object {
    for (const holder of path) unshareable.add(holder)
    return next
  }

  function shareObjects(previous: object, next: object): unknown {
    const kind = kindOf(next)
    if (kind !== kindOf(previous)) return next
    if (kind === 'record') return shareProperties(previous, next)
    if (kind === 'array' && isPlainArray(previous) && isPlainArray(next)) {
      const items = shareItems(previous, next)
      if (hasOnlyItems(previous) && hasOnlyItems(next)) return items
      return shareProperties(previous, next, [...items])
    }
    // Other kinds cannot be copied, so each is either kept whole or replaced.
    const isKept = ['array', 'set', 'map', 'date'].includes(kind)
      ? sameClass(previous, next) &&
        hasSameContent(kind, previous, next) &&
        shareProperties(previous, next) === previous
      : isUnchanged(previous, next)
    return isKept ? previous : next
  }

  /** The members of a collection must be in the same order too. */
  function hasSameContent(kind: string, previous: object, next: object): boolean {
    if (kind === 'date') return equals(previous, next)
    const oldMembers = [...(previous as Iterable<unknown>)]
    const members = [...(next as Iterable<unknown>)]
    return (
      oldMembers.length === members.length &&
      oldMembers.every((old, i) => Object.is(share(old, members[i]), old))
    )
  }

  /**
   * Does the work of `share` for each property. For an array with holes or added properties,
   * `items` holds the results that `shareItems` has already found for the indices.
   */
  function shareProperties(previous: object, next: object, items?: List): object {
    const oldKeys = visibleKeysOf(previous)
    const keys = visibleKeysOf(next)
    let matchesPrevious =
      keys.length === oldKeys.length && (!items || items.length === (previous as List).length)
    let matchesNext = true
    const parts: unknown[] = []
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!
      // The keys are usually in the same order, which avoids the slow `hasKey`.
      const isOldKey = key === oldKeys[i] || hasKey(previous, key)
      // Read each property only once, because a getter may return a new object every time.
      const old = isOldKey && (previous as Props)[key]
      const value = (next as Props)[key]
      const part = items && hasKey(items, key) ? items[key as number] : share(old, value)
      matchesPrevious &&= isOldKey && Object.is(part, old)
      matchesNext &&= Object.is(part, value)
      parts.push(part)
    }
    if (matchesPrevious) return previous
    if (matchesNext) return next
    // Spread and assignment are avoided, because either can lose a key named `__proto__`.
    const copy = Object.fromEntries(keys.map((key, i) => [key, parts[i]]))
    return items
      ? Object.defineProperties(Array(items.length), Object.getOwnPropertyDescriptors(copy))
      : (Object.setPrototypeOf(copy, Reflect.getPrototypeOf(next)) as object)
  }

  function shareItems(previous: List, next: List): List {
    const items: unknown[] = []
    const changed: number[] = []
    for (let i = 0; i < next.length || i < previous.length; i++) {
      const old = previous[i]
      if (i < next.length) items.push(share(old, next[i]))
      if (i >= next.length || i >= previous.length || !Object.is(items[i], old)) changed.push(i)
    }
    if (changed.length === 0) return previous
    // A move changes at least two positions.
    if (changed.length > 1) findMoved(previous, next, changed, items)
    return items.every((item, i) => Object.is(item, next[i])) ? next : items
  }

  /**
   * Finds the items that moved from one changed position to another, and puts the old objects in
   * `items`.
   */
  function findMoved(previous: List, next: List, changed: number[], items: unknown[]): void {
    const hashOf = (item: unknown): number | undefined => attempt(() => hash(item))
    const displaced = new Set(changed.map(i => previous[i]))
    let byHash: Map<number | undefined, unknown[]> | undefined
    for (const i of changed) {
      const item = next[i]
      if (!isObject(item)) continue
      if (displaced.has(item)) items[i] = item
      else if (!unshareable.has(item)) {
        const key = hashOf(item)
        if (key === undefined) continue
        byHash ??= groupByHash(displaced, hashOf)
        items[i] = findUnchanged(byHash.get(key) ?? [], item, previous[i]) ?? items[i]
      }
    }
  }

  /** The first candidate that can replace `item`. `tried` has already failed, and is skipped. */
  function findUnchanged(candidates: List, item: object, tried: unknown): unknown {
    let nearMisses = 0
    for (const old of candidates) {
      if (old === tried) continue
      if (share(old, item) === old) return old
      if (attempt(() => equals(old, item)) && ++nearMisses === MAX_NEAR_MISSES) break
    }
    return undefined
  }

  return share(before, after)
}
