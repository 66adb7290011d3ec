/**
 * Detects infinite values, whose parts are generated on each read. Equality stops at the first
 * difference, but a diff continues, so it needs a check of its own.
 */
import { isSecretOrMasked } from '../../core/field/data.js'
import { isObject } from '../../core/internal/objects.js'
import { checkFinite } from '../../core/walk/checkFinite.js'
import { hasBothSides, type Pair, pairsIn } from './pairs.js'
import { type Parts, partsInside, type Resolution, resolve } from '../read/parts.js'
import type { PairNode } from './graph.js'

/** How many levels above a node to search for a part that is generated on each read. */
const MAX_ANCESTORS = 64

const pairsOf = (parts: Parts | undefined): Pair[] =>
  parts
    ? pairsIn(parts, {}).filter(pair => hasBothSides(pair) && !isSecretOrMasked(pair.column))
    : []

/**
 * Whether reading the parts twice gives different objects, as a getter that creates its result
 * does.
 */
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

/**
 * Throws if the values at or above a node are infinite. If none of the nearest ancestors generates
 * its parts on each read, nothing more is read, so the check is cheap for ordinary data.
 */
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
