/** Aligns two arrays, so that an insertion does not make all the later items differ. */
import { diffArrays } from 'diff'
import { unlessRefused } from '../../core/internal/refusal.js'
import { IN_FULL } from '../../core/walk/fullHash.js'
import { hashIndependently, PRIMITIVES_ONLY } from '../../core/walk/hashing.js'
import { areLinked, type Comparer } from './matching.js'

/**
 * The search gives up after this many insertions and removals. Its time is quadratic in their
 * number.
 */
const MAX_EDITS = 1000

/** A position on each side, or -1 where a side has no item. */
export type Positions = readonly [first: number, second: number]

/**
 * Returns a test of whether the items at two positions should be paired up. Usually they must be
 * equal. If the items refer to each other, one change makes all of them unequal, so only a hash of
 * their own primitive properties is compared.
 */
function similarityOf(
  xs: unknown[],
  ys: unknown[],
  comparer: Comparer<unknown>,
): (i: number, j: number) => boolean {
  const budget = areLinked(xs, comparer) || areLinked(ys, comparer) ? PRIMITIVES_ONLY : IN_FULL
  const hashesOf = (items: unknown[]): number[] =>
    Array.from(items, item => hashIndependently(comparer.hash, item, budget))
  const [left, right] = unlessRefused(() => [hashesOf(xs), hashesOf(ys)]) ?? []
  return (i, j) => left?.[i] === right?.[j] && (budget !== IN_FULL || comparer.equals(xs[i], ys[j]))
}

/**
 * Returns the positions of the items to compare, in pairs. Returns `undefined` if the arrays have
 * the same length and aligning would not reduce the number of differences, or if aligning takes
 * more than `MAX_EDITS` edits.
 */
export function align(
  xs: unknown[],
  ys: unknown[],
  comparer: Comparer<unknown>,
): Positions[] | undefined {
  const comparator = similarityOf(xs, ys, comparer)
  const runs = diffArrays([...xs.keys()], [...ys.keys()], { comparator, maxEditLength: MAX_EDITS })
  if (!runs) return undefined
  const aligned: Positions[] = []
  let [i, j] = [0, 0]
  let [endI, endJ] = [0, 0]
  // Where some items are removed and others added, they are paired as changes.
  function catchUp(): void {
    while (i < endI || j < endJ) aligned.push([i < endI ? i++ : -1, j < endJ ? j++ : -1])
  }
  for (const { added, removed, count } of runs) {
    if (!added && !removed) catchUp()
    if (!added) endI += count
    if (!removed) endJ += count
    if (!added && !removed) catchUp()
  }
  catchUp()
  // Even the shortest edit script may have more differences than a comparison by position.
  const differs = ([i, j]: Positions): boolean => i < 0 || j < 0 || !comparator(i, j)
  const byPosition =
    xs.length === ys.length ? xs.filter((_, i) => differs([i, i])).length : Infinity
  return byPosition <= aligned.filter(differs).length ? undefined : aligned
}
