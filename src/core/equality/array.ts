/**
 * Equality and hash of arrays, item by item. Each ordinary function (the plain form) is followed by
 * a template that compiles the same operation.
 */
import { compileHash } from '../compile/compile.js'
import { compileTree } from '../compile/tree.js'
import { mix, mixIntoHash, SEED } from '../internal/mix.js'
import type { Can, Equality, Hashing, Walk } from '../typeclass/instances.js'
import { countSteps, current, isCostlySince } from '../walk/context.js'
import { walkedEquals, walkEquals } from '../walk/equality.js'
import { isExactSince } from '../walk/fullHash.js'
import { isHashing, walkHash } from '../walk/hashing.js'
import { SHORT_ARRAY } from '../walk/limit.js'

type Items = ArrayLike<unknown>

export function sameArrays(
  a: Items,
  b: Items,
  walk: Walk | undefined,
  item: Can<'equals'>,
  from = 0,
): boolean {
  if (a.length !== b.length) return false
  countSteps(a.length)
  for (let i = from; i < a.length; i++) {
    if (a[i] !== b[i] && !item.equals(a[i], b[i], walk)) return false
  }
  return true
}

export const arrayEquals = (item: Can<'equals'>): Equality => walkedEquals(sameArrays, item)

/**
 * Law: compiled code and the plain form have the same complexity. Compiled code ignores memos, so
 * nested arrays that share their items could take exponential time. That is why a short array skips
 * the walk only while there are no memos to consult and its items are cheap.
 *
 * A caller that is not sure that its values are arrays passes `areArrays`, which is called only
 * when one of the two values is not an array.
 */
export function compileArrayEquals(equals: Equality, areArrays?: Equality): Equality {
  const item = { equals }
  // The items before `from` have matched, so the answer for the rest holds for the whole pair.
  const restByWalk = (a: Items, b: Items, walk: Walk | undefined, from: number): boolean =>
    walkEquals((a, b, walk) => sameArrays(a, b, walk, item, from), item, a, b, walk)
  return compileTree(
    { restByWalk, ...(areArrays && { areArrays }), current, countSteps, isCostlySince },
    site => `
    if (a === b) ${site.answer('true')}
    ${areArrays ? 'if (!(Array.isArray(a) && Array.isArray(b)) && !areArrays(a, b)) return false' : ''}
    if (a.length !== b.length) return false
    if (a.length > ${SHORT_ARRAY}) ${site.answer('restByWalk(a, b, walk, 0)')}
    let i = 0
    while (i < a.length && a[i] === b[i]) i++
    if (i === a.length) ${site.answer('true')}
    if (current.context?.equalities) ${site.answer('restByWalk(a, b, walk, i)')}
    const start = countSteps(a.length)
    for (; i < a.length; i++) {
      if (a[i] === b[i]) continue
      if (isCostlySince(start)) ${site.answer('restByWalk(a, b, walk, i)')}
      ${site.check(equals, 'a[i]', 'b[i]')}
    }
    ${site.answer('true')}`,
  )
}

export function hashArray(a: Items, walk: Walk | undefined, item: Can<'hash'>): number {
  countSteps(a.length)
  let hash = mix(SEED, a.length)
  for (let i = 0; i < a.length; i++) hash = mix(hash, item.hash(a[i], walk))
  return hash
}

export const arrayHash =
  (item: Can<'hash'>): Hashing =>
  (a, walk = undefined) =>
    walkHash(hashArray, item, a as Items, walk, (a as Items).length)

/**
 * As in `compileArrayEquals`, a short array skips the walk, unless that might change its hash.
 * `check` is called on a value that is not an array, so that it can throw.
 */
export const compileArrayHash = (hashItem: Hashing, check?: (a: unknown) => void): Hashing =>
  compileHash(
    {
      hashItem,
      check,
      byWalk: arrayHash({ hash: hashItem }),
      current,
      countSteps,
      isCostlySince,
      isExactSince,
      isHashing,
    },
    `
    ${check ? 'if (!Array.isArray(a)) check(a)' : ''}
    if (a.length > ${SHORT_ARRAY} || isHashing()) return byWalk(a, walk)
    const start = countSteps(a.length), { deepHashes } = current
    let hash = ${SEED}
    ${mixIntoHash('a.length')}
    for (let i = 0; i < a.length; i++) {
      if (isCostlySince(start)) return byWalk(a)
      ${mixIntoHash('hashItem(a[i])')}
      if (!isExactSince(deepHashes)) return byWalk(a)
    }
    return hash`,
  )
