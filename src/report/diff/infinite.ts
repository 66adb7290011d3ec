/** Equality stops at the first difference, and a diff does not. So it needs a stop of its own for endless values. */
import { isSecretOrMasked } from '../../core/field/data.js'
import { isObject } from '../../core/internal/objects.js'
import { checkFinite } from '../../core/walk/checkFinite.js'
import { hasBothSides, type Pair, pairsIn } from './pairs.js'
import { type Parts, partsInside, type Resolution, resolve } from '../read/parts.js'
import type { PairNode } from './graph.js'

/** How far up from a place to look for a part that is made anew. */
const MAX_ANCESTORS = 64

const pairsOf = (parts: Parts | undefined): Pair[] =>
  parts
    ? pairsIn(parts, {}).filter(pair => hasBothSides(pair) && !isSecretOrMasked(pair.column))
    : []

function hasNewParts(parts: Parts | undefined): boolean {
  const again = pairsOf(parts)
  return pairsOf(parts).some(
    ({ first, second }, i) =>
      (isObject(first) && first !== again[i]?.first) ||
      (isObject(second) && second !== again[i]?.second),
  )
}

const resolvedIn = (parts: Parts | undefined): Resolution[] =>
  pairsOf(parts).flatMap(
    ({ column, first, second }) => resolve(column.using, [first, second]) ?? [],
  )

/** Throws if the values around a place have no end. Stored data costs a look at the nearest levels only. */
export function checkFiniteAround(node: PairNode): void {
  const ancestors = [node]
  while (ancestors.length < MAX_ANCESTORS && ancestors[0]!.parents[0])
    ancestors.unshift(ancestors[0]!.parents[0])
  const generating = ancestors.find(it => hasNewParts(it.parts))
  for (const root of resolvedIn(generating?.parts)) {
    checkFinite(
      root,
      it => resolvedIn(partsInside(it)),
      ({ values: [a, b], shape }) => ({ a, b, rule: shape }),
    )
  }
}
