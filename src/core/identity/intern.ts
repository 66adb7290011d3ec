import type { Hash } from '../typeclass/instances.js'

/**
 * Returns a function that maps an object to the first equal object that it was given and that is
 * still in memory. Its results can be compared by value with `===`, in a native `Set` or `Map`, and
 * in React's dependency lists. It needs `WeakRef`.
 *
 * @example
 * import { hashBy, intern } from 'eqby'
 *
 * type Point = { x: number; y: number }
 * const point = intern(hashBy<Point>(p => p.x, p => p.y))
 * point({ x: 1, y: 2 }) === point({ x: 1, y: 2 }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function intern<A extends object>(instance: Hash<A>): (value: A) => A {
  if (typeof WeakRef !== 'function') throw new TypeError('intern: use an engine that has WeakRef.')
  if (typeof instance?.hash !== 'function') {
    throw new TypeError('intern: give an instance that has a hash.')
  }
  const table = new Map<number, WeakRef<A>[]>()
  let untilSweep = 0

  /**
   * Removes the entries of collected objects. It is called on each lookup and each finalization,
   * but sweeps a larger table less often, so the amortized cost is constant.
   */
  function sweep(): void {
    if (--untilSweep > 0) return
    for (const [hash, refs] of table) {
      const alive = refs.filter(ref => ref.deref())
      if (alive.length === 0) table.delete(hash)
      else if (alive.length < refs.length) table.set(hash, alive)
    }
    untilSweep = table.size / 2
  }
  const finalizer = globalThis.FinalizationRegistry && new FinalizationRegistry(sweep)

  return value => {
    if (Object(value) !== value) throw new TypeError('intern: give an object.')
    sweep()
    const hash = instance.hash(value)
    const refs = table.get(hash) ?? []
    for (const ref of refs) {
      const known = ref.deref()
      if (known && instance.equals(known, value)) return known
    }
    table.set(hash, refs.concat(new WeakRef(value)))
    finalizer?.register(value, 0)
    return value
  }
}
