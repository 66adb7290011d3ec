import { GAP, type Table } from './Table.js'

/**
 * Iterates over a table as a native iterator would: it visits keys that are added meanwhile, skips
 * deleted ones, and stays done once it is done. It is not a generator, because breaking out of a
 * loop would close a generator.
 */
export function iterate<K, V, A>(table: Table<K, V>, read: (position: number) => A): Iterator<A> {
  let { era } = table
  let position = 0
  let done = false
  const next = (): IteratorResult<A> => {
    for (; era.next; era = era.next) {
      position = era.removed ? position - era.removed.filter(gap => gap < position).length : 0
    }
    while (table.keys[position] === GAP) position++
    done ||= position >= table.keys.length
    return done ? { value: undefined, done } : { value: read(position++), done }
  }
  // This is the prototype of all native iterators. It makes the result iterable, and has helpers
  // such as `map`.
  const parent = Reflect.getPrototypeOf(Reflect.getPrototypeOf([].values())!)
  return Object.assign(Object.create(parent) as object, { next })
}
