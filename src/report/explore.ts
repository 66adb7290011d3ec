/**
 * Finds where two graphs differ, in linear time. It goes breadth first, with no recursion, and opens
 * each pair of objects once, however many paths lead to it.
 */
import { STRUCTURAL } from '../equality/structural.js'
import { isObject } from '../typeclass/objects.js'
import { countSteps, isCostlySince } from '../walk/context.js'
import { type PairEntry, PairMap } from '../walk/PairMap.js'
import { areLinked } from './matching.js'
import { type How, matches, type Pair, pairsIn, shapedPair } from './pairs.js'
import { type Inside, inside } from './parts.js'

/** A pair of values, shared by all the paths that reach it. */
export interface Place {
  /** `undefined` for values that are compared as a whole. */
  readonly parts: Inside | undefined
  /** To its parts, but for those known to be equal. */
  links: Link[]
  /** The first way in that was found, and so a short one. */
  entry: Link | undefined
  /** The places that link to it. */
  outer: Place[]
  differs: boolean
}

export interface Link {
  readonly pair: Pair
  readonly place: Place
}

/**
 * Asking `equals` is the quickest way past an equal part. In a graph, though, each answer may take a
 * walk through all of it. After this many costly answers, parts are opened without asking.
 */
const COSTLY_ANSWERS = 3

/** Stands for the rule of structural values that may be opened, and of those that may not. */
const [OPEN, CLOSED] = [{}, {}]

/** What is known of a pair before `equals` is asked. */
type Knowledge = 'none' | 'differs' | 'must ask'

const hasOwnEquals = (parts: Inside | undefined): boolean =>
  parts?.type === 'fields' && parts.ownEquals === true

const isLeaf = ({ place }: Link): boolean => !place.parts

class Exploration {
  private readonly places = new PairMap<PairEntry & { readonly place: Place }>()
  private costlyAnswers = 0
  private readonly queue: Place[] = []
  /** Places with a difference of their own. They may be two unrelated entities, so they go last. */
  private readonly doubtful: Place[] = []
  /** The objects whose partner on the other side is settled. */
  private readonly settled = new Set<unknown>()
  private readonly differing: Place[] = []

  constructor(private readonly how: How) {}

  run(root: Pair): Link | undefined {
    const link = this.linkTo(root, 'must ask')
    if (link) this.follow(link)
    let [opened, decided] = [0, 0]
    while (opened < this.queue.length || decided < this.doubtful.length) {
      if (opened < this.queue.length) this.open(this.queue[opened++]!)
      else this.decide(this.doubtful[decided++]!)
    }
    // What leads to a difference differs too. The list grows on the way.
    for (const place of this.differing) for (const outer of place.outer) this.differ(outer)
    return link
  }

  private differ(place: Place): void {
    if (!place.differs) this.differing.push(place)
    place.differs = true
  }

  private matches(pair: Pair): boolean {
    const start = countSteps(0)
    const equal = matches(pair)
    if (isCostlySince(start)) this.costlyAnswers++
    return equal
  }

  /** `undefined` if the two are known to be equal. */
  private linkTo(pair: Pair, knowledge: Knowledge): Link | undefined {
    if (pair.first === pair.second && !pair.field.using) return undefined
    const shaped = shapedPair(pair)
    const [a, b] = shaped?.values ?? [pair.first, pair.second]
    const rule = shaped ? (shaped.shape ?? OPEN) : (pair.field.using ?? CLOSED)
    const areObjects = isObject(a) && isObject(b)
    let place = areObjects ? this.places.get(a, b, rule)?.place : undefined
    if (!place) {
      const isCheap = knowledge === 'none' && this.costlyAnswers < COSTLY_ANSWERS
      const asks = isCheap || knowledge === 'must ask'
      if (asks && this.matches(pair)) return undefined
      place = this.placeOf(pair, shaped && inside(shaped), asks || knowledge === 'differs')
      if (areObjects) this.places.add({ a, b, rule, older: undefined, place })
    }
    return place.parts || place.differs ? { pair, place } : undefined
  }

  private placeOf(pair: Pair, parts: Inside | undefined, knownToDiffer: boolean): Place {
    // Parts cannot speak for an object that has an `equals` of its own.
    const goesByParts = parts && !hasOwnEquals(parts)
    const differs = knownToDiffer || (!goesByParts && !matches(pair))
    const toOpen = differs || goesByParts ? parts : undefined
    const place = { parts: toOpen, links: [], entry: undefined, outer: [], differs: false }
    if (differs) this.differ(place)
    return place
  }

  private follow(link: Link): void {
    if (link.place.entry) return
    link.place.entry = link
    if (link.place.parts) this.queue.push(link.place)
  }

  private open(place: Place): void {
    const pairs = pairsIn(place.parts!, this.how)
    // If a place differs, and has one part that is not identical, that is where.
    const isTheCause = place.differs && pairs.length === 1
    const knowledge = hasOwnEquals(place.parts) ? 'must ask' : isTheCause ? 'differs' : 'none'
    place.links = pairs.map(pair => this.linkTo(pair, knowledge)).filter(link => link !== undefined)
    if (place.links.some(isLeaf)) this.doubtful.push(place)
    else this.settle(place)
  }

  /** An entity that has a better partner was replaced as a whole. Its links are no part of that. */
  private decide(place: Place): void {
    const { values } = place.parts!
    this.differ(place)
    if (values.some(it => this.settled.has(it)) && areLinked(values, STRUCTURAL)) place.links = []
    else this.settle(place)
  }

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
