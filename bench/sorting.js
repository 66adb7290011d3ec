import * as eqby from 'eqby'
import { sort as fastSort } from 'fast-sort'
import { sortBy } from 'remeda'
import { cities } from './cities.js'
import { accessors, compare, fresh, memory, race, record, row } from './harness.js'
import { isAgainst, offer } from './offer.js'

// The first release lacks some of these, and a named import would stop `--against` it.
const { desc, field, ignoreCase, ordBy, sort, takeSorted } = eqby

const inFileOrder = cities.map((city, i) => ({
  ...city,
  lat: Number(city.lat),
  at: new Date(15e11 + ((i * 104_729) % 171_077) * 6e5),
}))
const shuffled = inFileOrder.map((_, i) => inFileOrder[(i * 7919) % cities.length])

/** A key is a property, with `-` before it to descend. */
const ORDERS = {
  name: ['name'],
  'three texts': ['country', 'admin1', 'name'],
  'a text and a descending number': ['country', '-lat'],
  'a number': ['lat'],
  'a `Date`': ['at'],
}

const propertyOf = key => key.replace('-', '')

function byHand(keys) {
  const steps = keys.map(key => {
    const [a, b] = (key[0] === '-' ? 'ba' : 'ab')
      .split('')
      .map(side => `${side}.${propertyOf(key)}`)
    if (key === 'at') return `(${a}.getTime() - ${b}.getTime())`
    return key.endsWith('lat') ? `(${a} - ${b})` : `(${a} < ${b} ? -1 : ${a} > ${b} ? 1 : 0)`
  })
  return fresh(`(a, b) => ${steps.join(' || ')}`)
}

const ordOf = keys =>
  ordBy(...keys.map(key => (key[0] === '-' ? desc : get => get)(accessors(propertyOf(key))[0])))

function candidatesFor(keys) {
  const comparator = byHand(keys)
  const rules = keys.map(key => [accessors(propertyOf(key))[0], key[0] === '-' ? 'desc' : 'asc'])
  return {
    eqby: sort(ordOf(keys)),
    'hand-written': items => items.toSorted(comparator),
    Remeda: items => sortBy(items, ...rules),
    'fast-sort': items => fastSort(items).by(rules.map(([get, way]) => ({ [way]: get }))),
  }
}

async function raceOn(name, candidates, batches, most, agree = true) {
  const runs = Object.entries(candidates).map(([who, run]) => [
    who,
    () => batches.reduce((sum, items) => sum + run(items)[5].lat, 0),
  ])
  const items = batches.length * batches[0].length
  const times = await race(Object.fromEntries(runs), { items, slow: true, rounds: 3, agree })
  compare(name, times, 'hand-written', most)
}

async function bytesPerItem() {
  const isLast = new Set([shuffled.at(-1)])
  let during = 0
  const probe = city => {
    if (isLast.delete(city)) {
      globalThis.gc()
      const { heapUsed, arrayBuffers } = process.memoryUsage()
      during = heapUsed + arrayBuffers
    }
    return city.name
  }
  const before = await memory()
  // The first field is sorted by then, and the second one has its column.
  sort(ordBy(c => c.country, probe))(shuffled)
  return (during - before) / cities.length
}

const folded = (a, b) => {
  const [x, y] = [a.name.toLowerCase(), b.name.toLowerCase()]
  return x < y ? -1 : x > y ? 1 : 0
}

export function sorting() {
  for (const [state, items] of Object.entries({ 'in file order': inFileOrder, shuffled })) {
    for (const [order, keys] of Object.entries(ORDERS)) {
      row(`\`sort\`, ${state}: ${order}`, name => {
        // fast-sort may put ties in another order, so only its time counts.
        const { 'fast-sort': unstable, ...stable } = candidatesFor(keys)
        if (!isAgainst() && new Set(Object.values(stable).map(run => run(items)[5000])).size > 1)
          throw new Error(`${name}: the sorts disagree.`)
        return raceOn(name, { ...stable, 'fast-sort': unstable }, [items], 0.5, false)
      })
    }
    row(`\`sort\`, ${state}: name, with \`ignoreCase\``, name => {
      const anyCase = {
        eqby: sort(ordBy(field(c => c.name, { using: ignoreCase }))),
        'hand-written': all => all.toSorted(folded),
      }
      return raceOn(name, anyCase, [items], 0.5, false)
    })
    row(`\`takeSorted\`, ${state}: 10 by name`, name => {
      const comparator = byHand(['name'])
      const topTen = {
        eqby: takeSorted(ordOf(['name']), 10),
        'hand-written': all => all.toSorted(comparator).slice(0, 10),
      }
      return raceOn(name, topTen, [items], 0.1)
    })
  }
  for (const order of ['name', 'three texts', 'a number']) {
    row(`\`sort\`, sorted rows with a few added: ${order}`, name => {
      const { eqby, 'hand-written': hand } = candidatesFor(ORDERS[order])
      const items = [...hand(shuffled.slice(20)), ...shuffled.slice(0, 20)]
      return raceOn(name, { eqby, 'hand-written': hand }, [items], 1.3)
    })
  }
  row('`Array.sort` by an `ordBy` with `ignoreCase`', name => {
    const { compare } = ordBy(field(c => c.name, { using: ignoreCase }))
    const anyCase = {
      eqby: all => all.toSorted(compare),
      'hand-written': all => all.toSorted(folded),
    }
    return raceOn(name, anyCase, [shuffled], 1.5, false)
  })
  for (const size of [10, 100]) {
    for (const order of ['name', 'a text and a descending number']) {
      row(`\`sort\`, ${size} items: ${order}`, name => {
        const batches = Array.from({ length: 1e5 / size }, (_, i) =>
          shuffled.slice(i * size, (i + 1) * size),
        )
        const { eqby, 'hand-written': hand } = candidatesFor(ORDERS[order])
        return raceOn(name, { eqby, 'hand-written': hand }, batches, 1.3)
      })
    }
  }
  row('`sort` by two fields: memory for each item', async name => {
    await offer('B', bytesPerItem)
    record({ name, unit: 'B', value: await bytesPerItem() })
  })
}
