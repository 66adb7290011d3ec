// Users store these digests. No row here may ever change.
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
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import Long from 'long'
import moment from 'moment'
import { Temporal as OtherTemporal } from 'temporal-polyfill'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { DIGEST, sampleKey } from '../../scripts/consumer/fingerprint.mjs'
import * as P from './referenceEncoding.js'

const { allFields, CaseClass, caseClass, derive, eqBy, field, ignoreCase, structural } = eqby
const { array, big, bytes, list, map, named, NAN, num, object, ofClass, raw, set, str } = P
const S = structural()
const [one, two] = [num(1), num(2)]

class Point extends CaseClass {
  x = 1
  static {
    caseClass(this, { name: 'Point' }, p => p.x)
  }
}
class Pixel extends Point {
  colour = 2
  static {
    caseClass(this, { name: 'Pixel' }, p => p.colour)
  }
}
class Undeclared extends Point {
  hits = 9
}
class ZodItem extends Value(z.object({ b: z.number(), a: z.number().optional() }), {
  name: 'Item',
}) {}
class CodecItem extends ioTs.Value(
  t.intersection([t.type({ b: t.number }), t.partial({ a: t.number })]),
  { name: 'Item' },
) {}

function formOf(...pairs) {
  const form = new FormData()
  for (const pair of pairs) form.append(...pair)
  return form
}

const otherNaN = new Float64Array(new BigUint64Array([0xfff8000000000123n]).buffer)
const ID = '0123456789abcdef01234567'
const UID = '01234567-89ab-4def-8123-456789abcdef'

const decimals = (name, make) =>
  [
    ...[
      ['-1.50', '-15e-1'],
      ['1200', '12e2'],
      ['0.00012', '12e-5'],
      ['7', '7e0'],
      ['-0.00', '0'],
      ['1e+400', '1e400'],
    ],
    ...(name === 'big.js' ? [] : ['NaN', 'Infinity', '-Infinity'].map(it => [it, it])),
  ].map(([text, stored]) => [`${name} ${text}`, make(text), named(name, str(stored))])

const temporals = T =>
  [
    ['Instant', '1970-01-01T01:00+01:00', '1970-01-01T00:00:00Z'],
    ['PlainDate', '20200201', '2020-02-01[u-ca=iso8601]'],
    ['PlainDate', '2020-02-01[u-ca=gregory]', '2020-02-01[u-ca=gregory]'],
    ['PlainDateTime', '2020-02-01T10:00:00.500', '2020-02-01T10:00:00.5[u-ca=iso8601]'],
    ['PlainMonthDay', '02-01', '1972-02-01[u-ca=iso8601]'],
    ['PlainTime', '10:00', '10:00:00'],
    ['PlainYearMonth', '2020-02', '2020-02-01[u-ca=iso8601]'],
  ].map(([name, text, stored]) => [
    `${name} ${text}`,
    T[name].from(text),
    named(`Temporal.${name}`, str(stored)),
  ])

