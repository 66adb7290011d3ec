// Each library's values, held against its own comparison.
import { LocalDate } from '@js-joda/core'
import { Temporal as Polyfill } from '@js-temporal/polyfill'
import Big from 'big.js'
import BigNumber from 'bignumber.js'
import BN from 'bn.js'
import { Decimal128, Long as BsonLong, ObjectId, UUID } from 'bson'
import currency from 'currency.js'
import dayjs from 'dayjs'
import utc from 'dayjs/plugin/utc.js'
import Decimal from 'decimal.js'
import DecimalLight from 'decimal.js-light'
import * as Duration4 from 'effect/Duration'
import * as Duration3 from 'effect3/Duration'
import * as Option3 from 'effect3/Option'
import { derive, eqBy, HashSet, structural } from 'eqby'
import { diff, diffReport, table, toCsv } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import Fraction from 'fraction.js'
import Long from 'long'
import { DateTime } from 'luxon'
import moment from 'moment'
import mongoose from 'mongoose'
import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { createContext, createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { Temporal as Small } from 'temporal-polyfill'
import { describe, expect, test, vi } from 'vitest'
import { isFullRun } from '../../support/runs.js'
import { Effect3, Effect4 } from '../../support/effect.js'

dayjs.extend(utc)

const it = structural()

// The first value makes the table of libraries. Inside a test, Stryker would try no other test on it.
it.hash(Big(0))

const spellings = (values, ...makers) =>
  fc.tuple(values, fc.constantFrom(...makers)).map(([value, make]) => make(value))

const decimal = fc.oneof(
  fc.constantFrom('0', '-0', '1', '1.0', '10e-1', '9', '10', '-2', '1e30', '1e-30', '0.1', '-0.10'),
  fc.constantFrom('10000000', '100000000000000', '1.00000000000000000000001', '9007199254740993'),
  fc.tuple(fc.integer(), fc.integer({ min: -20, max: 20 })).map(([n, e]) => `${n}e${e}`),
)
const extended = fc.oneof(decimal, fc.constantFrom('Infinity', '-Infinity'))
const integer = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n))
const time = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.integer().map(n => n * 1000),
)
const hex = length => fc.constantFrom('0', '9', 'a', 'A', 'f').map(c => c.padEnd(length, '1'))

const Strict = Object.assign(Big(), { strict: true, PE: 2, NE: -1 })
const Terse = BigNumber.clone({ EXPONENTIAL_AT: 0 })
const Precise = Decimal.clone({ precision: 100, toExpPos: 1 })
const paddedBN = n =>
  new BN((n < 0 ? -n : n).toString(16).padStart(40, '0'), 16).imuln(n < 0 ? -1 : 1)

const IMPLEMENTATIONS = [Polyfill, Small, globalThis.Temporal].filter(Boolean)
const temporal = (type, ...texts) => [
  spellings(fc.constantFrom(...texts), ...IMPLEMENTATIONS.map(T => text => T[type].from(text))),
  (a, b) => Polyfill[type].compare?.(String(a), String(b)),
  (a, b) => Polyfill[type].from(String(a)).equals(String(b)),
]

