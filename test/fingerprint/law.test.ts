// Two values have one fingerprint exactly when the instance calls them equal.
import { Temporal } from '@js-temporal/polyfill'
import Big from 'big.js'
import BigNumber from 'bignumber.js'
import BN from 'bn.js'
import { Decimal128, ObjectId, UUID } from 'bson'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import * as eqby from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import * as ioTs from 'eqby/io-ts'
import { Value } from 'eqby/schema'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import Long from 'long'
import moment from 'moment'
import { Temporal as OtherTemporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { runs } from '../support/runs.js'
import { anyValue, builtIn, primitive, small, word } from '../support/values.js'

const { allFields, CaseClass, caseClass, eqBy, field, ignoreCase, structural } = eqby
const S = structural()

class Base extends CaseClass {
  constructor(public x) {
    super()
  }
  static {
    caseClass(this, { name: 'Base' }, it => it.x)
  }
}
class Heir extends Base {}
class Wider extends Base {
  y = 0
  static {
    caseClass(this, { name: 'Wider' }, it => it.y)
  }
}
class Noted extends Base {
  note = Math.random()
  static {
    caseClass(
      this,
      { name: 'Noted' },
      field(it => it.note, { eq: false }),
    )
  }
}
class Renamed extends Base {
  static {
    caseClass(this, { name: 'Renamed' })
  }
}
class Automatic extends CaseClass {
  constructor(public x) {
    super()
  }
  static {
    caseClass(this, { name: 'Automatic' }, allFields())
  }
}
class ByZod extends Value(z.object({ x: z.unknown().optional() }), { name: 'ByZod' }) {}
class ByLooseZod extends Value(z.looseObject({}), { name: 'ByLooseZod' }) {}
class HeirOfZod extends ByZod {}
class ByCodec extends ioTs.Value(t.partial({ x: t.unknown }), { name: 'ByCodec' }) {}

const made = (makers, from) => fc.tuple(fc.constantFrom(...makers), from).map(([f, it]) => f(it))
const digits = fc.constantFrom('0', '-0', '0.0', '1', '1.0', '10', '1e1', '-1', '0.1')
const time = fc.constantFrom(0, 1, NaN)
const pairs = fc.array(fc.tuple(fc.constantFrom('a', 'b'), word), { maxLength: 2 })

const ofLibraries = fc.oneof(
  made(
    [Big, BigNumber, Decimal, Decimal128].map(Class => it => new Class(it)),
    digits,
  ),
  made([n => new BN(n), n => new BN(n).neg(), Long.fromInt, n => Long.fromInt(n, true)], small),
  made([dayjs, moment], time),
  made([n => new ObjectId(`${n}`.repeat(24)), n => new UUID(`${n}`.repeat(32))], small),
  made(
    [Temporal, OtherTemporal].flatMap(T => [
      n => new T.PlainDate(2020, 1, n + 1),
      n => new T.PlainTime(n),
      n => T.Duration.from({ hours: n }),
      n => T.Duration.from({ minutes: 60 * n }),
    ]),
    small,
  ),
  pairs.map(it => new Headers(it)),
  small.map(n => new SharedArrayBuffer(n)),
  small.map(n => new ArrayBuffer(n)),
)

const few = item => fc.array(item, { maxLength: 2 })
const record = item =>
  few(fc.tuple(fc.constantFrom('a', 'b', '__proto__'), item)).map(Object.fromEntries)
const orNil = item => fc.oneof(item, fc.constantFrom(null, undefined))

const storable = fc.letrec(tie => ({
  value: fc.oneof(
    { maxDepth: 2 },
    {
      arbitrary: fc.oneof(
        primitive,
        ofLibraries,
        builtIn.filter(it => !(it instanceof Error)),
      ),
      weight: 4,
    },
    made([it => it, it => new Set(it), it => new eqby.HashSet(S, it)], few(tie('value'))),
    made([it => new Map(it), it => new eqby.HashMap(S, it)], few(fc.tuple(small, tie('value')))),
    record(tie('value')),
    made(
      [
        ...[Base, Heir, Wider, Noted, Renamed, Automatic].map(Class => x => new Class(x)),
        ...[ByZod, HeirOfZod, ByLooseZod, ByCodec].flatMap(Class => [
          x => Class.of({ x }),
          () => Class.of({}),
        ]),
      ],
      tie('value'),
    ),
  ),
})).value

const text = fc.constantFrom('', 'ss', 'SS', 'ß', 'é', 'E\u0301', 'e', 'ı', 'I', '\ud800', '\ufffd')
const loose = record(fc.oneof(orNil(small), record(orNil(small))))
const holder = item => fc.record({ x: item, y: small }, { requiredKeys: ['x'] })
const x = it => it.x

/** Each is an instance, and the values that fit it. */
const LEAVES = [
  [S, storable],
  [S, orNil(small)],
  [ignoreCase, text],
  [eqby.textOrder('en'), text],
  [structural({ ignoreUndefined: true }), loose],
  [structural({ ignoreNull: true, symbols: true }), loose],
  [ioTs.fromCodec(t.partial({ a: t.union([t.number, t.null]) })), record(orNil(small))],
  [
    ioTs.fromCodec(t.record(t.string, t.union([t.number, t.string]))),
    record(fc.oneof(small, word)),
  ],
]

const WRAPPERS = [
  (i, a) => [eqby.arrayOf(i), few(a)],
  (i, a) => [eqby.tupleOf(i, S), fc.tuple(a, orNil(small), small)],
  (i, a) => [eqby.recordOf(i), record(a)],
  (i, a) => [eqby.setOf(i), few(a).map(it => new Set(it))],
  (i, a) => [eqby.unordered(i), few(a)],
  (i, a) => [eqby.keyedBy(() => 0, i), few(a)],
  (i, a) => [eqby.mapOf(i, ignoreCase), few(fc.tuple(a, word)).map(it => new Map(it))],
  (i, a) => [eqby.nullable(i), orNil(a)],
  (i, a) => [eqby.lazy(() => i), a],
  (i, a) => [eqby.reverse(i), a],
  (i, a) => [eqby.contramap(x)(i), holder(a)],
  (i, a) => [eqby.optionOf(i), fc.oneof(a.map(O.some), fc.constant(O.none))],
  (i, a) => [eqby.eitherOf(i, i), made([E.left, E.right], a)],
  (i, a) => [
    eqby.sumOf('k', { 0: eqBy(field(x, { using: i })), 1: eqBy(field(x, { using: i })) }),
    fc.record({ k: fc.constantFrom(0, 1, '1'), x: a }),
  ],
  (i, a) => [
    eqBy(
      field(x, { using: i, show: false }),
      field(it => it.y, { eq: false }),
    ),
    holder(a),
  ],
  (i, a) => [eqBy(field(x, { using: i, nulls: 'first' })), holder(orNil(a))],
  (i, a) => [eqBy(eqby.props({ x: { using: i }, y: true })), holder(a)],
  (i, a) => [
    eqBy(allFields(), field(x, { using: i })),
    fc.tuple(loose, a).map(([rest, x]) => ({ ...rest, x })),
  ],
  (i, a) => [eqBy(allFields({ using: i })), record(a)],
]

/** Holds the law on every pair, and counts the pairs that are equal without being identical. */
function check(instance, values) {
  const keys = values.map(fingerprint(instance))
  let equal = 0
  values.forEach((a, i) =>
    values.slice(0, i).forEach((b, j) => {
      const isEqual = instance.equals(a, b)
      if (isEqual !== (keys[i] === keys[j]))
        expect.fail(`equals is ${isEqual} for ${S.show([a, b])}`)
      if (isEqual && a !== b) equal++
    }),
  )
  return equal
}

test('under any nesting of builders and combinators', () => {
  const subject = fc
    .tuple(fc.constantFrom(...LEAVES), fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 3 }))
    .map(([leaf, wrappers]) => wrappers.reduce((inner, wrap) => wrap(...inner), leaf))
  let equal = 0
  fc.assert(
    fc.property(subject, fc.integer(), ([instance, arbitrary], seed) => {
      equal += check(instance, fc.sample(arbitrary, { seed, numRuns: 25 }))
    }),
    { numRuns: runs(2000) },
  )
  expect(equal).toBeGreaterThan(runs(2000))
})

test('for every kind of value', () => {
  const values = fc.sample(storable, { seed: 1, numRuns: 500 + runs(1500) })
  expect(check(S, values)).toBeGreaterThan(100)
})

test('any other value is refused, and is never given a wrong key', () => {
  const isTaken = value => {
    try {
      return fingerprint(S)(value)
    } catch (error) {
      expect(String(error)).toMatch(/^TypeError: fingerprint: /)
    }
  }
  expect(check(S, fc.sample(anyValue, { seed: 1, numRuns: 1000 }).filter(isTaken))).toBeGreaterThan(
    100,
  )
})
