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
import type { EarlierRows, ExploredPair } from './EarlierRows.js'
import { checkFiniteAround } from './infinite.js'
import { areLinked } from './matching.js'
import { hasBothSides, type Alignment, matches, type Pair, pairsIn } from './pairs.js'
import { partsInside, type Parts, resolve } from '../read/parts.js'
import { DifferingNodes, type Link, type PairNode } from './graph.js'

export interface ExploreOptions extends Pick<Alignment, 'arrays'> {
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
const MAX_COSTLY_CALLS = 3

/** Stands for the rule of structural values that may be opened, and of those that may not. */
const [OPEN, CLOSED] = [{}, {}]

/** What to do about `equals` for a pair: ask while that is cheap, ask anyway, or take it as false. */
type EqualsPolicy = 'if cheap' | 'always' | 'known to differ'

const isLeaf = ({ node }: Link): boolean => !node.parts

class Exploration {
  private readonly nodes = new PairMap<ExploredPair>()
  private costlyCalls = 0
  private nextFiniteCheck = FIRST_CHECK_AT
  private readonly toOpen: PairNode[] = []
  /** Places with a difference of their own. They may be two unrelated entities, so they go last. */
  private readonly toDecide: PairNode[] = []
  /** The objects whose partner on the other side is settled. */
  private readonly settled = new Set<unknown>()
  private readonly differences = new DifferingNodes()

  constructor(private readonly options: ExploreOptions) {}

  run(root: Pair): Link | undefined {
    const link = this.linkTo(root, 'always')
    if (link) this.follow(link)
    let [opened, decided] = [0, 0]
    while (opened < this.toOpen.length || decided < this.toDecide.length) {
      if (opened < this.toOpen.length) this.open(this.toOpen[opened++]!, link!.node)
      else this.decide(this.toDecide[decided++]!)
    }
    this.differences.propagate()
    this.options.earlier?.endRow()
    return link
  }

  private matches(pair: Pair): boolean {
    const start = countSteps(0)
    const equal = matches(pair)
    if (isCostlySince(start)) this.costlyCalls++
    return equal
  }

  /** `undefined` if the two are known to be equal. */
  private linkTo(pair: Pair, policy: EqualsPolicy): Link | undefined {
    if (pair.column.using) return this.linkToNode(pair, policy)
    if (pair.first === pair.second) return undefined
    // Most pairs are structural and equal, and are spared the look for their place.
    if (policy !== 'if cheap' || !this.isCheap()) return this.linkToNode(pair, policy)
    return this.matches(pair) ? undefined : this.linkToNode(pair, 'known to differ')
  }

  private isCheap(): boolean {
    return this.costlyCalls < MAX_COSTLY_CALLS
  }

  private linkToNode(pair: Pair, policy: EqualsPolicy): Link | undefined {
    const { column, first, second } = pair
    const isOneValue =
      isSecretOrMasked(column) || (this.options.printed && column.format) || !hasBothSides(pair)
    const resolved = isOneValue ? undefined : resolve(column.using, [first, second])
    const [a, b] = resolved?.values ?? [first, second]
    const rule = resolved ? (resolved.shape ?? OPEN) : (column.using ?? CLOSED)
    const areObjects = isObject(a) && isObject(b)
    let node = areObjects ? this.nodes.get(a, b, rule)?.node : undefined
    if (!node) {
      const callsEquals = policy === 'if cheap' ? this.isCheap() : policy === 'always'
      if (callsEquals && this.matches(pair)) return undefined
      node = this.createNode(
        pair,
        resolved && partsInside(resolved),
        callsEquals || policy === 'known to differ',
      )
      const entry = areObjects && this.nodes.add({ a, b, rule, older: undefined, node }, true)
      const isRoot = this.toOpen.length === 0
      if (entry && !isRoot) this.options.earlier?.register(entry)
    }
    return node.parts || node.differs ? { pair, node } : undefined
  }

  private createNode(pair: Pair, parts: Parts | undefined, knownToDiffer: boolean): PairNode {
    // Parts cannot speak for an object that has an `equals` of its own.
    const isComparedByParts = parts && !parts.hasOwnEquals
    const differs = knownToDiffer || (!isComparedByParts && !matches(pair))
    const toOpen = differs || isComparedByParts ? parts : undefined
    const node = { parts: toOpen, links: [], entry: undefined, parents: [], differs: false }
    if (differs) this.differences.add(node)
    return node
  }

  private follow(link: Link): void {
    if (link.node.entry) return
    link.node.entry = link
    if (link.node.parts) this.toOpen.push(link.node)
  }

  /** The parts of a place that may differ. */
  private pairsOf(node: PairNode, identical: boolean): Pair[] {
    const known = this.options.earlier?.knownDifferencesIn(node)
    if (known) return known
    const pairs = pairsIn(node.parts!, { arrays: this.options.arrays, identical })
    if (!identical) return pairs
    node.pairs = pairs
    return pairs.filter(({ first, second, column }) => first !== second || column.using)
  }

  private open(node: PairNode, root: PairNode): void {
    if (this.toOpen.length >= this.nextFiniteCheck) {
      this.nextFiniteCheck = 2 * this.toOpen.length
      checkFiniteAround(node)
    }
    const pairs = this.pairsOf(node, node === root && this.options.rootInFull === true)
    // If a place differs, and has one part that is not identical, that is where.
    const isTheCause = node.differs && pairs.length === 1
    const policy = node.parts!.hasOwnEquals ? 'always' : isTheCause ? 'known to differ' : 'if cheap'
    node.links = pairs.map(pair => this.linkTo(pair, policy)).filter(link => link !== undefined)
    if (node.links.some(isLeaf)) this.toDecide.push(node)
    else this.settle(node)
  }

  /** An entity that has a better partner was replaced as a whole. Its links are no part of that. */
  private decide(node: PairNode): void {
    const { values } = node.parts!
    this.differences.add(node)
    if (values.some(it => this.settled.has(it)) && areLinked(values, STRUCTURAL)) node.links = []
    else this.settle(node)
  }

  /** Takes the two values of a place as partners, and goes on into their parts. */
  private settle(node: PairNode): void {
    for (const value of node.parts!.values) this.settled.add(value)
    for (const link of node.links) {
      // An array that is pushed to reserves room for many more, and most places have one.
      if (link.node.parents.length > 0) link.node.parents.push(node)
      else link.node.parents = [node]
      this.follow(link)
    }
  }
}

/** The way into two values, or `undefined` if they are equal. */
export const explore = (root: Pair, options: ExploreOptions): Link | undefined =>
  new Exploration(options).run(root)
