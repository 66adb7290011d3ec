import { unlessRefused } from '../typeclass/refusal.js'

/**
 * Pairs members of `xs` with equal members of `ys`, each at most once, and gives the position in
 * `ys` of each partner. A member with none gets -1, and ends the search unless `thorough`.
 * Only members with the same `bucket` are compared, which makes this about linear.
 */
export function pairOff<A>(
  xs: readonly A[],
  ys: readonly A[],
  equals: (x: A, y: A) => boolean,
  bucket: (member: A) => unknown,
  thorough = false,
): number[] {
  const candidates = candidatesFor(xs, ys, bucket)
  const partners: number[] = []
  for (let i = 0; i < xs.length; i++) {
    const free = candidates[i]!
    let at = free.length - 1
    while (at >= 0 && !equals(xs[i]!, ys[free[at]!]!)) at--
    partners.push(at < 0 ? -1 : free.splice(at, 1)[0]!)
    if (at < 0 && !thorough) break
  }
  return partners
}

/** For each of `xs`, the positions in `ys` to try, last first. Members of a bucket share a list. */
function candidatesFor<A>(
  xs: readonly A[],
  ys: readonly A[],
  bucket: (member: A) => unknown,
): number[][] {
  const keys = (ys.length > 1 && unlessRefused(() => [...xs, ...ys].map(m => bucket(m)))) || []
  const buckets = new Map<unknown, number[]>()
  for (let j = ys.length - 1; j >= 0; j--) {
    const key = keys[xs.length + j]
    const positions = buckets.get(key)
    if (positions) positions.push(j)
    else buckets.set(key, [j])
  }
  return xs.map((_, i) => buckets.get(keys[i]) ?? [])
}
