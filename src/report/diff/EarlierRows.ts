/** Rows may share a large part. Where an earlier row has opened it, only what differed is looked at again. */
import { type PairEntry, PairMap } from '../../core/walk/PairMap.js'
import type { Pair } from './pairs.js'
import { columnAt } from '../read/parts.js'
import type { PairNode } from './graph.js'
import type { PropertyStep } from './steps.js'

export type ExploredPair = PairEntry & { readonly node: PairNode }

export class EarlierRows {
  private readonly nodes = new PairMap<ExploredPair>()
  /** Those of the row in hand, whose differences are not yet known. */
  private pending: ExploredPair[] = []
  private readonly shortcuts = new Map<PairNode, Pair[]>()

  /** Takes over what an earlier row found in a place, or else keeps it for the later ones. */
  register(entry: ExploredPair): void {
    const { a, b, rule, node } = entry
    // A list has few parts, and the secrets of each row decide anew what they show.
    if (!node.parts || node.parts.shape.type === 'columns') return
    const { links = [] } = this.nodes.get(a, b, rule)?.node ?? {}
    const pairs = links.filter(link => link.node.differs).map(link => link.pair)
    if (pairs.length > 0) this.shortcuts.set(node, pairs)
    else this.pending.push(entry)
  }

  /** The parts of a place that differed before, with the secrets of this row. */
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
