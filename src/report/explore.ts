/**
 * Finds where two graphs differ, in linear time. It opens pairs of objects from the top down, each
 * once however many paths lead to it, and then hands each difference up to the pairs around it.
 */
import { STRUCTURAL } from '../equality/structural.js'
import { isConcealed } from '../field/data.js'
import { isObject } from '../internal/objects.js'
import { search } from '../internal/search.js'
import { countSteps, isCostlySince } from '../walk/context.js'
import { FIRST_LOOK } from '../walk/goesOn.js'
import { type PairEntry, PairMap } from '../walk/PairMap.js'
import { checkAround } from './endless.js'
import { areLinked } from './matching.js'
import { isWhole, type Lining, matches, type Pair, pairsIn } from './pairs.js'
import { columnAt, type Inside, inside, resolve } from './parts.js'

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

type Explored = PairEntry & { readonly place: Place }

export interface How extends Pick<Lining, 'arrays'> {
  /** For a printed report, in which a field with a format is one value. */
  readonly printed?: boolean
  /** Whether the equal parts of the root are wanted too. */
  readonly rootInFull?: boolean
  /** The places of earlier rows in the same call. In those, only what differed is looked at again. */
  readonly earlier?: PairMap<Explored>
}

/**
 * Asking `equals` is the quickest way past an equal part. In a graph, though, each answer may take a
 * walk through all of it. After this many costly answers, parts are opened without asking.
 */
const COSTLY_ANSWERS = 3

/** Stands for the rule of structural values that may be opened, and of those that may not. */
const [OPEN, CLOSED] = [{}, {}]

/** What to do about `equals` for a pair: ask while that is cheap, ask anyway, or take it as false. */
type Asking = 'if cheap' | 'always' | 'known to differ'

const isLeaf = ({ place }: Link): boolean => !place.parts

class Exploration {
  private readonly places = new PairMap<Explored>()
  /** The same entries, for later rows. */
  private readonly explored: Explored[] = []
  /** For a place that an earlier row has opened: the parts that differed. */
  private readonly shortcuts = new Map<Place, Pair[]>()
  private costlyAnswers = 0
  private nextLook = FIRST_LOOK
  private readonly toOpen: Place[] = []
  /** Places with a difference of their own. They may be two unrelated entities, so they go last. */
  private readonly toDecide: Place[] = []
  /** The objects whose partner on the other side is settled. */
  private readonly settled = new Set<unknown>()
  private readonly differing = new Set<Place>()

  constructor(private readonly how: How) {}

  run(root: Pair): Link | undefined {
    const link = this.linkTo(root, 'always')
    if (link) this.follow(link)
    let [opened, decided] = [0, 0]
    while (opened < this.toOpen.length || decided < this.toDecide.length) {
      if (opened < this.toOpen.length) this.open(this.toOpen[opened++]!, link!.place)
      else this.decide(this.toDecide[decided++]!)
    }
    // What leads to a difference differs too.
    search(this.differing, place => place.outer)
    for (const place of this.differing) place.differs = true
    for (const entry of this.explored) this.how.earlier!.add({ ...entry })
    return link
  }

  private differ(place: Place): void {
    place.differs = true
    this.differing.add(place)
  }

  private matches(pair: Pair): boolean {
    const start = countSteps(0)
    const equal = matches(pair)
    if (isCostlySince(start)) this.costlyAnswers++
    return equal
  }

  /** `undefined` if the two are known to be equal. */
  private linkTo(pair: Pair, asking: Asking): Link | undefined {
    const { column, first, second } = pair
    if (first === second && !column.using) return undefined
    const isOneValue = isConcealed(column) || (this.how.printed && column.format) || !isWhole(pair)
    const resolved = isOneValue ? undefined : resolve(column.using, [first, second])
    const [a, b] = resolved?.values ?? [first, second]
    const rule = resolved ? (resolved.shape ?? OPEN) : (column.using ?? CLOSED)
    const areObjects = isObject(a) && isObject(b)
    let place = areObjects ? this.places.get(a, b, rule)?.place : undefined
    if (!place) {
      const asks = asking === 'if cheap' ? this.costlyAnswers < COSTLY_ANSWERS : asking === 'always'
      if (asks && this.matches(pair)) return undefined
      place = this.placeOf(pair, resolved && inside(resolved), asks || asking === 'known to differ')
      if (areObjects) this.share(this.places.add({ a, b, rule, older: undefined, place }, true))
    }
    return place.parts || place.differs ? { pair, place } : undefined
  }

