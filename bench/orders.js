// Records like users': dates, options, tagged unions and lists of lines.
import {
  allFields,
  arrayOf,
  CaseClass,
  derive,
  field,
  optionOf,
  showBy,
  structural,
  sumOf,
} from 'eqby'
import { deepEqual } from 'fast-equals'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Show from 'fp-ts/lib/Show.js'
import * as S from 'fp-ts/lib/string.js'
import { mix, number, START, END, text } from './byHand.js'
import { COUNT, flat, pairsOf } from './data.js'
import { accessors, compare, fresh, onPairs, onValues, row } from './harness.js'

export const order = i => ({
  id: i,
  placed: new Date(17e11 + i * 6e4),
  coupon: i % 3 ? O.some(`SAVE${i % 40}`) : { _tag: 'None' },
  payment:
    i % 2
      ? { _tag: 'Card', last4: `${1000 + i}`, expires: 2030 + (i % 5) }
      : { _tag: 'Transfer', iban: `DE${89370400 + i}` },
  lines: Array.from({ length: 5 }, (_, n) => ({
    sku: `SKU-${(i + n) % 300}`,
    quantity: n + 1,
    price: 1.25 * (n + i),
  })),
})

const profile = i => ({
  id: `user-${i}`,
  joined: new Date(16e11 + i * 864e5),
  address: { city: `City ${i % 70}`, zip: `${10000 + i}`, at: { lat: i / 7, lng: i / 3 } },
  manager: i % 4 ? `user-${i >> 2}` : null,
  roles: ['reader', 'writer', 'admin'].slice(0, 1 + (i % 3)),
  settings: { theme: i % 2 ? 'dark' : 'light', digest: i % 5 === 0, pageSize: 50 },
})

const event = i => ({
  type: ['click', 'view', 'buy'][i % 3],
  at: new Date(17e11 + i),
  session: { id: `s${i >> 3}`, started: new Date(17e11 + (i >> 3)) },
  data: [{ x: i, y: i % 600 }, { path: `/p/${i}` }, { items: [i, i + 1], total: i * 2.5 }][i % 3],
})

const RECORDS = { orders: order, profiles: profile, events: event }

/** What each operation is by hand, for an id and a date, and for an order. */
const BY_HAND = {
  stamp: {
    equals: (a, b) => a.id === b.id && a.placed.getTime() === b.placed.getTime(),
    hash: a => mix(mix(mix(START, a.id), number(a.placed.getTime())), END),
    compare: (a, b) => Math.sign(a.placed.getTime() - b.placed.getTime()),
  },
  order: {
    equals: (a, b) => {
      if (a.id !== b.id || a.placed.getTime() !== b.placed.getTime()) return false
      if (a.coupon._tag !== b.coupon._tag) return false
      if (a.coupon._tag === 'Some' && a.coupon.value !== b.coupon.value) return false
      const p = a.payment
      const q = b.payment
      if (p._tag !== q._tag) return false
      if (p._tag === 'Card' ? p.last4 !== q.last4 || p.expires !== q.expires : p.iban !== q.iban) {
        return false
      }
      if (a.lines.length !== b.lines.length) return false
      for (let i = 0; i < a.lines.length; i++) {
        const x = a.lines[i]
        const y = b.lines[i]
        if (x.sku !== y.sku || x.quantity !== y.quantity || x.price !== y.price) return false
      }
      return true
    },
    hash: ({ id, placed, coupon, payment: p, lines }) => {
      let hash = mix(mix(START, id), number(placed.getTime()))
      hash = mix(hash, coupon._tag === 'Some' ? text(coupon.value) : 0)
      hash = mix(hash, p._tag === 'Card' ? mix(text(p.last4), p.expires) : text(p.iban))
      for (let i = 0; i < lines.length; i++) {
        const line = lines[i]
        hash = mix(mix(mix(hash, text(line.sku)), line.quantity), number(line.price))
      }
      return mix(hash, END)
    },
    compare: (a, b) => {
      const by = (x, y) => (x === y ? 0 : x < y ? -1 : 1)
      const p = a.payment
      const q = b.payment
      let order =
        by(a.id, b.id) ||
        by(a.placed.getTime(), b.placed.getTime()) ||
        by(a.coupon._tag, b.coupon._tag) ||
        (a.coupon._tag === 'Some' ? by(a.coupon.value, b.coupon.value) : 0) ||
        by(p._tag, q._tag) ||
        (p._tag === 'Card' ? by(p.last4, q.last4) || by(p.expires, q.expires) : by(p.iban, q.iban))
      for (let i = 0; order === 0 && i < a.lines.length && i < b.lines.length; i++) {
        const x = a.lines[i]
        const y = b.lines[i]
        order = by(x.sku, y.sku) || by(x.quantity, y.quantity) || by(x.price, y.price)
      }
      return order || by(a.lines.length, b.lines.length)
    },
  },
}

