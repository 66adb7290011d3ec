/**
 * A value can be endless without a cycle: a getter or a proxy makes its next level on each read. Stored
 * data may be deeper than any limit, so the two are told apart by reading the last levels again.
 */
import type { EqualityMemo } from './equality.js'
import { MAX_DEPTH } from './limit.js'

const MOST_LEVELS = 250_000

/** A wide value takes more time and memory for each level. */
const MOST_STEPS = 2_000_000

const READ_AGAIN = 64

/** The pairs on the worklist are one for each open level, and those that wait beside them. */
export const isPastLimit = (levels: number, listed: number, steps: number): boolean =>
  levels > MAX_DEPTH && (listed > MOST_LEVELS || steps > MOST_STEPS)

/** The assumed pairs on the worklist are the path to the current one. Each is followed by its parts. */
export function refuseIfInfinite(
  worklist: readonly EqualityMemo[],
  partsOf: (pair: EqualityMemo) => EqualityMemo[],
): void {
  const path: number[] = []
  for (let at = worklist.length - 1; path.length <= READ_AGAIN; at--) {
    if (worklist[at]!.state === 'assumed') path.unshift(at)
  }
  function readAgain(): (EqualityMemo | undefined)[] {
    let pair = worklist[path[0]!]
    return path.slice(1).map((at, i) => (pair &&= partsOf(pair)[at - path[i]! - 1]))
  }
  const first = readAgain()
  const second = readAgain().slice(READ_AGAIN / 2)
  const stored = (side: 'a' | 'b'): object | undefined =>
    second.find(pair => first.some(it => it?.[side] === pair?.[side]))?.[side]
  // If this reading has ended, so may the value.
  if (second.includes(undefined) || (stored('a') && stored('b'))) return
  // One stored side ends the walk too, unless it goes round a cycle.
  const side = stored('a') ? 'a' : 'b'
  const object = stored(side)
  if (object && worklist.findIndex(it => it.state === 'assumed' && it[side] === object) > path[0]!)
    return
  throw new RangeError(
    `eqby: a value makes new parts each time it is read, and may have no end. The limit for that is ${MOST_LEVELS} levels, or fewer if it is wide. List its fields.`,
  )
}
