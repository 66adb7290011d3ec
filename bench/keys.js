// `fingerprint` beside ohash, which also ends in a SHA-256.
import { structural } from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { hash } from 'ohash'
import { COUNT } from './data.js'
import { compare, growth, race, row } from './harness.js'
import { order } from './orders.js'

const ordersOf = length => Array.from({ length }, (_, i) => order(i))

export function keys() {
  row('`fingerprint`: orders', async name => {
    const orders = ordersOf(COUNT)
    const distinctBy = f => () => new Set(orders.map(it => f(it))).size
    const candidates = { eqby: distinctBy(fingerprint(structural())), ohash: distinctBy(hash) }
    compare(name, await race(candidates, { items: COUNT }), 'ohash', 1.5)
  })

  for (const [what, hold] of [
    ['an array', orders => orders],
    ['a set', orders => new Set(orders)],
  ]) {
    growth(`\`fingerprint\` of ${what} of orders`, 5e4, size => {
      const [keyOf, value] = [fingerprint(structural()), hold(ordersOf(size))]
      return () => keyOf(value).length === 64
    })
  }
}
