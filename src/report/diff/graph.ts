/**
 * The graph that a diff builds. Each node is a pair of values, and links to the pairs of their
 * parts.
 */
import { search } from '../../core/internal/search.js'
import type { Pair } from './pairs.js'
import type { Parts } from '../read/parts.js'

/** A pair of values, shared by all the paths that reach it. */
export interface PairNode {
  /** `undefined` for values that are compared as a whole. */
  readonly parts: Parts | undefined
  /** All the pairs of parts, equal or not. Only the root has this, and only with `rootInFull`. */
  pairs?: Pair[]
  /** The links to its parts, except those that are known to be equal. */
  links: Link[]
  /**
   * The first link by which the node was reached, which therefore lies on a short path from the
   * root.
   */
  entry: Link | undefined
  /** The nodes that link to this one. */
  parents: PairNode[]
  differs: boolean
}

/** An edge of the graph. `pair` holds the step and the column by which it reaches `node`. */
export interface Link {
  readonly pair: Pair
  readonly node: PairNode
}

/** The nodes whose two values differ. */
export class DifferingNodes {
  private readonly nodes = new Set<PairNode>()

  add(node: PairNode): void {
    node.differs = true
    this.nodes.add(node)
  }

  /**
   * Records that every ancestor of a differing node differs too. Call it when the graph is
   * complete.
   */
  propagate(): void {
    search(this.nodes, node => node.parents)
    for (const node of this.nodes) node.differs = true
  }
}
