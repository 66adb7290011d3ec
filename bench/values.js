import { ordBy, structural } from 'eqby'
import { deepEqual } from 'fast-equals'
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { cities } from './cities.js'
import { copy, nested, pairsOf } from './data.js'
import { compare, onPairs, race, row } from './harness.js'

const PEERS = { 'fast-equals': deepEqual, isDeepStrictEqual }

function byHand(a, b) {
  if (a.country !== b.country) return a.country < b.country ? -1 : 1
  if (a.name !== b.name) return a.name < b.name ? -1 : 1
  return a.lat === b.lat ? 0 : a.lat < b.lat ? -1 : 1
}

async function sortCities(name) {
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
  compare(name, times, 'hand-written', 1.15)
}

function againstPeer(values, pairs, peer, most) {
  row(`\`structural().equals\`: ${values}`, async name => {
    const times = await onPairs(pairs(), { eqby: structural().equals, [peer]: PEERS[peer] })
    compare(name, times, peer, most)
  })
}

export function values() {
  row('`ordBy`: sorting the cities', sortCities)

  const lock = JSON.parse(readFileSync(new URL('../package-lock.json', import.meta.url)))
  againstPeer('the cities', () => [[copy(cities)], [copy(cities)]], 'fast-equals', 1)
  againstPeer('small nested records', () => pairsOf(nested), 'fast-equals', 1)
  againstPeer('a lock file', () => [[lock], [copy(lock)]], 'fast-equals', 1)

  const names = from => cities.slice(from * 100, from * 100 + 100).map((city, i) => city.name + i)
  const collections = {
    'a `Set` of 100 strings': from => new Set(names(from)),
    'a `Map` of 100 strings': from => new Map(names(from).map(name => [name, name.slice(1)])),
  }
  for (const [name, make] of Object.entries(collections)) {
    const pairs = () => [0, 1].map(() => Array.from({ length: 50 }, (_, i) => make(i)))
    againstPeer(name, pairs, 'isDeepStrictEqual', 1.1)
  }

  const buffers = () => [0, 1].map(() => [Buffer.alloc(2 ** 20, 'some bytes')])
  againstPeer('a `Buffer` of 1 MB', buffers, 'fast-equals', 0.5)
}
