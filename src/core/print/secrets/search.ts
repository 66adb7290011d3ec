/**
 * Follows an instance into a value, to find the field lists with secret or masked fields that apply
 * to its parts.
 */
import { isSecretOrMasked } from '../../field/data.js'
import { isAllFields } from '../../field/groups.js'
import { can } from '../../internal/check.js'
import { isObject } from '../../internal/objects.js'
import { refuseOldInstance } from '../../internal/oldRelease.js'
import { attempt } from '../../internal/refusal.js'
import { search } from '../../internal/search.js'
import { valuesIn } from '../../kind/contents.js'
import { instancesIn, type Part, partsOf } from '../../shape/parts.js'
import { type Shape, shapeOf, type Structural } from '../../shape/Shape.js'
import type { Instance, Printer } from '../../typeclass/instances.js'
import { checkFinite, FIRST_CHECK_AT } from '../../walk/checkFinite.js'
import { inOneOutput } from '../../walk/printing.js'
import { columnsOf } from '../columns.js'
import { searchCache, rowState } from './state.js'
import { listsOf, probe } from './probe.js'

/**
 * Stands for the shape of a foreign instance, which is one that eqby did not make. It is searched
 * too, because its `show` may call a field list that has secrets.
 */
interface ForeignShape {
  readonly type: 'foreign'
  readonly show: Printer | undefined
}

export type SearchShape = Shape | ForeignShape

const foreignShapes = /* @__PURE__ */ new WeakMap<Instance, ForeignShape>()

/** Returns the shape of any instance. A foreign instance always gets the same stand-in. */
export function shapeFor(instance: Instance): SearchShape {
  const known = shapeOf(instance) ?? foreignShapes.get(instance)
  if (known) return known
  const show = can(instance, 'show') ? (value: unknown) => instance.show!(value) : undefined
  if (!show) refuseOldInstance(instance)
  return foreignShapes.set(instance, { type: 'foreign', show }).get(instance)!
}

const listHasSecret = (shape: SearchShape): boolean =>
  shape.type === 'fields' && shape.fields.some(isSecretOrMasked)

function instancesUnder(shape: SearchShape): readonly (Instance | undefined)[] {
  if (shape.type === 'foreign' || shape.type === 'leaf') return []
  if (shape.type === 'structural') return shape.overrides
  if (shape.type !== 'fields') return instancesIn(shape)
  return shape.fields.map(field => (isAllFields(field) ? field.automatic.options : field).using)
}

const shapesIn = (shape: SearchShape): SearchShape[] =>
  instancesUnder(shape).flatMap(instance => (instance ? shapeFor(instance) : []))

/**
 * A generic recursive type can create infinitely many instances. Past this many, assume a secret.
 */
const MAX_SHAPES = 1000

/** An instance never changes, so the result of `shapeMayHaveSecrets` can be cached. */
const resultsByShape = /* @__PURE__ */ new WeakMap<SearchShape, boolean>()

/**
 * Returns `false` if no value can have a secret under this shape. Most outputs stop at this check.
 */
export function shapeMayHaveSecrets(shape: SearchShape): boolean {
  const known = resultsByShape.get(shape)
  if (known !== undefined) return known
  const found = new Set([shape])
  const mayHaveSecret = (it: SearchShape): boolean =>
    listHasSecret(it) || (it.type === 'foreign' && it.show !== undefined) || found.size > MAX_SHAPES
  return resultsByShape.set(shape, search(found, shapesIn, mayHaveSecret)!).get(shape)!
}

/** A value, with the shape that describes it. */
export type ShapedValue<S = SearchShape> = readonly [shape: S, value: unknown]

/**
 * A node of the search. Within a call, each pair of a shape and a value has one node, so that a
 * `Set` can recognize the pair.
 */
export interface SearchNode {
  readonly shaped: ShapedValue
  /** Whether any row has visited this node. */
  met?: boolean
  /**
   * The lists with a secret at any depth under this node. They are cached when a second row visits
   * the node.
   */
  lists?: SearchNode[]
}

/**
 * Returns the node in an array, for `flatMap`. The array is empty if the value can have no secret.
 */
function nodeFor(shaped: ShapedValue): SearchNode[] {
  const [shape, value] = shaped
  if (value == null || !shapeMayHaveSecrets(shape)) return []
  const { stops } = searchCache()
  const byValue = stops.get(shape) ?? stops.set(shape, new Map()).get(shape)!
  return [byValue.get(value) ?? byValue.set(value, { shaped }).get(value)!]
}

