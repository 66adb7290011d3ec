/** Pairs each part of one value with the corresponding part of another. */
import { defaultStructural } from '../../api/builder/structural.js'
import { operationsOf } from '../../api/combinator/combine.js'
import { sameArrays } from '../../core/equality/array.js'
import { fieldEquals } from '../../core/equality/listEquals.js'
import { STRUCTURAL } from '../../core/equality/structural.js'
import type { Column, Columns } from '../../core/field/Column.js'
import { isCompared } from '../../core/field/data.js'
import type { Entry, Props } from '../../core/internal/objects.js'
import { ABSENT } from '../../core/internal/shared.js'
import { entryRelations } from '../../core/order/members.js'
import { STRUCTURAL_ORDER } from '../../core/order/structural.js'
import { showOf } from '../../core/print/list.js'
import type { RedactedRecord } from '../../core/shape/Redacted.js'
import {
  type ArrayShape,
  type MapShape,
  type MembersShape,
  withShape,
} from '../../core/shape/Shape.js'
import type { Instance, Relations } from '../../core/typeclass/instances.js'
import { align } from './align.js'
import { hasOwnText } from '../read/cell.js'
import { pairsByKey } from './keyedPairs.js'
import { areLinked, matchByEquality, matchEntries, matchBySimilarity } from './matching.js'
import { columnAt, columnUsing, type Parts, itemAt, unwrapRelation } from '../read/parts.js'
import { columnName } from '../read/row.js'
import type { Step } from './steps.js'

/** The two values at one path. Either may be `ABSENT`. */
export interface Pair {
  /**
   * The step from the enclosing pair to this one. The root and an unmatched member of a set have
   * none.
   */
  readonly step: Step | undefined
  readonly column: Column
  readonly first: unknown
  readonly second: unknown
}

export const hasBothSides = ({ first, second }: Pair): boolean =>
  first !== ABSENT && second !== ABSENT

/** Whether the two values are equal under their column's instance. */
export function matches(pair: Pair): boolean {
  const { column, first, second } = pair
  if (!hasBothSides(pair)) return first === second
  return (column.using ? fieldEquals(column) : defaultStructural().equals)(first, second)
}

const atIndex = (index: number): Step => ({ type: 'index', index })

const operations = (using: Instance | undefined): Relations =>
  using ? operationsOf('diff', using) : STRUCTURAL_ORDER

/**
 * An ORM relation refers back to its owner, so it would differ whenever the owner does. This
 * returns the related object or objects, to be compared in place of the relation.
 */
const comparedValue = (value: unknown, isStructural: boolean): unknown =>
  isStructural ? unwrapRelation(value) : value

type Values = Parts['values']

const listsOf = <A>(values: Values): [A[], A[]] =>
  values.map(collection => [...(collection as Iterable<A>)]) as [A[], A[]]

/**
 * Returns an instance that compares the keys of a collection by `using`. If the collection is a
 * `HashSet` or `HashMap`, `shownBy` is the instance that it was created with, and the keys are
 * printed by that.
 */
function instanceForKeys(
  shownBy: Instance | undefined,
  using: Instance | undefined,
): Instance | undefined {
  if (!shownBy) return using
  const compared = using ?? defaultStructural()
  return withShape(
    { ...operations(compared), show: showOf(shownBy) },
    { type: 'all', items: [shownBy, compared] },
  )
}

function pairsOfMap(shape: MapShape, values: Values): Pair[] {
  const [xs, ys] = listsOf<Entry>(values)
  const keyInstance = instanceForKeys(shape.shownBy, shape.key)
  const keys = operations(keyInstance)
  // Keys are linked if they lead into a cycle, as entities do. One change then makes all of them
  // unequal, so they are paired by similarity.
  const linked = [xs, ys].some(entries =>
    areLinked(
      entries.map(([key]) => key),
      keys,
    ),
  )
  const [paired, onlyFirst, onlySecond] = linked
    ? matchBySimilarity<Entry>(xs, ys, entryRelations(keys, operations(shape.item)))
    : matchEntries(xs, ys, keys, operations(shape.item))
  const pair = (key: unknown, first: unknown, second: unknown): Pair => ({
    step: { type: 'map value', key, using: keyInstance, isLinked: linked },
    column: columnUsing(shape.item),
    first,
    second,
  })
  const positions = new Map(linked ? xs.map((x, i) => [x, i]) : [])
  const keyPair = ([x, y]: [Entry, Entry], pairIndex: number): Pair => ({
    step: { type: 'map key', pairIndex, index: positions.get(x)! },
    column: columnUsing(keyInstance),
    first: x[0],
    second: y[0],
  })
  return [
    ...(linked ? paired.map(keyPair) : []),
    ...paired.map(([x, y]) => pair(x[0], x[1], y[1])),
    ...onlyFirst.map(([key, value]) => pair(key, value, ABSENT)),
    ...onlySecond.map(([key, value]) => pair(key, ABSENT, value)),
  ]
}