const VALUES = [
  ['constants', [undefined, null, true, false], '[untf]'],
  [
    'numbers',
    [1.5, -0, NaN, otherNaN[0], -Infinity],
    array(num(1.5), num(0), NAN, NAN, num(-Infinity)),
  ],
  ['strings', ['', 'é😀', '\ud800\0'], array(str(''), str('é😀'), str('\ud800\0'))],
  ['a long string', 'ab'.repeat(40_000), str('ab'.repeat(40_000))],
  ['bigints', [0n, -(10n ** 25n)], array(big('0'), big('-1' + '0'.repeat(25)))],
  ['a hole', new Array(1), '[u]'],
  [
    'names by code unit',
    { '\uffff': 1, '😀': 2, b: undefined, 10: 1, 9: 2 },
    bytes(
      '{',
      str('10'),
      one,
      str('9'),
      two,
      str('b'),
      'u',
      str('😀'),
      two,
      str('\uffff'),
      one,
      '}',
    ),
  ],
  ['a set', new Set(['b', -1, [1], [1], 2]), set(str('b'), num(-1), array(one), array(one), two)],
  ['a HashSet', new eqby.HashSet(ignoreCase, ['B', 'a']), set(str('B'), str('a'))],
  [
    'a map',
    new Map([
      [2, 1],
      [1, 2],
    ]),
    map([one, two], [two, one]),
  ],
  ['a HashMap', new eqby.HashMap(S, [[2, 1]]), map([two, one])],
  ['a case class', new Point(), ofClass('Point', list([one]))],
  ['a subclass with fields', new Pixel(), ofClass('Pixel', list([one, two]))],
  ['a subclass with none', new Undeclared(), ofClass('Point', list([one]))],
  ...[ZodItem, CodecItem].flatMap(Item => [
    ['a value class', Item.of({ b: 2, a: 1 }), ofClass('Item', list([], { a: one, b: two }))],
    ['an undefined prop', Item.of({ b: 2, a: undefined }), ofClass('Item', list([], { b: two }))],
  ]),
  ['dates', [new Date(1), new Date(NaN)], array(named('Date', one), named('Date', NAN))],
  ['dayjs', dayjs(1), named('dayjs', one)],
  ['moment', moment(1).utcOffset(60), named('moment', one)],
  ['a RegExp', /a/gi, named('RegExp', str('/a/gi'))],
  ['a URL', new URL('HTTPS://example.com'), named('URL', str('https://example.com/'))],
  ['search params', new URLSearchParams({ q: 'a b' }), named('URLSearchParams', str('q=a+b'))],
  [
    'boxes',
    [1, 'a', true, 1n].map(Object),
    array(
      named('Number', one),
      named('String', str('a')),
      named('Boolean', 't'),
      named('BigInt', big('1')),
    ),
  ],
  ['a Uint8Array', Uint8Array.of(9, 255).subarray(1), named('Uint8Array', raw(255))],
  ['a Buffer', Buffer.from([1]), named('Uint8Array', raw(1))],
  ['an ArrayBuffer', Uint8Array.of(1).buffer, named('ArrayBuffer', raw(1))],
  ['a SharedArrayBuffer', new SharedArrayBuffer(1), named('SharedArrayBuffer', raw(0))],
  ['a DataView', new DataView(Uint8Array.of(9, 1).buffer, 1), named('DataView', raw(1))],
  ['floats', Float64Array.of(-0, 1), named('Float64Array', array(num(0), one))],
  ['clamped bytes', Uint8ClampedArray.of(1), named('Uint8ClampedArray', array(one))],
  ['64-bit integers', BigInt64Array.of(-1n), named('BigInt64Array', array(big('-1')))],
  [
    'Headers',
    new Headers({ B: '1', a: '2' }),
    named('Headers', array(...['a', '2', 'b', '1'].map(str))),
  ],
  [
    'FormData',
    formOf(['b', '2'], ['a', '3'], ['b', '1']),
    named('FormData', array(...'a3b2b1'.split('').map(str))),
  ],
  ['bn.js', new BN('-123456789012345678901'), named('bn.js', big('-123456789012345678901'))],
  ['long', Long.MAX_UNSIGNED_VALUE, named('long', big('18446744073709551615'))],
  ...decimals('big.js', text => new Big(text)),
  ...decimals('bignumber.js', text => new BigNumber(text)),
  ...decimals('decimal.js', text => new Decimal(text)),
  ...decimals('Decimal128', text => Decimal128.fromString(text)),
  ['an ObjectId', new ObjectId(ID.toUpperCase()), named('ObjectId', str(ID))],
  ['a UUID', new UUID(UID), named('UUID', str(UID))],
  ...temporals(Temporal),
  ...temporals(OtherTemporal),
  [
    'a Duration',
    Temporal.Duration.from({ years: 1, nanoseconds: 2 }),
    named('Temporal.Duration', array(one, ...Array(8).fill(num(0)), two)),
  ],
]

const x = p => p.x
const y = p => p.y
const xy = { x: 1, y: 2 }
const Code = t.brand(t.string, it => it.length === 1, 'Code')

