import { ordBy, structural } from 'eqby'
import { deepEqual } from 'fast-equals'
import { readFileSync } from 'node:fs'
import { cities, copy, nested, pairsOf } from './data.js'
import { compare, overPairs, race } from './harness.js'

function byHand(a, b) {
  if (a.country !== b.country) return a.country < b.country ? -1 : 1
  if (a.name !== b.name) return a.name < b.name ? -1 : 1
  return a.lat === b.lat ? 0 : a.lat < b.lat ? -1 : 1
}

export async function values() {
  // The file is almost in order already, which would flatter any comparator.
  const shuffled = cities.map((_, i) => cities[(i * 7919) % cities.length])
  const sortBy = comparator => () => shuffled.toSorted(comparator)[1000]
  const order = ordBy(
    c => c.country,
    c => c.name,
    c => c.lat,
  )
  const sorts = { eqby: sortBy(order.compare), 'hand-written': sortBy(byHand) }
  const times = await race(sorts, { items: cities.length, slow: true, rounds: 9 })
  compare('`ordBy`: sorting the cities', times, 'hand-written', 1.15)

  const lock = JSON.parse(readFileSync(new URL('../package-lock.json', import.meta.url)))
  const documents = {
    'the cities': [[copy(cities)], [copy(cities)]],
    'small nested records': pairsOf(nested),
    'a lock file': [[lock], [copy(lock)]],
  }
  for (const [name, [xs, ys]] of Object.entries(documents)) {
    const candidates = {
      eqby: overPairs(xs, ys, structural().equals),
      'fast-equals': overPairs(xs, ys, deepEqual),
    }
    compare(
      `\`structural().equals\`: ${name}`,
      await race(candidates, { items: xs.length }),
      'fast-equals',
      1,
    )
  }
}
