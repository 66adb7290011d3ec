/** Rows may share a large part. Where an earlier row has opened it, only what differed is looked at again. */
import { type PairEntry, PairMap } from '../../core/walk/PairMap.js'
import type { Pair } from './pairs.js'
import { columnAt } from '../read/parts.js'
import type { Place } from './graph.js'
import type { PropertyStep } from './steps.js'

export type Explored = PairEntry & { readonly place: Place }

export class EarlierRows {
  private readonly places = new PairMap<Explored>()
  /** Those of the row in hand, whose differences are not yet known. */
  private pending: Explored[] = []
  private readonly shortcuts = new Map<Place, Pair[]>()

  /** Takes over what an earlier row found in a place, or else keeps it for the later ones. */
  meet(entry: Explored): void {
    const { a, b, rule, place } = entry
    // A list has few parts, and the secrets of each row decide anew what they show.
    if (!place.parts || place.parts.shape.type === 'columns') return
    const { links = [] } = this.places.get(a, b, rule)?.place ?? {}
    const pairs = links.filter(link => link.place.differs).map(link => link.pair)
    if (pairs.length > 0) this.shortcuts.set(place, pairs)
    else this.pending.push(entry)
  }

  /** The parts of a place that differed before, with the secrets of this row. */
  differingIn(place: Place): Pair[] | undefined {
    const { shape } = place.parts!
    return this.shortcuts
      .get(place)
      ?.map(pair =>
        shape.type === 'record'
          ? { ...pair, column: columnAt((pair.step as PropertyStep).key, shape) }
          : pair,
      )
  }

  endRow(): void {
    for (const entry of this.pending) this.places.add({ ...entry })
    this.pending = []
    this.shortcuts.clear()
  }
}