/** The values, the library's order, and its equality if that is more than a tie in the order. */
const LIBRARIES = {
  'big.js': [
    spellings(decimal, Big, Strict, n => Big(n).times(10).times('0.1')),
    (a, b) => a.cmp(b.toExponential()),
  ],
  'bignumber.js': [
    spellings(extended, BigNumber, Terse, n => BigNumber(n).plus(1).minus(1)),
    (a, b) => a.comparedTo(b),
  ],
  'decimal.js': [
    spellings(extended, Decimal, Precise, n => Precise(n).times(1)),
    (a, b) => a.cmp(b),
  ],
  'bson Decimal128': [
    spellings(
      extended,
      n => Decimal128.fromString(n),
      n => Decimal128.fromString(Decimal(n).toExponential(30)),
      n => mongoose.Types.Decimal128.fromString(n),
    ),
    (a, b) => Decimal(a.toString()).cmp(b.toString()),
  ],
  'bn.js': [
    spellings(
      integer,
      n => new BN(`${n}`),
      paddedBN,
      n => new BN(`${n << 90n}`).div(new BN(1).shln(90)),
    ),
    (a, b) => a.cmp(b),
  ],
  long: [
    spellings(
      integer,
      n => Long.fromBigInt(n),
      n => BsonLong.fromBigInt(n),
      n => Long.fromBigInt(n, true),
    ),
    (a, b) => Number(BigInt(a.toString()) - BigInt(b.toString())),
    (a, b) => Long.fromValue(a).equals(b),
  ],
  dayjs: [
    spellings(
      time,
      dayjs,
      n => dayjs.utc(n),
      n => dayjs(n).utcOffset(120),
      n => dayjs(new Date(n).toJSON()),
    ),
    (a, b) => a.diff(b),
  ],
  moment: [
    spellings(
      time,
      moment,
      n => moment.utc(n),
      n => moment(new Date(n).toJSON()).utcOffset(60),
    ),
    (a, b) => a.diff(b),
  ],
  Luxon: [
    spellings(
      time,
      ...[{}, { zone: 'utc' }, { zone: 'UTC+0' }, { zone: 'Etc/UTC' }, { zone: 'Asia/Tokyo' }]
        .concat({ locale: 'fr' }, { numberingSystem: 'arab' }, { outputCalendar: 'hebrew' })
        .map(options => n => DateTime.fromMillis(n, options)),
    ),
    (a, b) => a - b,
    (a, b) => a.equals(b),
  ],
  Instant: temporal(
    'Instant',
    '2020-01-01T00:00Z',
    '2020-01-01T01:00+01',
    '2020-01-01T00:00:00.5Z',
  ),
  PlainDate: temporal(
    'PlainDate',
    '2020-01-31',
    '20200131',
    '2020-01-31[u-ca=gregory]',
    '-000001-01-01',
    '+020000-01-01',
  ),
  PlainDateTime: temporal(
    'PlainDateTime',
    '2020-01-31',
    '2020-01-31T00:00',
    '2020-01-31T00:00:00.000000001',
  ),
  PlainTime: temporal('PlainTime', '09:00', '09:00:00.0', '10:00'),
  PlainYearMonth: temporal('PlainYearMonth', '2020-01', '2020-01-15', '2019-12'),
  PlainMonthDay: temporal('PlainMonthDay', '02-29', '--02-29', '12-01'),
  ZonedDateTime: temporal(
    'ZonedDateTime',
    ...['Asia/Calcutta', 'Asia/Colombo', 'Asia/Kolkata', '+05:30', 'UTC'].map(
      zone => `2020-01-01T00:00[${zone}]`,
    ),
  ),
  Duration: [
    ...temporal('Duration', 'PT1H', 'PT60M', 'PT3600S', 'P1D', 'PT25H', '-PT1S', 'PT0S').slice(
      0,
      2,
    ),
    (a, b) => String(a) === String(b),
  ],
  ObjectId: [
    spellings(
      hex(24),
      id => new ObjectId(id),
      id => new mongoose.Types.ObjectId(id),
      id => new ObjectId(Buffer.from(id, 'hex')),
    ),
    (a, b) => Buffer.compare(a.id, b.id),
  ],
  UUID: [
    spellings(
      hex(32),
      id => new UUID(id),
      id => new mongoose.Types.UUID(id),
    ),
    (a, b) => Buffer.compare(a.id, b.id),
  ],
}

