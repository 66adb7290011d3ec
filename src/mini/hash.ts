/** The structural hash. Equal values have the same hash. */
import { addMember, hashNumber, hashString, mix, SEED } from '../core/internal/mix.js'
import { isObject } from '../core/internal/objects.js'
import { hasHashCode, kindOf, type SelfEquating } from './kind.js'

export function hash(value: unknown): number {
  if (typeof value === 'function' || typeof value === 'symbol') return 0
  if (typeof value === 'number') return hashNumber(value)
  if (!isObject(value)) return hashString(String(value))
  switch (kindOf(value)) {
    case 'array':
      return hashItems(value as unknown[], hash)
    case 'record':
      return hashMembers(Object.entries(value), hash)
    case 'date':
      return hashNumber((value as Date).getTime())
    case 'set':
    case 'map':
      return hashMembers(value as Iterable<unknown>, hash)
    case 'selfEquating':
      return hasHashCode(value) ? hash((value as SelfEquating).hashCode!()) : 0
  }
}

export function hashItems<A>(items: readonly A[], hashItem: (item: A) => number): number {
  // Without the length, `[x]` would hash to the state after `x`, and cancel it in `[x, [x]]`.
  let result = mix(SEED, items.length)
  for (let i = 0; i < items.length; i++) result = mix(result, hashItem(items[i]!))
  return result
}

/** The result does not depend on the order of the members. */
export function hashMembers<A>(members: Iterable<A>, hashMember: (member: A) => number): number {
  let sum = 0
  for (const member of members) sum = addMember(sum, hashMember(member))
  return sum
}
