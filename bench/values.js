import { ordBy, structural } from 'eqby'
import { deepEqual } from 'fast-equals'
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { cities, copy, nested, pairsOf } from './data.js'
import { compare, onPairs, race } from './harness.js'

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
  const { equals } = structural()
  for (const [name, pairs] of Object.entries(documents)) {
    const times = await onPairs(pairs, { eqby: equals, 'fast-equals': deepEqual })
    compare(`\`structural().equals\`: ${name}`, times, 'fast-equals', 1)
  }

  const names = from => cities.slice(from * 100, from * 100 + 100).map((city, i) => city.name + i)
  const collections = {
    'a `Set` of 100 strings': from => new Set(names(from)),
    'a `Map` of 100 strings': from => new Map(names(from).map(name => [name, name.slice(1)])),
  }
  for (const [name, make] of Object.entries(collections)) {
    const pairs = [0, 1].map(() => Array.from({ length: 50 }, (_, i) => make(i)))
    const times = await onPairs(pairs, { eqby: equals, isDeepStrictEqual })
    compare(`\`structural().equals\`: ${name}`, times, 'isDeepStrictEqual', 1.1)
  }

  const buffers = [0, 1].map(() => [Buffer.alloc(2 ** 20, 'some bytes')])
  const onBytes = await onPairs(buffers, { eqby: equals, 'fast-equals': deepEqual })
  compare('`structural().equals`: a `Buffer` of 1 MB', onBytes, 'fast-equals', 0.5)
}
