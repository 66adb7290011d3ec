import { Equal, Hash, MutableHashSet } from 'effect'
import { hashBy, HashSet, uniq } from 'eqby'
import Immutable from 'immutable'
import { cities } from './cities.js'
import { compare, memory, race, record, row, rowAlone } from './harness.js'
import { digits, median } from './numbers.js'
import { offer, offerTime } from './offer.js'

// Each peer gets a key class with hand-written methods, which is its fastest way.
class Key {
  constructor(city) {
    this.city = city
  }
  equals({ city: b }) {
    const a = this.city
    return a.name === b.name && a.country === b.country && a.admin1 === b.admin1
  }
  hashCode() {
    const { name, country, admin1 } = this.city
    return (Immutable.hash(name) * 961 + Immutable.hash(country) * 31 + Immutable.hash(admin1)) | 0
  }
  [Equal.symbol](that) {
    return this.equals(that)
  }
  [Hash.symbol]() {
    const { name, country, admin1 } = this.city
    return Hash.combine(Hash.combine(Hash.string(name), Hash.string(country)), Hash.string(admin1))
  }
}

async function deduplicate(name) {
  const ours = uniq(
    hashBy(
      c => c.name,
      c => c.country,
      c => c.admin1,
    ),
  )
  const times = await race(
    {
      eqby: () => ours(cities).length,
      'Set of joined strings': () => {
        const seen = new Set()
        return cities.filter(c => seen.size < seen.add(`${c.name}\0${c.country}\0${c.admin1}`).size)
          .length
      },
      'Effect MutableHashSet': () => {
        const seen = MutableHashSet.empty()
        for (const city of cities) MutableHashSet.add(seen, new Key(city))
        return MutableHashSet.size(seen)
      },
      'Immutable.js Set': () =>
        Immutable.Set().withMutations(seen => cities.forEach(city => seen.add(new Key(city)))).size,
    },
    { items: cities.length, slow: true, rounds: 7 },
  )
  compare(name, times, 'Set of joined strings', 1 / 2)
  compare(name, times, 'Effect MutableHashSet', 1 / 5, { detail: '' })
}

const point = hashBy(
  p => p.x,
  p => p.y,
)

async function fill(create, points) {
  const before = await memory()
  const start = performance.now()
  const set = create()
  for (const p of points) set.add(p)
  const ns = ((performance.now() - start) * 1e6) / points.length
  const bytes = ((await memory()) - before) / set.size
  return { ns, bytes }
}

const pointsOf = size => Array.from({ length: size }, (_, i) => ({ x: i % 4096, y: i >> 12 }))

const filled = new Map()

/** The time and the bytes for each key, of a `HashSet` and of a native `Set`. Rows share them. */
async function fillBoth(size) {
  if (filled.has(size)) return filled.get(size)
  const points = pointsOf(size)
  const runs = []
  for (let round = 0; round < (size < 1e7 ? 7 : 3); round++) {
    runs.push([await fill(() => new HashSet(point), points), await fill(() => new Set(), points)])
  }
  const both = [0, 1].map(side => ({
    ns: median(runs.map(run => run[side].ns)),
    bytes: median(runs.map(run => run[side].bytes)),
  }))
  filled.set(size, both)
  return both
}

function scale() {
  for (const size of [1e5, 1e6, 1e7]) {
    const add = size < 1e7 ? row : rowAlone
    add(`\`HashSet\`: memory at ${digits(size)} keys`, async name => {
      await offer('B', async () => (await fill(() => new HashSet(point), pointsOf(size))).bytes)
      const [ours, native] = await fillBoth(size)
      record({
        name,
        base: 'native Set',
        value: ours.bytes / native.bytes,
        goal: { most: 1.5 },
        detail: `per key: eqby ${digits(ours.bytes)} B, native Set ${digits(native.bytes)} B`,
      })
    })
    add(`\`HashSet\`: time to add ${digits(size)} keys`, async name => {
      let points
      const addAll = () =>
        (points ??= pointsOf(size)).reduce((set, p) => set.add(p), new HashSet(point)).size
      await offerTime(addAll, { items: size, slow: true })
      const [ours, native] = await fillBoth(size)
      compare(name, { eqby: ours.ns, 'native Set': native.ns }, 'native Set')
    })
  }
  rowAlone('`HashSet`: growth of time per key, from 100,000 to 10,000,000', async name => {
    const [small, large] = [await fillBoth(1e5), await fillBoth(1e7)]
    const [ours, native] = [0, 1].map(side => large[side].ns / small[side].ns)
    record({
      name,
      base: 'native Set',
      value: ours / native,
      goal: { most: 1 },
      detail: `eqby ${digits(ours)}-fold, native Set ${digits(native)}-fold`,
    })
  })
}

async function churn(name) {
  const set = new HashSet(point)
  const cycle = (from, to) => {
    for (let x = from; x < to; x++) set.add({ x, y: 0 }).delete({ x: x - 1000, y: 0 })
  }
  // A leak shows in every stretch. The engine's own book-keeping shows in some.
  const growth = []
  for (let from = 0; from < 15e6; from += 5e6) {
    const before = await memory()
    cycle(from, from + 5e6)
    growth.push((await memory()) - before)
  }
  const value = Math.max(0, median(growth)) / 1024
  if (set.size !== 1000) throw new Error(`${name}: it has ${set.size} keys.`)
  record({ name, unit: 'kB', value, goal: { most: 100 } })
}

export function collections() {
  row('`uniq` on the cities', deduplicate)
  scale()
  rowAlone('`HashSet` of 1,000 keys: growth over 5,000,000 adds and deletes', churn)
}
