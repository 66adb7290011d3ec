import { Temporal } from '@js-temporal/polyfill'
import Big from 'big.js'
import BigNumber from 'bignumber.js'
import BN from 'bn.js'
import { ObjectId } from 'bson'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { hashBy, uniq } from 'eqby'
import Long from 'long'
import { DateTime } from 'luxon'
import moment from 'moment'
import { accessors, compare, growth, race, row } from './harness.js'
import { digits } from './numbers.js'
import { sized } from './offer.js'

const price = n => (n * 0.37).toFixed(2)
const time = n => 17e11 + n * 6e4

/** How to make the nth value, and its text. */
const KEYS = {
  ObjectId: [n => new ObjectId(`65f1a2b3c4d5e6f7${n.toString(16).padStart(8, '0')}`), String],
  'big.js': [n => Big(price(n)), String],
  'bignumber.js': [n => BigNumber(price(n)), String],
  'decimal.js': [n => Decimal(price(n)), String],
  'bn.js': [n => new BN(`${n}000000000000000`), String],
  long: [n => Long.fromNumber(time(n)), String],
  dayjs: [n => dayjs(time(n)), date => date.toISOString()],
  moment: [n => moment(time(n)), date => date.toISOString()],
  Luxon: [n => DateTime.fromMillis(time(n)), String],
  Temporal: [n => Temporal.Instant.fromEpochMilliseconds(time(n)), String],
}

/** One row in ten repeats a key. */
const rowsOf = (size, make) =>
  Array.from({ length: size }, (_, i) => ({ key: make(i % (size * 0.9)) }))

export function libraries() {
  for (const [key, [make, textOf]] of Object.entries(KEYS)) {
    const size = key === 'Temporal' ? sized(1e5) : 1e5
    row(`\`uniq\` on ${digits(size)} rows: ${key}`, async name => {
      const rows = rowsOf(size, make)
      const ours = uniq(hashBy(...accessors('key')))
      const candidates = {
        eqby: () => ours(rows).length,
        'Set of texts': () => {
          const seen = new Set()
          return rows.filter(row => seen.size < seen.add(textOf(row.key)).size).length
        },
      }
      const times = await race(candidates, { items: rows.length, slow: true, rounds: 3 })
      compare(name, times, 'Set of texts', 2)
    })
  }
  growth('`uniq` by ObjectId', 1e5, size => {
    const rows = rowsOf(size, KEYS.ObjectId[0])
    const ours = uniq(hashBy(row => row.key))
    return () => ours(rows).length === size * 0.9
  })
}
