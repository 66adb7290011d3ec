/**
 * Finds where two graphs differ, in linear time. It opens pairs of objects from the top down, each
 * once however many paths lead to it, and then hands each difference up to the pairs around it.
 */
import { STRUCTURAL } from '../../core/equality/structural.js'
import { isSecretOrMasked } from '../../core/field/data.js'
import { isObject } from '../../core/internal/objects.js'
import { countSteps, isCostlySince } from '../../core/walk/context.js'
import { FIRST_CHECK_AT } from '../../core/walk/checkFinite.js'
import { PairMap } from '../../core/walk/PairMap.js'
import type { EarlierRows, Explored } from './EarlierRows.js'
import { checkAround } from './infinite.js'
import { areLinked } from './matching.js'
import { isWhole, type Lining, matches, type Pair, pairsIn } from './pairs.js'
import { inside, type Inside, resolve } from '../read/parts.js'
import { Differences, type Link, type Place } from './graph.js'

export interface How extends Pick<Lining, 'arrays'> {
  /** For a printed report, in which a field with a format is one value. */
  readonly printed?: boolean
  /** Whether the equal parts of the root are wanted too. */
  readonly rootInFull?: boolean
  readonly earlier?: EarlierRows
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
  private costlyAnswers = 0
  private nextLook = FIRST_CHECK_AT
  private readonly toOpen: Place[] = []
  /** Places with a difference of their own. They may be two unrelated entities, so they go last. */
  private readonly toDecide: Place[] = []
  /** The objects whose partner on the other side is settled. */
  private readonly settled = new Set<unknown>()
  private readonly differences = new Differences()

  constructor(private readonly how: How) {}

  run(root: Pair): Link | undefined {
    const link = this.linkTo(root, 'always')
    if (link) this.follow(link)
    let [opened, decided] = [0, 0]
    while (opened < this.toOpen.length || decided < this.toDecide.length) {
      if (opened < this.toOpen.length) this.open(this.toOpen[opened++]!, link!.place)
      else this.decide(this.toDecide[decided++]!)
    }
    this.differences.spread()
    this.how.earlier?.endRow()
    return link
  }

  private matches(pair: Pair): boolean {
    const start = countSteps(0)
    const equal = matches(pair)
    if (isCostlySince(start)) this.costlyAnswers++
    return equal
  }

  /** `undefined` if the two are known to be equal. */
  private linkTo(pair: Pair, asking: Asking): Link | undefined {
    if (pair.column.using) return this.linkToPlace(pair, asking)
    if (pair.first === pair.second) return undefined
    // Most pairs are structural and equal, and are spared the look for their place.
    if (asking !== 'if cheap' || !this.isCheap()) return this.linkToPlace(pair, asking)
    return this.matches(pair) ? undefined : this.linkToPlace(pair, 'known to differ')
  }

  private isCheap(): boolean {
    return this.costlyAnswers < COSTLY_ANSWERS
  }

  private linkToPlace(pair: Pair, asking: Asking): Link | undefined {
    const { column, first, second } = pair
    const isOneValue =
      isSecretOrMasked(column) || (this.how.printed && column.format) || !isWhole(pair)
    const resolved = isOneValue ? undefined : resolve(column.using, [first, second])
    const [a, b] = resolved?.values ?? [first, second]
    const rule = resolved ? (resolved.shape ?? OPEN) : (column.using ?? CLOSED)
    const areObjects = isObject(a) && isObject(b)
    let place = areObjects ? this.places.get(a, b, rule)?.place : undefined
    if (!place) {
      const asks = asking === 'if cheap' ? this.isCheap() : asking === 'always'
      if (asks && this.matches(pair)) return undefined
      place = this.placeOf(pair, resolved && inside(resolved), asks || asking === 'known to differ')
      const entry = areObjects && this.places.add({ a, b, rule, older: undefined, place }, true)
      const isRoot = this.toOpen.length === 0
      if (entry && !isRoot) this.how.earlier?.meet(entry)
    }
    return place.parts || place.differs ? { pair, place } : undefined
  }

  private placeOf(pair: Pair, parts: Inside | undefined, knownToDiffer: boolean): Place {
    // Parts cannot speak for an object that has an `equals` of its own.
    const goesByParts = parts && !parts.hasOwnEquals
    const differs = knownToDiffer || (!goesByParts && !matches(pair))
    const toOpen = differs || goesByParts ? parts : undefined
    const place = { parts: toOpen, links: [], entry: undefined, outer: [], differs: false }
    if (differs) this.differences.add(place)
    return place
  }

  private follow(link: Link): void {
    if (link.place.entry) return
    link.place.entry = link
    if (link.place.parts) this.toOpen.push(link.place)
  }

  /** The parts of a place that may differ. */
  private pairsOf(place: Place, identical: boolean): Pair[] {
    const known = this.how.earlier?.differingIn(place)
    if (known) return known
    const pairs = pairsIn(place.parts!, { arrays: this.how.arrays, identical })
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
    this.differences.add(place)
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