describe.each(Object.entries(LIBRARIES))('%s', (_, [values, ownOrder, ownEquals]) => {
  const inField = derive(e => e.v)

  test('agrees with its own comparison, also frozen and in a field', () =>
    fc.assert(
      fc.property(values, values, (a, b) => {
        const order = Math.sign(ownOrder(a, b) ?? 0) + 0
        const equal = ownEquals ? ownEquals(a, b) : order === 0
        const [x, y] = [a, b].map(v => ({ v: Object.freeze(v) }))
        expect([it.equals(a, b), inField.equals(x, y), it.compare(a, b) === 0]).toEqual([
          equal,
          equal,
          equal,
        ])
        if (order !== 0) expect([it.compare(a, b), inField.compare(x, y)]).toEqual([order, order])
        expect(inField.hash(x) === inField.hash(y) || !equal).toBe(true)
      }),
    ))

  test('is lawful, and hashes by content', () => {
    const samples = fc.sample(values, 25)
    verifyLaws(it, samples)
    expect(new Set(samples.map(it.hash)).size).toBeGreaterThan(1)
  })
})

test.each([
  ['bignumber.js', () => BigNumber(NaN), BigNumber(Infinity)],
  ['decimal.js', () => Decimal(NaN), Decimal(Infinity)],
  ['dayjs', () => dayjs('nonsense'), dayjs(1e15)],
  ['moment', () => moment.invalid(), moment(1e15)],
  ['Luxon', () => DateTime.invalid(`${Math.random()}`), DateTime.fromMillis(1e15)],
])('what is invalid in %s equals its like, and sorts last', (_, invalid, large) => {
  expect([it.equals(invalid(), invalid()), it.compare(invalid(), large)]).toEqual([true, 1])
  verifyLaws(it, [invalid(), invalid(), large])
})

test.each([
  ['big.js', Big],
  ['decimal.js', Decimal],
  ['bignumber.js', BigNumber],
  ['Decimal128', text => new Decimal128(text)],
])('%s sorts by number, however many digits each has', (_, make) => {
  const ascending = ['-1.51', '-1.5', '-1', '0', '0.05', '0.5', '1', '1.05', '1.5', '10'].map(it =>
    make(it),
  )
  expect([...ascending].reverse().sort(it.compare)).toEqual(ascending)
  expect([it.equals(make('1.50'), make('1.5')), it.equals(make('100'), make('1E2'))]).toEqual([
    true,
    true,
  ])
})

test('values of different libraries sort by the name of the library', () => {
  const ascending = [
    new Decimal128('9'),
    new FormData(),
    new Headers(),
    new ObjectId('0'.repeat(24)),
    Polyfill.Duration.from('P1D'),
    Polyfill.PlainDate.from('2020-01-01'),
    Polyfill.ZonedDateTime.from('2020-01-01T00:00[UTC]'),
    new UUID('0'.repeat(32)),
    Big(8),
    BigNumber(7),
    new BN(6),
    dayjs(5),
    Decimal(4),
    Long.ONE,
    DateTime.fromMillis(0),
    moment(0),
    moment.duration(0),
  ]
  const sorted = [...ascending].reverse().sort(it.compare)
  expect(sorted.map(value => ascending.indexOf(value))).toEqual([...ascending.keys()])
})

test.each(['react.elements', 'preact.element', 'react.portal'])(
  'an object that is marked %s is no React element, and all its properties count',
  mark => {
    const [a, b] = [1, 2].map(ref => ({ $$typeof: Symbol.for(mark), type: 'a', props: {}, ref }))
    expect(it.equals(a, b)).toBe(false)
  },
)

test('an element of React 18 is compared by type, key and props too', () => {
  const [a, b] = [1, 2].map(_owner => ({
    $$typeof: Symbol.for('react.element'),
    type: 'a',
    props: {},
    _owner,
  }))
  expect(it.equals(a, b)).toBe(true)
})

test('Temporal dates hash apart', () => {
  const [a, b] = ['2020-01-01', '2020-01-02'].map(text => Polyfill.PlainDate.from(text))
  expect(it.hash(a)).not.toBe(it.hash(b))
})

test('one number in two libraries is two values', () => {
  const ones = [1, 1n, Big(1), BigNumber(1), Decimal(1), new BN(1), Long.ONE, dayjs(1), moment(1)]
  expect(new HashSet(it, ones).size).toBe(ones.length)
  verifyLaws(it, ones)
})

