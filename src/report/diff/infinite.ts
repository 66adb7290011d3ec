/** Equality stops at the first difference, and a diff does not. So it needs a stop of its own for endless values. */
import { isSecretOrMasked } from '../../core/field/data.js'
import { isObject } from '../../core/internal/objects.js'
import { checkFinite } from '../../core/walk/checkFinite.js'
import { isWhole, type Pair, pairsIn } from './pairs.js'
import { type Inside, inside, type Resolution, resolve } from '../read/parts.js'
import type { Place } from './graph.js'

/** How far up from a place to look for a part that is made anew. */
const LEVELS = 64

const pairsOf = (parts: Inside | undefined): Pair[] =>
  parts ? pairsIn(parts, {}).filter(pair => isWhole(pair) && !isSecretOrMasked(pair.column)) : []

function hasNewParts(parts: Inside | undefined): boolean {
  const again = pairsOf(parts)
  return pairsOf(parts).some(
    ({ first, second }, i) =>
      (isObject(first) && first !== again[i]?.first) ||
      (isObject(second) && second !== again[i]?.second),
  )
}

const resolvedIn = (parts: Inside | undefined): Resolution[] =>
  pairsOf(parts).flatMap(
    ({ column, first, second }) => resolve(column.using, [first, second]) ?? [],
  )

/** Throws if the values around a place have no end. Stored data costs a look at the nearest levels only. */
export function checkAround(place: Place): void {
  const around = [place]
  while (around.length < LEVELS && around[0]!.outer[0]) around.unshift(around[0]!.outer[0])
  const making = around.find(it => hasNewParts(it.parts))
  for (const root of resolvedIn(making?.parts)) {
    checkFinite(
      root,
      it => resolvedIn(inside(it)),
      ({ values: [a, b], shape }) => ({ a, b, rule: shape }),
    )
  }
}
