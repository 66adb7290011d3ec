/**
 * Detects infinite values, in which a getter or a proxy generates the next level on each read.
 * Depth alone proves nothing, because stored data can be deeper than any limit. So the last levels
 * are read twice more: stored data returns the same objects, and an infinite value returns new
 * ones.
 */
import type { EqualityMemo } from './equality.js'
import { MAX_DEPTH } from './limit.js'

const MAX_WORKLIST = 250_000

/** A wide value takes more time and memory for each level, so the steps are limited too. */
const MAX_STEPS = 2_000_000

const LEVELS_TO_REREAD = 64

/**
 * Whether the walk has gone far enough to suspect an infinite value. The worklist holds one pair
 * for each open level, plus the siblings that are still waiting.
 */
export const isPastLimit = (levels: number, worklistLength: number, steps: number): boolean =>
  levels > MAX_DEPTH && (worklistLength > MAX_WORKLIST || steps > MAX_STEPS)

/**
 * Throws if the values appear to be infinite. The assumed pairs on the worklist form the path to
 * the current pair, and each is followed on the list by its parts. `partsOf` reads the parts of a
 * pair again.
 */
export function refuseIfInfinite(
  worklist: readonly EqualityMemo[],
  partsOf: (pair: EqualityMemo) => EqualityMemo[],
): void {
  const path: number[] = []
  for (let at = worklist.length - 1; path.length <= LEVELS_TO_REREAD; at--) {
    if (worklist[at]!.state === 'assumed') path.unshift(at)
  }
  function readAgain(): (EqualityMemo | undefined)[] {
    let pair = worklist[path[0]!]
    return path.slice(1).map((at, i) => (pair &&= partsOf(pair)[at - path[i]! - 1]))
  }
  const first = readAgain()
  const second = readAgain().slice(LEVELS_TO_REREAD / 2)
  const storedObjectOn = (side: 'a' | 'b'): object | undefined =>
    second.find(pair => first.some(it => it?.[side] === pair?.[side]))?.[side]
  // The values may be finite if the path ended on rereading, or if both sides are stored data.
  if (second.includes(undefined) || (storedObjectOn('a') && storedObjectOn('b'))) return
  // One stored side is enough to end the walk, unless that side is cyclic.
  const side = storedObjectOn('a') ? 'a' : 'b'
  const object = storedObjectOn(side)
  if (object && worklist.findIndex(it => it.state === 'assumed' && it[side] === object) > path[0]!)
    return
  throw new RangeError(
    `eqby: a value makes new parts each time it is read, and may have no end. The limit for that is ${MAX_WORKLIST} levels, or fewer if it is wide. List its fields.`,
  )
}
