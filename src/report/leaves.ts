/** Lists the differences that an exploration has found, in the order of their fields. */
import type { Pair } from './pairs.js'
import type { Link } from './places.js'

/** A pair that differs, and has no part that does. */
export interface Leaf {
  readonly path: string
  readonly pair: Pair
}

const MOST_REPEATS = 1000

/** With `everyPath`, it gives up on a cycle, and on subtrees that very many paths share. */
function list(root: Link, everyPath: boolean): Leaf[] | undefined {
  const leaves: Leaf[] = []
  const stack = [{ link: root, path: '', repeated: false }]
  let repeats = 0
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { link, path } = next
    const differing = link.place.links.filter(({ place }) => place.differs)
    if (differing.length === 0) leaves.push({ path, pair: link.pair })
    for (const part of differing.reverse()) {
      const repeated = next.repeated || part.place.entry !== part
      if (repeated && !everyPath) continue
      if (repeated && ++repeats > MOST_REPEATS) return undefined
      stack.push({ link: part, path: part.pair.pathFrom(path), repeated })
    }
  }
  return leaves
}

export function leavesOf(root: Link): Leaf[] {
  const leaves = list(root, true) ?? list(root, false)!
  // An `equals` of the user's can find a difference that lies in none of the parts of a cycle.
  return leaves.length > 0 ? leaves : [{ path: '', pair: root.pair }]
}
