import { isObject } from '../typeclass/check.js'
import { shared } from '../typeclass/shared.js'
import { abandon, checkDepth, COSTLY, leave, recall, remember, SHALLOW } from './walk.js'

export type Hasher = (a: never) => number

const CYCLIC = 'cyclic'

/**
 * Makes a recursive hash safe on any graph. Every part from which a cycle can be reached counts
 * as 0. Whether one can is the same in equal graphs, however each is rolled up, so they hash
 * alike. Only the outermost object keeps its own hash, over its parts.
 */
export function guardHash(pick: (a: unknown) => Hasher): (a: unknown) => number {
  return a => {
    const hasher = pick(a)
    if (!isObject(a)) return hasher(a as never)
    const { depth, steps, cycles, hashing } = shared
    let note = shared.notes && recall(a, a, hasher)
    if (note && note.result !== CYCLIC) return note.result as number
    if (note && hashing) {
      shared.cycles++
      return 0
    }
    if (depth >= SHALLOW) {
      checkDepth(depth)
      note ??= remember(a, a, hasher, CYCLIC)
    }
    shared.depth = depth + 1
    shared.steps = steps + 1
    shared.hashing = true
    try {
      const result = hasher(a as never)
      const cyclic = shared.cycles !== cycles
      if (note || cyclic || shared.steps - steps > COSTLY) {
        remember(a, a, hasher, cyclic ? CYCLIC : result)
        shared.steps = steps + 1
      }
      shared.hashing = hashing
      leave(depth)
      return cyclic && hashing ? 0 : result
    } catch (error) {
      shared.hashing = hashing
      throw abandon(depth, note, error)
    }
  }
}
