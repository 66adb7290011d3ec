/** Groups items by hash, so that a search for an equal item reads only a few. */
export function groupByHash<A, Key>(items: Iterable<A>, hash: (item: A) => Key): Map<Key, A[]> {
  const buckets = new Map<Key, A[]>()
  for (const item of items) {
    const key = hash(item)
    const bucket = buckets.get(key)
    if (bucket) bucket.push(item)
    else buckets.set(key, [item])
  }
  return buckets
}
