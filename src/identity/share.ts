/** `share`, for either entry. */
import { groupByHash } from '../internal/buckets.js'
import { hasKey, isObject, type Props } from '../internal/objects.js'
import { attempt } from '../internal/refusal.js'

/** An entry's `structural()`. Each of these may throw for a value that the entry does not know. */
export interface Structure {
  /** `share` goes into an `'array'`, `'record'`, `'set'` or `'map'`. It keeps any other kind whole. */
  readonly kindOf: (value: object) => string
  readonly equals: (a: unknown, b: unknown) => boolean
  readonly hash: (value: unknown) => number
}

type List = readonly unknown[]

export function shareBy(
  { kindOf, equals, hash }: Structure,
  before: unknown,
  after: unknown,
): unknown {
  /** The objects of `after` from the top down to the one in hand. */
  const path: object[] = []
  /** Those that lead to a cycle, or to what cannot be compared. None is entered twice. */
  const spoilt = new Set<unknown>()

  /** Gives `previous` if nothing has changed, `next` if nothing can be kept, or else a copy. */
  function share(previous: unknown, next: unknown): unknown {
    if (previous === next) return previous
    if (!isObject(previous) || !isObject(next)) return next
    if (spoilt.has(next) || path.includes(next)) return giveUp(next)
    path.push(next)
    try {
      return shareObjects(previous, next)
    } catch {
      return giveUp(next)
    } finally {
      path.pop()
    }
  }

  function giveUp(next: object): object {
    for (const holder of path) spoilt.add(holder)
    return next
  }

  function shareObjects(previous: object, next: object): unknown {
    const kind = kindOf(next)
    if (kind !== kindOf(previous)) return next
    if (kind === 'array') return shareItems(previous as List, next as List)
    if (kind === 'record') return shareProperties(previous as Props, next as Props)
    if (kind === 'set' || kind === 'map') {
      // As lists, since their order must be the same too.
      const members = [...(previous as Set<unknown>)]
      return shareItems(members, [...(next as Set<unknown>)]) === members ? previous : next
    }
    return equals(previous, next) ? previous : next
  }

  function shareProperties(previous: Props, next: Props): Props {
    const known = Object.keys(previous)
    const keys = Object.keys(next)
    let isUnchanged = keys.length === known.length
    const parts = keys.map((key, i) => {
      // The keys mostly come in one order, which spares the slow `hasKey`.
      const isKnown = key === known[i] || hasKey(previous, key)
      const part = isKnown ? share(previous[key], next[key]) : next[key]
      isUnchanged &&= isKnown && Object.is(part, previous[key])
      return part
    })
    if (isUnchanged) return previous
    if (keys.every((key, i) => Object.is(parts[i], next[key]))) return next
    // No spread: React Native makes that an assignment, and so loses a key named `__proto__`.
    const copy = Object.assign(Object.fromEntries(Object.entries(next)), next) as Record<
      string,
      unknown
    >
    keys.forEach((key, i) => (copy[key] = parts[i]))
    return Object.setPrototypeOf(copy, Reflect.getPrototypeOf(next)) as Props
  }

  function shareItems(previous: List, next: List): List {
    const items: unknown[] = []
    const changed: number[] = []
    for (let i = 0; i < next.length || i < previous.length; i++) {
      if (i < next.length) items.push(share(previous[i], next[i]))
      if (i >= next.length || i >= previous.length || !Object.is(items[i], previous[i]))
        changed.push(i)
    }
    if (changed.length === 0) return previous
    // A move changes two places at least.
    if (changed.length > 1) findMoved(previous, next, changed, items)
    return items.every((item, i) => Object.is(item, next[i])) ? next : items
  }

  /** Where an item at a changed place was at another of them before, puts the old one into `items`. */
  function findMoved(previous: List, next: List, changed: number[], items: unknown[]): void {
    const hashOf = (item: unknown): number | undefined => attempt(() => hash(item))
    const displaced = new Set(changed.map(i => previous[i]))
    let byHash: Map<number | undefined, unknown[]> | undefined
    for (const i of changed) {
      const item = next[i]
      if (!isObject(item)) continue
      if (displaced.has(item)) items[i] = item
      else if (!spoilt.has(item)) {
        const key = hashOf(item)
        if (key === undefined) continue
        byHash ??= groupByHash(displaced, hashOf)
        const isSame = (old: unknown): boolean => old !== previous[i] && share(old, item) === old
        items[i] = byHash.get(key)?.find(isSame) ?? items[i]
      }
    }
  }

  return share(before, after)
}
