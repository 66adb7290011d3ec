import * as core from 'eqby'
import * as report from 'eqby/report'
import { deepEqual } from 'fast-equals'
import microdiff from 'microdiff'
import { copy, flat, nested, pairsOf } from './data.js'
import { compare, growth, onValues, race, row, rowAlone } from './harness.js'

// The first release lacks some of these, and a named import would stop `--against` it.
const { eqBy, field, hashBy, keyedBy, memoize, structural } = core
const { changes, diff, diffReport, reconcile, table } = report

const upTo = (length, make = i => i) => Array.from({ length }, (_, i) => make(i))

function diffs() {
  async function againstMicrodiff(name, a, b, options) {
    const candidates = { eqby: () => diff(a, b).length, microdiff: () => microdiff(a, b).length }
    compare(name, await race(candidates, options), 'microdiff', 1)
  }
  row('`diff`: 3,000 nested records, 300 changes', name => {
    const records = upTo(3000, nested)
    const changed = records.map((it, i) => (i % 10 ? it : { ...it, home: { ...it.home, zip: -1 } }))
    return againstMicrodiff(name, copy(records), copy(changed))
  })
  row('`diff`: a million numbers, one change', name => {
    const numbers = upTo(1e6)
    return againstMicrodiff(name, numbers, numbers.with(900_000, -1), { slow: true, rounds: 3 })
  })
  row('`diff`: two Buffers of 10 MB', async name => {
    const [a, b] = [0, 1].map(last => ({ file: Buffer.alloc(1e7).fill(last, 1e7 - 1) }))
    const onBytes = { eqby: () => diff(a, b).length === 0, equals: () => structural().equals(a, b) }
    compare(name, await race(onBytes, { rounds: 5 }), 'equals', 1.5)
  })

  const aligned = (xs, ys) => diff(xs, ys, { arrays: 'aligned' }).length
  growth('Aligned `diff`, one insertion', 1e5, size => {
    const xs = upTo(size, flat)
    const ys = copy(xs).toSpliced(size / 2, 0, flat(-1))
    return () => aligned(xs, ys) === 1
  })
  growth('Aligned `diff`, nothing in common', 1e5, size => {
    const [xs, ys] = [upTo(size), upTo(size, i => -1 - i)]
    return () => aligned(xs, ys) === size
  })
  growth('`diff` under `keyedBy(key, eqBy(…))`, rows reversed and ten changed', 20_000, size => {
    const using = keyedBy(
      r => r.id,
      eqBy(
        r => r.id,
        r => r.qty,
      ),
    )
    const xs = upTo(size, id => ({ id, qty: 1 }))
    const ys = upTo(size, id => ({ id, qty: id < size - 10 ? 1 : 2 })).reverse()
    return () => diff(xs, ys, { using }).length === 10
  })
  growth('`table` and `diffReport`, characters in a cell', 1e6, size => {
    const text = 'é'.padEnd(size, 'a')
    return () => table([{ text }]).length > size && diffReport(text, `${text}b`).length < 1000
  })
}

function changeLists() {
  const line = hashBy(
    l => l.sku,
    l => l.qty,
    l => l.price,
  )
  const using = eqBy(
    o => o.id,
    field(o => o.lines, { using: keyedBy(l => l.sku, line) }),
    field(o => o.pin, { show: false }),
  )
  const lineAt = i => ({ sku: `SKU-${i}`, qty: 1, price: i / 4, cost: i })
  /** One line in ten is changed, one in a hundred is added, and one in a hundred removed. */
  function ordersOf(size) {
    const edited = i => ({ ...lineAt(i + size / 100), qty: i % 10 ? 1 : 2 })
    return [
      { id: 1, pin: 1, lines: upTo(size, lineAt) },
      { id: 1, pin: 2, lines: upTo(size, edited) },
    ]
  }
  async function againstDiff(name, a, b, options) {
    const candidates = {
      eqby: () => changes(a, b, options).length,
      diff: () => diff(a, b, options).length,
    }
    compare(name, await race(candidates), 'diff', 1.5)
  }
  rowAlone('`changes`: 3,000 nested records, 300 changes', name => {
    const records = upTo(3000, nested)
    const changed = records.map((it, i) => (i % 10 ? it : { ...it, home: { ...it.home, zip: -1 } }))
    return againstDiff(name, copy(records), copy(changed))
  })
  rowAlone('`changes`: an order with a secret and 3,000 keyed lines', name =>
    againstDiff(name, ...ordersOf(3000), { using }),
  )
  rowAlone('`changes`: the same order, with all its lines added', name => {
    const [, after] = ordersOf(3000)
    return againstDiff(name, { ...after, lines: [] }, after, { using })
  })
  growth('`changes`, keyed lines', 1e5, size => {
    const [a, b] = ordersOf(size)
    return () => changes(a, b, { using }).length === (size * 119) / 1000 + 1
  })
}

function reconcileByHand(before, after) {
  const keyOf = row => `${row.region}\0${row.sku}`
  const olds = new Map(before.map(row => [keyOf(row), row]))
  const result = { added: [], changed: [], unchanged: [] }
  for (const row of after) {
    const key = keyOf(row)
    const old = olds.get(key)
    olds.delete(key)
    if (!old) result.added.push(row)
    else if (deepEqual(old, row)) result.unchanged.push(row)
    else result.changed.push({ before: old, after: row })
  }
  return { ...result, removed: [...olds.values()] }
}

function reconciling() {
  const key = hashBy(
    s => s.region,
    s => s.sku,
  )
  const stock = i => ({
    region: `region ${i % 40}`,
    sku: `SKU-${i}`,
    qty: i % 90,
    price: i / 4,
    tags: ['a', 'b'],
  })
  const counts = ({ added, removed, changed }) =>
    [added, removed, changed].map(it => it.length).join()
  for (const size of [1e5, 1e6]) {
    const add = size < 1e6 ? row : rowAlone
    add(`\`reconcile\`: ${size.toLocaleString('en')} rows`, async name => {
      // One row in a hundred is added, one removed, and one changed.
      const before = copy(upTo(size, stock))
      const after = copy(
        upTo(size, i => ({ ...stock(i + size / 100), ...(i % 100 === 0 && { qty: -1 }) })),
      )
      const candidates = {
        eqby: () => counts(reconcile(before, after, { key })),
        'Map and fast-equals': () => counts(reconcileByHand(before, after)),
      }
      const times = await race(candidates, { items: size, slow: true, rounds: 3 })
      compare(name, times, 'Map and fast-equals', 1)
    })
  }
}

class Entity {
  #id
  constructor(id, parent) {
    this.#id = id
    this.parent = parent
  }
  toString() {
    return `Entity ${this.#id}`
  }
}

function printing() {
  growth('`show`, linked entities whose `toString` reads `#id`', 3000, size => {
    const parent = {}
    parent.children = upTo(size, id => new Entity(id, parent))
    return () =>
      structural()
        .show(parent.children)
        .endsWith(`Entity ${size - 1}]`)
  })
}

async function memoizing(name) {
  const cache = new Map()
  const byJson = row => {
    const key = JSON.stringify(row)
    return cache.get(key) ?? cache.set(key, row.id).get(key)
  }
  const times = await onValues(pairsOf(flat), {
    eqby: memoize(row => row.id),
    'Map by JSON': byJson,
  })
  compare(name, times, 'Map by JSON', 1)
}

export function reports() {
  diffs()
  changeLists()
  reconciling()
  printing()
  row('`memoize`: a hit on 4 fields', memoizing)
}