function listedOrder() {
  const [id, placed, coupon, payment, lines] = accessors(...Object.keys(order(0)))
  const cases = {
    Card: derive(...accessors('last4', 'expires')),
    Transfer: derive(...accessors('iban')),
  }
  return derive(
    id,
    placed,
    field(coupon, { using: optionOf(structural()) }),
    field(payment, { using: sumOf('_tag', cases) }),
    field(lines, { using: arrayOf(derive(...accessors('sku', 'quantity', 'price'))) }),
  )
}

const bareOrder = () => derive(...accessors(...Object.keys(order(0))))

/** Equal pairs are the most work. Each side is built on its own, so that they share no part. */
const builtTwice = make => [0, 1].map(() => Array.from({ length: COUNT }, (_, i) => make(i)))

function againstHand(title, operation, instance, byHand, most, pairs = () => builtTwice(order)) {
  row(`${title}: ${operation}`, async name => {
    const candidates = { eqby: instance()[operation], 'hand-written': fresh(byHand[operation]) }
    const times = await (operation === 'hash'
      ? onValues(pairs(), candidates, false)
      : onPairs(pairs(), candidates))
    compare(name, times, 'hand-written', most)
  })
}

function againstFastEquals(name, equals, pairs, most) {
  row(name, async () => {
    const times = await onPairs(pairs(), { eqby: equals(), 'fast-equals': deepEqual })
    compare(name, times, 'fast-equals', most)
  })
}

/** A class of its own, with a constructor of its own. */
const undeclared = keys =>
  new Function(
    'CaseClass',
    `return class extends CaseClass { constructor(p) { super(); ${keys.map(key => `this.${key} = p.${key}`).join('; ')} } }`,
  )(CaseClass)

async function printing(name) {
  const length = ({ show }) => fresh('show => a => show(a).length')(show)
  const candidates = {
    eqby: length(showBy(...accessors('id', 'name', 'age', 'city'))),
    'fp-ts Show.struct': length(
      Show.struct({ id: N.Show, name: S.Show, age: N.Show, city: S.Show }),
    ),
  }
  compare(name, await onValues(pairsOf(flat), candidates, false), 'fp-ts Show.struct', 1)
}

export function orders() {
  const stamp = () => derive(...accessors('id', 'placed'))
  againstHand('An id and a `Date`', 'equals', stamp, BY_HAND.stamp, 2.5)
  againstHand('An id and a `Date`', 'hash', stamp, BY_HAND.stamp, 2.5)
  const byDate = () => derive(...accessors('placed'))
  const opposed = () => builtTwice(order).map((side, i) => (i ? side.reverse() : side))
  againstHand('A `Date`', 'compare', byDate, BY_HAND.stamp, 2.5, opposed)
  for (const operation of ['equals', 'hash', 'compare']) {
    againstHand('Orders, listed with combinators', operation, listedOrder, BY_HAND.order, 1.5)
  }
  for (const operation of ['hash', 'compare']) {
    againstHand('Orders, bare accessors', operation, bareOrder, BY_HAND.order)
  }
  for (const [kind, make] of Object.entries(RECORDS)) {
    const keys = Object.keys(make(0))
    const pairs = () => builtTwice(make)
    const objects = () => {
      const Class = undeclared(keys)
      return pairs().map(side => side.map(props => new Class(props)))
    }
    againstFastEquals(
      `Bare accessors: ${kind}`,
      () => derive(...accessors(...keys)).equals,
      pairs,
      0.3,
    )
    againstFastEquals(`\`allFields()\`: ${kind}`, () => derive(allFields()).equals, pairs, 0.4)
    againstFastEquals(
      `An undeclared \`CaseClass\`: ${kind}`,
      () => fresh('(a, b) => a.equals(b)'),
      objects,
      0.4,
    )
    againstFastEquals(`\`structural().equals\`: ${kind}`, () => structural().equals, pairs, 0.9)
  }
  row('`show`, 4 fields', printing)
}