test('months and days that differ in their reference year are lawful', () =>
  verifyLaws(
    it,
    [1972, 2000].map(year => new Polyfill.PlainMonthDay(1, 1, 'iso8601', year)),
  ))

test('durations with calendar units have an order', () => {
  const durations = ['P4W', 'P1M', 'P32D', 'P12M', 'P1Y'].map(text => Polyfill.Duration.from(text))
  expect(durations.toReversed().sort(it.compare)).toEqual(durations)
})

test('a moment stays in a HashSet when its locale fills its caches', () => {
  const values = [moment(0), moment.duration(5)]
  const set = new HashSet(it, values)
  moment(5).format('ll LLLL llll')
  expect(values.map(value => set.has(value))).toEqual([true, true])
})

test.runIf(isFullRun)('a minified second copy of each package gives the same values', () => {
  mkdirSync('.scratch', { recursive: true })
  const outfile = resolve(`.scratch/copies-${process.env.TIER}.cjs`)
  const contents = `
    import Big from 'big.js'; import BigNumber from 'bignumber.js'; import Decimal from 'decimal.js'
    import BN from 'bn.js'; import Long from 'long'; import dayjs from 'dayjs'
    import moment from 'moment'; import { DateTime } from 'luxon'
    export const values = [Big(5), BigNumber(5), Decimal(5), new BN(5), Long.fromInt(5), dayjs(5),
      moment(5), DateTime.fromMillis(5)]`
  const stdin = { contents, resolveDir: '.' }
  buildSync({ stdin, outfile, bundle: true, minify: true, platform: 'node' })
  const ours = [Big(5), BigNumber(5), Decimal(5), new BN(5), Long.fromInt(5), dayjs(5), moment(5)]
  const { values } = createRequire(import.meta.url)(outfile)
  expect(diff(values, [...ours, DateTime.fromMillis(5)])).toEqual([])
})

test('an imitation, or a subclass that may add state, is compared by its own rules', () => {
  class Amount {
    s = 1
    e = 0
    c = [1]
    constructor(public currency) {}
    cmp() {
      return 0
    }
  }
  class Coins extends BN {
    constructor(public currency) {
      super(1)
    }
  }
  class Price extends ObjectId {
    constructor(public currency) {
      super('1'.repeat(24))
    }
    equals(other) {
      return this.currency === other.currency
    }
  }
  const marked = currency => ({ _isAMomentObject: true, _bsontype: 'ObjectId', currency })
  for (const make of [c => new Amount(c), c => new Coins(c), c => new Price(c), marked]) {
    expect([it.equals(make('EUR'), make('EUR')), it.equals(make('EUR'), make('USD'))]).toEqual([
      true,
      false,
    ])
  }
  class UserId extends ObjectId {}
  const id = '1'.repeat(24)
  expect(it.hash(new UserId(id))).toBe(it.hash(new ObjectId(id)))
})

