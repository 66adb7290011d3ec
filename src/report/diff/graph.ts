/** The graph of pairs that a diff finds, and how a difference spreads in it. */
import { search } from '../../core/internal/search.js'
import type { Pair } from './pairs.js'
import type { Inside } from '../read/parts.js'

/** A pair of values, shared by all the paths that reach it. */
export interface Place {
  /** `undefined` for values that are compared as a whole. */
  readonly parts: Inside | undefined
  /** With `rootInFull`, at the root: all its parts, equal or not. */
  pairs?: Pair[]
  /** To its parts, but for those known to be equal. */
  links: Link[]
  /** The first way in that was found, and so a short one. */
  entry: Link | undefined
  /** The places that link to it. */
  outer: Place[]
  differs: boolean
}

/** One way into a place. */
export interface Link {
  readonly pair: Pair
  readonly place: Place
}

/** The places that differ. */
export class Differences {
  private readonly places = new Set<Place>()

  add(place: Place): void {
    place.differs = true
    this.places.add(place)
  }

  /** What leads to a difference differs too. Call it once the graph is whole. */
  spread(): void {
    search(this.places, place => place.outer)
    for (const place of this.places) place.differs = true
  }
}
