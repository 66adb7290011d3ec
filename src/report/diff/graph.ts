/** The graph of pairs that a diff finds, and how a difference spreads in it. */
import { search } from '../../core/internal/search.js'
import type { Pair } from './pairs.js'
import type { Parts } from '../read/parts.js'

/** A pair of values, shared by all the paths that reach it. */
export interface PairNode {
  /** `undefined` for values that are compared as a whole. */
  readonly parts: Parts | undefined
  /** With `rootInFull`, at the root: all its parts, equal or not. */
  pairs?: Pair[]
  /** To its parts, but for those known to be equal. */
  links: Link[]
  /** The first way in that was found, and so a short one. */
  entry: Link | undefined
  /** The places that link to it. */
  parents: PairNode[]
  differs: boolean
}

/** One way into a place. */
export interface Link {
  readonly pair: Pair
  readonly node: PairNode
}

/** The places that differ. */
export class DifferingNodes {
  private readonly nodes = new Set<PairNode>()

  add(node: PairNode): void {
    node.differs = true
    this.nodes.add(node)
  }

  /** What leads to a difference differs too. Call it once the graph is whole. */
  propagate(): void {
    search(this.nodes, node => node.parents)
    for (const node of this.nodes) node.differs = true
  }
}
