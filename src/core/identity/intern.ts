import type { Hash } from '../typeclass/instances.js'

/**
 * A function from an object to the first equal one that it was given and that is still alive. So
 * `===`, a native `Set` or `Map`, and React's dependencies go by value. It needs `WeakRef`.
 *
 * @example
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

  /** Runs at each call and each death. A larger table is swept more seldom, so the mean cost is constant. */
  function tidy(): void {
    if (--untilSweep > 0) return
    for (const [hash, refs] of table) {
      const alive = refs.filter(ref => ref.deref())
      if (alive.length === 0) table.delete(hash)
      else if (alive.length < refs.length) table.set(hash, alive)
    }
    untilSweep = table.size / 2
  }
  const deaths = globalThis.FinalizationRegistry && new FinalizationRegistry(tidy)

  return value => {
    if (Object(value) !== value) throw new TypeError('intern: give an object.')
    tidy()
    const hash = instance.hash(value)
    const refs = table.get(hash) ?? []
    for (const ref of refs) {
      const known = ref.deref()
      if (known && instance.equals(known, value)) return known
    }
    table.set(hash, refs.concat(new WeakRef(value)))
    deaths?.register(value, 0)
    return value
  }
}