const INSTANCES = [
  ['listed fields', eqBy(y, x), xy, list([two, one])],
  [
    'options that play no part',
    derive(
      { name: 'P' },
      field(y, { name: 'a', rank: 2, desc: true, hash: false }),
      field(x, { show: false }),
      field(x, { eq: false }),
    ),
    xy,
    list([two, one]),
  ],
  ['props', eqBy(eqby.props({ y: true, z: false, x: true })), xy, list([two, one])],
  [
    'allFields',
    eqBy(allFields(), field(y, { name: 'y' })),
    { ...xy, a: undefined },
    list([two], { a: 'u', x: one }),
  ],
  ['nulls', eqBy(field(x, { using: ignoreCase, nulls: 'first' })), { x: null }, list(['n'])],
  [
    'ignoreUndefined',
    structural({ ignoreUndefined: true }),
    [{ a: undefined, b: null }],
    array(object({ b: 'n' })),
  ],
  [
    'ignoreNull',
    structural({ ignoreNull: true }),
    [{ a: undefined, b: null }],
    array(object({ a: 'u' })),
  ],
  ['arrayOf', eqby.arrayOf(ignoreCase), ['A'], array(str('a'))],
  ['tupleOf', eqby.tupleOf(S, S), [1], array(one, 'u')],
  ['recordOf', eqby.recordOf(ignoreCase), { B: 'B' }, object({ B: str('b') })],
  ['setOf', eqby.setOf(ignoreCase), new Set('aA'), set(str('a'), str('a'))],
  ['unordered', eqby.unordered(S), [2, 1], set(one, two)],
  ['keyedBy', eqby.keyedBy(Number, S), [2, 1], set(one, two)],
  ['mapOf', eqby.mapOf(ignoreCase, S), new Map([['A', 'A']]), map([str('a'), str('A')])],
  [
    'nullable',
    eqby.arrayOf(eqby.nullable(eqBy(x))),
    [null, undefined, xy],
    array('n', 'u', list([one])),
  ],
  ['lazy and reverse', eqby.lazy(() => eqby.reverse(S)), 1, one],
  ['contramap', eqby.contramap(x)(S), xy, bytes('(', one, ')')],
  ['sumOf', eqby.sumOf('y', { 1: eqBy(y), 2: eqBy(x) }), xy, named('2', list([one]))],
  [
    'optionOf',
    eqby.arrayOf(eqby.optionOf(S)),
    [O.some(1), O.none],
    array(named('Some', one), named('None', list([]))),
  ],
  [
    'eitherOf',
    eqby.arrayOf(eqby.eitherOf(S, S)),
    [E.left(1), E.right(2)],
    array(named('Left', one), named('Right', two)),
  ],
  ['textOrder', eqby.textOrder('en'), 'É', str('É')],
  ['ignoreCase', ignoreCase, 'ẞÉΣςIıİᎠ', str('sse\u0301σσiıi\u0307ꭰ')],
  [
    'a struct',
    ioTs.fromCodec(t.type({ y: t.number, x: t.union([t.number, t.string]), z: t.undefined })),
    xy,
    list([], { x: one, y: two }),
  ],
  [
    'a codec that only adds null',
    ioTs.fromCodec(t.array(t.union([t.type({ x: t.number }), t.null]))),
    [xy, null],
    array(list([], { x: one }), 'n'),
  ],
  ['a record codec', ioTs.fromCodec(t.record(t.string, t.number)), xy, object({ x: one, y: two })],
  [
    'a record of literal keys',
    ioTs.fromCodec(t.record(t.keyof({ x: 0 }), t.number)),
    xy,
    list([], { x: one }),
  ],
  [
    'a record of branded keys',
    ioTs.fromCodec(t.record(Code, t.number)),
    { x: 1, no: 2 },
    bytes('(', object({ x: one }), ')'),
  ],
]

describe.each(["the runtime's SHA-256", 'the portable one'])('with %s', which => {
  const real = process.getBuiltinModule
  const asked = vi.fn(name => (which === 'the portable one' ? undefined : real?.(name)))
  beforeEach(() => void (process.getBuiltinModule = asked))
  afterEach(() => void (process.getBuiltinModule = real))

  test.each(VALUES)('%s', (_, value, encoding) => {
    expect(fingerprint(S)(value)).toBe(P.digest(encoding))
    expect(asked).toHaveBeenCalledWith('node:crypto')
  })

  test.each(INSTANCES)('%s', (_, instance, value, encoding) =>
    expect(fingerprint(instance)(value)).toBe(P.digest(encoding)),
  )
})

test("a library's settings change nothing", () => {
  const Wide = Decimal.clone({ toExpPos: 100, toExpNeg: -100, precision: 2 })
  const Short = BigNumber.clone({ EXPONENTIAL_AT: 0, DECIMAL_PLACES: 0 })
  const Strict = Object.assign(Big(), { strict: true, PE: 0, DP: 0 })
  const text = '123456789012345678901234567890.5'
  const stored = str('1234567890123456789012345678905e-1')
  expect([Wide, Short, Strict].map(Class => fingerprint(S)(new Class(text)))).toEqual(
    ['decimal.js', 'bignumber.js', 'big.js'].map(name => P.digest(named(name, stored))),
  )
})

test('the sample that the checks of the package run on each runtime', () => {
  const rest = object({
    texts: set(...['\ud800', '😀', '\uffff'].map(str)),
    numbers: array(num(0), NAN, num(0.1), big('-12345678901234567890')),
    at: map([named('Date', one), named('RegExp', str('/a/gi'))]),
    bytes: named('Uint8Array', raw(0, 255)),
  })
  const expected = P.digest(list([str('strasse e\u0301σ'), rest]))
  expect([DIGEST, sampleKey(eqby, { fingerprint })]).toEqual([expected, expected])
})