const nodeForPart = ([instance, value]: Part): SearchNode[] =>
  instance ? nodeFor([shapeFor(instance), value]) : []

/** The shape given to a value when reading one of its parts throws. That part may be a secret. */
export const UNREADABLE: Shape = { type: 'leaf' }

/**
 * Returns the parts of a value under `structural()`. That includes parts that are not compared,
 * because an override with secrets applies at every depth, and code that is given the value could
 * reach any of them.
 */
function structuralParts({ reading, instance }: Structural, value: unknown): Part[] {
  if (!isObject(value)) return []
  const override = reading.kindOf(value).instance
  if (override) return [[override, value]]
  // An object's own list may print more than its properties, such as a `#private` field.
  const listed = listsOf(value).flatMap(([{ fields }, holder]) =>
    columnsOf(fields, [holder]).flatMap(it =>
      isSecretOrMasked(it) ? [] : [attempt(() => it.get(holder))],
    ),
  )
  return [...valuesIn(value), ...listed].map(part => [instance, part])
}

/**
 * Returns the nodes one level down. A read that throws becomes `UNREADABLE`, and the search goes
 * on.
 */
function childrenOf({ shaped: [shape, value], lists }: SearchNode): SearchNode[] {
  if (lists) return lists
  const orUnreadable = (read: () => SearchNode[]): SearchNode[] =>
    attempt(read) ?? [{ shaped: [UNREADABLE, value] }]
  if (shape.type === 'leaf') return []
  if (shape.type === 'foreign') {
    const listed = isObject(value) && probe(shape.show!, value).listed
    return listed ? nodeFor(listed) : []
  }
  if (shape.type === 'structural')
    return orUnreadable(() => structuralParts(shape, value).flatMap(nodeForPart))
  if (shape.type !== 'fields') return orUnreadable(() => partsOf(shape, value).flatMap(nodeForPart))
  return orUnreadable(() =>
    columnsOf(shape.fields, [value])
      .filter(column => column.using && !isSecretOrMasked(column))
      .flatMap(({ using, get }) => orUnreadable(() => nodeForPart([using, get(value)]))),
  )
}

/**
 * Searches from the nodes in `found`, adds each node that it reaches to `found`, and returns
 * whether one passes `test`. It throws if the value is infinite (generated on each read).
 */
function searchNodes(
  found: Set<SearchNode>,
  next = childrenOf,
  test?: (node: SearchNode) => boolean,
): boolean {
  let nextCheckAt = FIRST_CHECK_AT
  function checkedNext(node: SearchNode): SearchNode[] {
    if (found.size >= nextCheckAt) {
      nextCheckAt = 2 * found.size
      checkFinite(node, childrenOf, ({ shaped: [rule, value] }) => ({ a: value, b: value, rule }))
    }
    return next(node)
  }
  return search(found, checkedNext, test)!
}

const isSecretList = ({ shaped: [shape] }: SearchNode): boolean =>
  shape === UNREADABLE || listHasSecret(shape)

function secretListsIn(node: SearchNode): SearchNode[] {
  const inside = new Set([node])
  searchNodes(inside)
  const lists = [...inside].filter(isSecretList)
  if (lists.length === 0) for (const it of inside) it.lists = lists
  return lists
}

/**
 * Calls `visit` for each list with a secret and for each `UNREADABLE` part, at most once per row.
 * It must be called inside an output.
 */
export function forEachSecretList(root: ShapedValue, visit: (listed: ShapedValue) => void): void {
  const { marked } = rowState()
  function enter(node: SearchNode): boolean {
    // The size is unchanged if this row has already visited the node.
    if (marked.size === marked.add(node).size) return false
    if (isSecretList(node)) visit(node.shaped)
    return true
  }
  searchNodes(new Set(nodeFor(root)), node => {
    if (!enter(node)) return []
    if (!node.met) {
      node.met = true
      return childrenOf(node)
    }
    // Several rows share this node, so cache its lists, and let later rows skip the search.
    ;(node.lists ??= secretListsIn(node)).forEach(enter)
    return []
  })
}

/**
 * Whether a shape declares a secret or masked field for this value, at any depth. It also returns
 * `true` if a part that could have one cannot be read.
 */
export const shapeHasSecretsFor = (shape: SearchShape, value: unknown): boolean =>
  shapeMayHaveSecrets(shape) &&
  inOneOutput(() => searchNodes(new Set(nodeFor([shape, value])), childrenOf, isSecretList))
