import { GAP, type Table } from './Table.js'

/**
 * Goes through a table as a native iterator would: it sees what is added on the way, skips what is
 * deleted, and once done stays done. It is no generator, because leaving a loop would close that.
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
  // The parent of all native iterators: it makes this one iterable, and has helpers such as `map`.
  const parent = Reflect.getPrototypeOf(Reflect.getPrototypeOf([].values())!)
  return Object.assign(Object.create(parent) as object, { next })
}
