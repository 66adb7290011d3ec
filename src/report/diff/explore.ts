/**
 * Finds where two object graphs differ, in linear time. It works from the top down. To _open_ a
 * pair of objects is to pair up their parts. Each pair is opened once, however many paths lead to
 * it. At the end, each difference is propagated up to the enclosing pairs.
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
import { hasBothSides, type PairingOptions, matches, type Pair, pairsIn } from './pairs.js'
import { partsInside, type Parts, resolve } from '../read/parts.js'
import { DifferingNodes, type Link, type PairNode } from './graph.js'

export interface ExploreOptions extends Pick<PairingOptions, 'arrays'> {
  /**
   * Whether the report is printed. If so, a field with a format counts as one value and is not
   * opened.
   */
  readonly printed?: boolean
  /** Whether to collect the equal parts of the root too. */
  readonly rootInFull?: boolean
  /** For `reconcile`: what the earlier rows have found. */
  readonly earlier?: EarlierRows
}

/**
 * Calling `equals` is the quickest way to skip an equal part. In a graph, though, each call may
 * walk all of it. After this many costly calls, parts are opened without calling `equals` first.
 */
const MAX_COSTLY_CALLS = 3

/**
 * Nodes are cached by their two values and by the shape or instance that compares them. Values
 * under the default `structural()` have no shape or instance, so one of these two objects takes its
 * place: `OPEN` if they may be opened, and `CLOSED` if they are compared as a whole.
 */
const [OPEN, CLOSED] = [{}, {}]

/**
 * Whether to call `equals` on a pair: only while that is cheap, always, or not at all because it is
 * known to be false.
 */
type EqualsPolicy = 'if cheap' | 'always' | 'known to differ'

const cannotBeOpened = ({ node }: Link): boolean => !node.parts

class Exploration {
  private readonly nodes = new PairMap<ExploredPair>()
  private costlyCalls = 0
  private nextFiniteCheck = FIRST_CHECK_AT
  private readonly toOpen: PairNode[] = []
  /**
   * The nodes that have a part that differs and cannot be opened, such as an id. The two values of
   * such a node may be unrelated objects, rather than two versions of one object. These nodes wait
   * until `toOpen` is exhausted, so that each object can first be paired up by another path.
   */
  private readonly toDecide: PairNode[] = []
  /** The objects that are already paired up with an object on the other side. */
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

  /** Calls `equals` on the pair, and counts the call if it was costly. */
  private areEqual(pair: Pair): boolean {
    const start = countSteps(0)
    const equal = matches(pair)
    if (isCostlySince(start)) this.costlyCalls++
    return equal
  }

  /** Returns `undefined` if the two values are known to be equal. */
  private linkTo(pair: Pair, policy: EqualsPolicy): Link | undefined {
    if (pair.column.using) return this.linkToNode(pair, policy)
    if (pair.first === pair.second) return undefined
    // Most pairs are structural and equal. Testing that first avoids looking up their node.
    if (policy !== 'if cheap' || !this.isEqualsCheap()) return this.linkToNode(pair, policy)
    return this.areEqual(pair) ? undefined : this.linkToNode(pair, 'known to differ')
  }

  private isEqualsCheap(): boolean {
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
      const callsEquals = policy === 'if cheap' ? this.isEqualsCheap() : policy === 'always'
      if (callsEquals && this.areEqual(pair)) return undefined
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
    // If an object has its own `equals`, its parts do not determine whether it differs.
    const isComparedByParts = parts && !parts.equalityUsesMore
    const differs = knownToDiffer || (!isComparedByParts && !matches(pair))
    const toOpen = differs || isComparedByParts ? parts : undefined
    const node = { parts: toOpen, links: [], entry: undefined, parents: [], differs: false }
    if (differs) this.differences.add(node)
    return node
  }

  /** Queues a node to be opened, if it has parts and this is the first link to reach it. */
  private follow(link: Link): void {
    if (link.node.entry) return
    link.node.entry = link
    if (link.node.parts) this.toOpen.push(link.node)
  }

  /**
   * Returns the pairs of a node's parts that may differ. With `includeIdentical`, it also stores
   * all the pairs in `node.pairs`, identical ones included, for the report's table of equal values.
   */
  private pairsOf(node: PairNode, includeIdentical: boolean): Pair[] {
    const known = this.options.earlier?.knownDifferencesIn(node)
    if (known) return known
    const pairs = pairsIn(node.parts!, { arrays: this.options.arrays, includeIdentical })
    if (!includeIdentical) return pairs
    node.pairs = pairs
    return pairs.filter(({ first, second, column }) => first !== second || column.using)
  }

  private open(node: PairNode, root: PairNode): void {
    if (this.toOpen.length >= this.nextFiniteCheck) {
      this.nextFiniteCheck = 2 * this.toOpen.length
      checkFiniteAround(node)
    }
    const pairs = this.pairsOf(node, node === root && this.options.rootInFull === true)
    // If a node differs and only one of its parts is not identical, that part must be the cause.
    const isTheCause = node.differs && pairs.length === 1
    const policy = node.parts!.equalityUsesMore
      ? 'always'
      : isTheCause
        ? 'known to differ'
        : 'if cheap'
    node.links = pairs.map(pair => this.linkTo(pair, policy)).filter(link => link !== undefined)
    if (node.links.some(cannotBeOpened)) this.toDecide.push(node)
    else this.settle(node)
  }

  /**
   * Records that a node from `toDecide` differs, and decides whether to report the differences in
   * its parts.
   *
   * Its two values are taken to be unrelated if one is already paired up elsewhere, and one is
   * _linked_, which means cyclic or too deep to hash in full. The node is then reported as one
   * replaced value, because following its parts could compare unrelated objects all over the graph.
   * Otherwise, its parts are explored as usual.
   */
  private decide(node: PairNode): void {
    const { values } = node.parts!
    this.differences.add(node)
    if (values.some(it => this.settled.has(it)) && areLinked(values, STRUCTURAL)) node.links = []
    else this.settle(node)
  }

  /** Records the two values of a node as paired up, and queues their parts to be opened. */
  private settle(node: PairNode): void {
    for (const value of node.parts!.values) this.settled.add(value)
    for (const link of node.links) {
      // `push` reserves room for many items, and most nodes have only one parent.
      if (link.node.parents.length > 0) link.node.parents.push(node)
      else link.node.parents = [node]
      this.follow(link)
    }
  }
}

/** Returns the link to the root of the graph, or `undefined` if the two values are equal. */
export const explore = (root: Pair, options: ExploreOptions): Link | undefined =>
  new Exploration(options).run(root)
