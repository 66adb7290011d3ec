/** Lists the differences that an exploration has found, in the order of their fields. */
import type { Pair } from './pairs.js'
import type { Link } from './graph.js'
import { appendStep, type Step } from './steps.js'

/** A pair that differs, and has no part that does. */
export interface LeafPair<Path = string> {
  readonly path: Path
  readonly pair: Pair
}

const MAX_REPEATS = 1000

/** Returns the leaves, each with the path that `append` builds from `empty`, one step at a time. */
export function leavesWith<Path>(
  root: Link,
  empty: Path,
  append: (path: Path, step: Step) => Path,
): LeafPair<Path>[] {
  /**
   * With `everyPath`, a shared node is listed once for each path to it, and the result is
   * `undefined` if that takes more than `MAX_REPEATS` repeated visits, as it does in a cycle.
   * Without `everyPath`, each node is listed only under the first path that reached it.
   */
  function list(everyPath: boolean): LeafPair<Path>[] | undefined {
    const leaves: LeafPair<Path>[] = []
    const stack = [{ link: root, path: empty, repeated: false }]
    let repeats = 0
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { link, path } = next
      const differing = link.node.links.filter(({ node }) => node.differs)
      if (differing.length === 0) leaves.push({ path, pair: link.pair })
      for (const part of differing.reverse()) {
        const repeated = next.repeated || part.node.entry !== part
        if (repeated && !everyPath) continue
        if (repeated && ++repeats > MAX_REPEATS) return undefined
        const { step } = part.pair
        stack.push({ link: part, path: step ? append(path, step) : path, repeated })
      }
    }
    return leaves
  }
  const leaves = list(true) ?? list(false)!
  // In a cycle, a user's `equals` can make every differing pair have a differing part, so that
  // there is no leaf. Report the root then.
  return leaves.length > 0 ? leaves : [{ path: empty, pair: root.pair }]
}

/** Returns the leaves, with their paths as text. */
export const leavesOf = (root: Link): LeafPair[] => leavesWith(root, '', appendStep)