function pairsOfSet(shape: MembersShape, values: Values): Pair[] {
  const [xs, ys] = listsOf(values)
  if (shape.keyOf) return pairsByKey(shape.item!, shape.keyOf, xs, ys)
  const item = instanceForKeys(shape.shownBy, shape.item)
  const comparer = operations(item)
  const linked = areLinked(xs, comparer) || areLinked(ys, comparer)
  const [paired, onlyFirst, onlySecond] = (linked ? matchBySimilarity : matchByEquality)(
    xs,
    ys,
    comparer,
  )
  const member = {
    step: undefined,
    column: columnUsing(item),
    first: ABSENT,
    second: ABSENT,
  }
  const positions = new Map(linked ? xs.map((x, i) => [x, i]) : [])
  return [
    ...(linked ? paired : []).map(([first, second]) => ({
      ...member,
      step: atIndex(positions.get(first)!),
      first,
      second,
    })),
    ...onlyFirst.map(first => ({ ...member, first })),
    ...onlySecond.map(second => ({ ...member, second })),
  ]
}

function pairsOfArray(shape: ArrayShape, values: Values, options: PairingOptions): Pair[] {
  const [xs, ys] = values as [unknown[], unknown[]]
  const column = columnUsing(shape.item)
  const aligned = options.arrays === 'aligned' && align(xs, ys, operations(shape.item))
  if (aligned) {
    return aligned.map(([i, j]) => ({
      step: atIndex(i < 0 ? j : i),
      column,
      first: i < 0 ? ABSENT : xs[i],
      second: j < 0 ? ABSENT : ys[j],
    }))
  }
  const pairs: Pair[] = []
  for (let i = 0; i < xs.length || i < ys.length; i++) {
    const first = itemAt(xs, i)
    const second = itemAt(ys, i)
    if (first !== second || options.includeIdentical)
      pairs.push({ step: atIndex(i), column, first, second })
  }
  return pairs
}

function pairsOfRecord(shape: RedactedRecord, values: Values, options: PairingOptions): Pair[] {
  const [a, b] = values as [Props, Props]
  const [left, right] = [shape.keysOf(a), shape.keysOf(b)]
  const sameKeys = sameArrays(left, right, undefined, STRUCTURAL)
  const [inA, inB] = sameKeys ? [] : [new Set(left), new Set(right)]
  const pairs: Pair[] = []
  for (const key of sameKeys ? left : new Set([...left, ...right])) {
    const first = inA?.has(key) === false ? ABSENT : a[key]
    const second = inB?.has(key) === false ? ABSENT : b[key]
    if (first === second && !options.includeIdentical) continue
    pairs.push({
      step: { type: 'property', key },
      column: columnAt(key, shape),
      first: comparedValue(first, !shape.item),
      second: comparedValue(second, !shape.item),
    })
  }
  return pairs
}

function pairsOfColumns(columns: Columns, values: Values, options: PairingOptions): Pair[] {
  const pairs: Pair[] = []
  columns.forEach((column, i) => {
    if (!isCompared(column)) return
    const { get, using } = column
    const isStructural = !using && !hasOwnText(column)
    const [first, second] = [get(values[0]), get(values[1])]
    if (first === second && !using && !options.includeIdentical) return
    pairs.push({
      step: { type: 'field', name: columnName(column, i) },
      column,
      first: comparedValue(first, isStructural),
      second: comparedValue(second, isStructural),
    })
  })
  return pairs
}

/** The options for pairing the parts of two values. */
export interface PairingOptions {
  readonly arrays?: 'aligned' | 'positional' | undefined
  /** Whether to include the parts that are identical on both sides. */
  readonly includeIdentical?: boolean
}

/** Returns the pairs of parts that equality compares. */
export function pairsIn({ shape, values }: Parts, options: PairingOptions): Pair[] {
  switch (shape.type) {
    case 'map':
      return pairsOfMap(shape, values)
    case 'set':
    case 'unordered':
      return pairsOfSet(shape, values)
    case 'array':
      return pairsOfArray(shape, values, options)
    case 'tuple':
      return shape.items.map((item, i) => ({
        step: atIndex(i),
        column: columnUsing(item),
        first: itemAt(values[0], i),
        second: itemAt(values[1], i),
      }))
    case 'record':
      return pairsOfRecord(shape, values, options)
    case 'columns':
      return pairsOfColumns(shape.columns, values, options)
  }
}
