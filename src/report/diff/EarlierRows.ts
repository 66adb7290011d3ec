/**
 * Several rows of `reconcile` may refer to the same large object. If an earlier row has explored
 * that part, later
 * rows revisit only the pairs that differed.
 */
import { type PairEntry, PairMap } from '../../core/walk/PairMap.js'
import type { Pair } from './pairs.js'
import { columnAt } from '../read/parts.js'
import type { PairNode } from './graph.js'
import type { PropertyStep } from './steps.js'

export type ExploredPair = PairEntry & { readonly node: PairNode }

export class EarlierRows {
  private readonly nodes = new PairMap<ExploredPair>()
  /** The nodes of the current row, whose differences are not yet known. */
  private pending: ExploredPair[] = []
  private readonly shortcuts = new Map<PairNode, Pair[]>()

  /**
   * Reuses the differences that an earlier row found for this pair, or else saves the pair for
   * later rows.
   */
  register(entry: ExploredPair): void {
    const { a, b, rule, node } = entry
    // The differences under a field list are not reused. A list has few fields, and which of them
    // may be printed depends on the secrets of each row.
    if (!node.parts || node.parts.shape.type === 'columns') return
    const { links = [] } = this.nodes.get(a, b, rule)?.node ?? {}
    const pairs = links.filter(link => link.node.differs).map(link => link.pair)
    if (pairs.length > 0) this.shortcuts.set(node, pairs)
    else this.pending.push(entry)
  }

  /** Returns the parts of a node that differed in an earlier row, redacted for the current row. */
  knownDifferencesIn(node: PairNode): Pair[] | undefined {
    const { shape } = node.parts!
    return this.shortcuts
      .get(node)
      ?.map(pair =>
        shape.type === 'record'
          ? { ...pair, column: columnAt((pair.step as PropertyStep).key, shape) }
          : pair,
      )
  }

  endRow(): void {
    for (const entry of this.pending) this.nodes.add({ ...entry })
    this.pending = []
    this.shortcuts.clear()
  }
}
