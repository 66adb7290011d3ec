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
  const keyOf = ys.length > 1 ? bucket : () => 0
  // Positions are listed last first, so that members in the same order are found at once.
  const buckets = new Map<unknown, number[]>()
  for (let j = ys.length - 1; j >= 0; j--) {
    const key = keyOf(ys[j]!)
    if (!buckets.get(key)?.push(j)) buckets.set(key, [j])
  }
  const partners: number[] = []
  for (let i = 0; i < xs.length; i++) {
    const free = buckets.get(keyOf(xs[i]!)) ?? []
    let at = free.length - 1
    while (at >= 0 && !equals(xs[i]!, ys[free[at]!]!)) at--
    partners.push(at < 0 ? -1 : free.splice(at, 1)[0]!)
    if (at < 0 && !thorough) break
  }
  return partners
}