describe('a class that is not in the table', () => {
  class Hidden {
    #n
    constructor(n) {
      this.#n = n
    }
    valueOf() {
      return BigInt(this.#n)
    }
  }
  class Sloppy {
    constructor(public text) {}
    comparedTo(other) {
      return Number.isNaN(this.text - other.text) ? null : this.text - other.text
    }
  }

  test.each([
    ['fraction.js', n => new Fraction(n, 7)],
    ['currency.js', n => currency(n)],
    ['decimal.js-light', n => new DecimalLight(n)],
    ['js-joda', n => LocalDate.ofEpochDay(n)],
    ['a private number', n => new Hidden(n)],
    ['comparedTo', n => new Sloppy(`${n}`)],
  ])('sorts by its own order: %s', (_, make) => {
    const values = [-20, -2, 1, 9, 10].map(make)
    expect(
      [3, 0, 4, 2, 1]
        .map(i => values[i])
        .sort(it.compare)
        .map(v => values.indexOf(v)),
    ).toEqual([0, 1, 2, 3, 4])
    verifyLaws(it, [...values, make(1), new Sloppy('x'), new Sloppy('y'), new Sloppy('1.0')])
  })

  test('is not asked by a comparator that it holds, or by a valueOf that throws', () => {
    class Heap {
      cmp = expect.unreachable
      constructor(public size) {}
      valueOf() {
        throw new Error('no')
      }
    }
    class Tree {
      constructor(public size) {}
      cmp(a, b) {
        return a.key - b.key
      }
    }
    expect([Heap, Tree].map(Class => it.compare(new Class(1), new Class(2)))).toEqual([-1, -1])
  })
})

test('headers and form data are compared by their entries', () => {
  const form = (...entries) =>
    entries.reduce((data, [k, v]) => (data.append(k, v), data), new FormData())
  expect([
    it.equals(new Headers({ A: '1', b: '2' }), new Headers({ B: '2', a: '1' })),
    it.compare(new Headers({ a: '1' }), new Headers({ a: '2' })),
    it.equals(form('a1', 'b2'), form('b2', 'a1')),
    it.equals(form('a1', 'a2'), form('a2', 'a1')),
    it.show(new Headers({ A: 'x' })),
  ]).toEqual([true, -1, true, false, 'Headers(a = x)'])
})

test.each([
  () => new File(['a'], 'a.txt'),
  () => new Blob(['a']),
  () => Promise.resolve(),
  () => new Response('a'),
  () => new Intl.Collator(),
  () => new CustomEvent('a'),
  () => (function* () {})(),
])('a built-in with hidden state equals itself alone, whatever is added: %s', make => {
  const [a, b] = [make(), make()].map(value => Object.assign(value, { path: '/a' }))
  expect([it.equals(a, b), it.equals(a, a), structural({ symbols: true }).equals(a, b)]).toEqual([
    false,
    true,
    false,
  ])
})

test('a class of the user that has a tag, or extends EventTarget, is compared by its properties', () => {
  class Store extends EventTarget {
    n = 1
  }
  class File {
    n = 1
  }
  Object.defineProperty(File.prototype, Symbol.toStringTag, { value: 'File' })
  expect([it.equals(new Store(), new Store()), it.equals(new File(), new File())]).toEqual([
    true,
    true,
  ])
})

test('a suppressed error counts both of its errors', () => {
  const make = (error, suppressed) =>
    globalThis.SuppressedError
      ? new SuppressedError(error, suppressed, 'm')
      : Object.defineProperties(new Error('m'), {
          error: { value: error },
          suppressed: { value: suppressed },
        })
  expect([make(1, 2), make(0, 2), make(1, 0)].map(other => it.equals(make(1, 2), other))).toEqual([
    true,
    false,
    false,
  ])
})

test('React elements are compared by type, key and props, whichever render made them', () => {
  const made = []
  const Bold = ({ text }) => (made.push(createElement('b', null, text)), null)
  for (const text of ['hi', 'hi', 'ho']) renderToString(createElement(Bold, { text }))
  const inField = derive(e => e.v)
  expect([inField.equals({ v: made[0] }, { v: made[1] }), it.hash(made[0])]).toEqual([
    true,
    it.hash(made[1]),
  ])
  expect(diff(made[0], made[2])).toEqual([{ path: 'props.children', first: 'hi', second: 'ho' }])
  const unequal = [['b', { key: 1 }], ['b'], ['i'], [createContext(1)], [createContext(1)]]
  expect(
    new HashSet(
      it,
      unequal.map(args => createElement(...args)),
    ).size,
  ).toBe(5)
})

test('a nested path of a Mongoose document is compared by its content', () => {
  const User = new mongoose.Mongoose().model('User', { home: { city: String } })
  const _id = new mongoose.Types.ObjectId()
  const [a, b] = ['London', 'Paris'].map(city => new User({ _id, home: { city } }))
  const byHome = eqBy(u => u.home)
  expect([
    byHome.equals(a, b),
    byHome.equals(a, new User({ home: { city: 'London' } })),
    byHome.equals(new User(), new User()),
    it.equals(a, b),
  ]).toEqual([false, true, true, true])
  expect(diff(a.home, b.home)).toEqual([{ path: 'city', first: 'London', second: 'Paris' }])
})

test.each([
  [Duration3, Effect3],
  [Duration4, Effect4],
])('durations of Effect are equal when Effect says so: %#', (Duration, { Equal }) => {
  const [a, b] = [Duration.seconds(1), Duration.nanos(1_000_000_000n)]
  expect(it.equals(a, b)).toBe(Equal.equals(a, b))
  verifyLaws(it, [a, b, Duration.millis(1000)])
})

test('a frozen option of Effect 3 hashes as one that is not', () => {
  const frozen = Object.freeze(Option3.some(Object.freeze(Option3.some(1))))
  const loose = Option3.some(Option3.some(1))
  expect([frozen, frozen].map(it.hash)).toEqual([loose, loose].map(it.hash))
  expect(it.equals(Object.freeze(Option3.some(1)), Option3.some(1))).toBe(true)
})

test('reports print numbers in full and dates in ISO form', () => {
  const digits = '-123456789012345678901234567890.5'
  const row = [
    Big(digits),
    Terse(digits),
    Decimal(digits),
    new BN(-5),
    Long.fromInt(-5),
    dayjs(1500),
    moment(1500),
  ]
  expect(toCsv([row], { header: false })).toBe(
    `${digits},${digits},${digits},-5,-5,1970-01-01T00:00:01.500Z,1970-01-01T00:00:01.500Z\n`,
  )
  expect(table([{ price: Big(5) }])).toContain('|     5 |')
  expect(diff({ n: Big(1) }, { n: Big(2) })).toEqual([{ path: 'n', first: Big(1), second: Big(2) }])
  expect(diffReport(BigNumber(1), Terse(2))).not.toContain('classes')
  expect(diffReport(Effect4.Option.some(1), Effect4.Option.none())).not.toContain('classes')
})

test('what one implementation of Temporal takes for aliases does not hold for another', () => {
  const at = (zone, Class) => Class.from(`2020-01-01T00:00[${zone}]`)
  // This one tells zones apart by name alone, as a polyfill does where Intl knows no aliases.
  const { prototype } = Small.ZonedDateTime
  const zones = ['Europe/Kiev', 'Europe/Kyiv']
  const equals = vi.spyOn(prototype, 'equals').mockImplementation(function (other) {
    return this.toString() === other.toString()
  })
  expect(it.compare(...zones.map(zone => at(zone, Small.ZonedDateTime)))).not.toBe(0)
  equals.mockRestore()
  const pair = zones.map(zone => at(zone, Polyfill.ZonedDateTime))
  expect([it.equals(...pair), it.compare(...pair)]).toEqual([true, 0])
})

test('zoned times sort by their instant before their zone', () => {
  const [early, late] = ['2020-01-01T00:00+09:00[+09:00]', '2020-01-01T00:00+01:00[+01:00]'].map(
    text => Polyfill.ZonedDateTime.from(text),
  )
  expect([it.compare(early, late), it.compare(late, early)]).toEqual([-1, 1])
})

test('DateTimes of one instant sort by zone, and then by locale', () => {
  const at = (zone, locale) => DateTime.fromMillis(0, { zone, locale })
  const sorted = [at('Asia/Tokyo', 'fr'), at('Europe/Paris', 'de'), at('Europe/Paris', 'fr')]
  expect([...sorted].reverse().sort(it.compare)).toEqual(sorted)
})

test('React elements sort by their props', () => {
  const [one, two] = [1, 2].map(value => createElement('li', { value }))
  expect([it.compare(one, two), it.compare(two, one)]).toEqual([-1, 1])
})