  private placeOf(pair: Pair, parts: Inside | undefined, knownToDiffer: boolean): Place {
    // Parts cannot speak for an object that has an `equals` of its own.
    const goesByParts = parts && !parts.hasOwnEquals
    const differs = knownToDiffer || (!goesByParts && !matches(pair))
    const toOpen = differs || goesByParts ? parts : undefined
    const place = { parts: toOpen, links: [], entry: undefined, outer: [], differs: false }
    if (differs) this.differ(place)
    return place
  }

  /** Takes over what an earlier row found in a place, or else keeps it for the later ones. */
  private share(entry: Explored): void {
    const { a, b, rule, place } = entry
    const isRoot = this.toOpen.length === 0
    // A list has few parts, and the secrets of each row decide anew what they show.
    if (!this.how.earlier || isRoot || !place.parts || place.parts.shape.type === 'columns') return
    const { links = [] } = this.how.earlier.get(a, b, rule)?.place ?? {}
    const pairs = links.filter(link => link.place.differs).map(link => link.pair)
    if (pairs.length > 0) this.shortcuts.set(place, pairs)
    else this.explored.push(entry)
  }

  private follow(link: Link): void {
    if (link.place.entry) return
    link.place.entry = link
    if (link.place.parts) this.toOpen.push(link.place)
  }

  /** The parts of a place that may differ. */
  private pairsOf(place: Place, identical: boolean): Pair[] {
    const parts = place.parts!
    const shortcut = this.shortcuts.get(place)
    if (shortcut) {
      return shortcut.map(it =>
        parts.shape.type === 'record' ? { ...it, column: columnAt(it.key!, parts.shape) } : it,
      )
    }
    const pairs = pairsIn(parts, { arrays: this.how.arrays, identical })
    if (!identical) return pairs
    place.pairs = pairs
    return pairs.filter(({ first, second, column }) => first !== second || column.using)
  }

  private open(place: Place, root: Place): void {
    if (this.toOpen.length >= this.nextLook) {
      this.nextLook = 2 * this.toOpen.length
      checkAround(place)
    }
    const pairs = this.pairsOf(place, place === root && this.how.rootInFull === true)
    // If a place differs, and has one part that is not identical, that is where.
    const isTheCause = place.differs && pairs.length === 1
    const asking = place.parts!.hasOwnEquals
      ? 'always'
      : isTheCause
        ? 'known to differ'
        : 'if cheap'
    place.links = pairs.map(pair => this.linkTo(pair, asking)).filter(link => link !== undefined)
    if (place.links.some(isLeaf)) this.toDecide.push(place)
    else this.settle(place)
  }

  /** An entity that has a better partner was replaced as a whole. Its links are no part of that. */
  private decide(place: Place): void {
    const { values } = place.parts!
    this.differ(place)
    if (values.some(it => this.settled.has(it)) && areLinked(values, STRUCTURAL)) place.links = []
    else this.settle(place)
  }

  /** Takes the two values of a place as partners, and goes on into their parts. */
  private settle(place: Place): void {
    for (const value of place.parts!.values) this.settled.add(value)
    for (const link of place.links) {
      // An array that is pushed to reserves room for many more, and most places have one.
      if (link.place.outer.length > 0) link.place.outer.push(place)
      else link.place.outer = [place]
      this.follow(link)
    }
  }
}

/** The way into two values, or `undefined` if they are equal. */
export const explore = (root: Pair, how: How): Link | undefined => new Exploration(how).run(root)
