import { derive, field, fieldsOf, HashSet, ignoreCase, structural } from 'eqby'
import { fromCodec, Schemable } from 'eqby/io-ts'
import { diff, toCsv } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as S from 'fp-ts/lib/string.js'
import * as t from 'io-ts'
import * as tt from 'io-ts-types'
import { interpreter, make } from 'io-ts/lib/Schema.js'
import { describe, expect, test } from 'vitest'
import { runs } from '../support/runs.js'
import { nest, small, word } from '../support/values.js'

const A = t.type({ a: t.number })
const AB = t.type({ a: t.number, b: t.number })
/** Two values that differ only in what is undeclared, and one that differs in what is not. */
const [x, same, other] = [
  { a: 1, z: 1 },
  { a: 1, z: 2 },
  { a: 2, z: 1 },
]
const around = wrap => [x, same, other].map(wrap)

const Tree = t.recursion('Tree', () => t.type({ a: t.number, children: t.array(Tree) }))
const Even = t.recursion('Even', () => t.type({ next: t.union([Odd, t.null]) }))
const Odd = t.recursion('Odd', () => t.intersection([A, t.partial({ next: Even })]))
const Json = t.recursion('Json', () =>
  t.union([t.null, t.number, t.array(Json), t.record(t.string, Json)]),
)

test.each([
  ['type', A, x, same, other],
  ['strict', t.strict({ a: t.number }), x, same, other],
  ['exact', t.exact(A), x, same, other],
  ['readonly', t.readonly(A), x, same, other],
  ['brand', t.brand(A, v => v.a > 0, 'Positive'), x, same, other],
  ['partial', t.partial({ v: A, w: A }), { v: x }, { v: same, w: undefined }, { v: x, w: x }],
  [
    'partial, with an inherited name',
    t.partial({ constructor: t.unknown }),
    {},
    Object.create(null),
    { constructor: 1 },
  ],
  ['an empty type', t.union([t.type({}), t.number]), x, other, 1],
  [
    'intersection',
    t.intersection([t.type({ v: A }), t.type({ v: t.type({ b: t.number }) })]),
    { v: { ...x, b: 1 } },
    { v: { ...same, b: 1 } },
    { v: { ...x, b: 2 } },
  ],
  [
    'intersection with a union',
    t.intersection([t.type({ k: t.number }), t.union([A, t.type({ b: t.string })])]),
    { k: 1, ...x },
    { k: 1, ...same },
    { k: 2, ...x },
  ],
  [
    'intersection with a record',
    t.intersection([A, t.record(t.string, t.number)]),
    x,
    { ...x },
    same,
  ],
  [
    'tagged union',
    t.union([t.type({ k: t.literal('a'), a: t.number }), t.type({ k: t.literal('b') })]),
    ...around(v => ({ k: 'a', ...v })),
  ],
  ['overlapping union', t.union([A, AB]), { ...x, b: 1 }, { ...same, b: 1 }, { ...x, b: 2 }],
  [
    'overlapping union, where b fits none',
    t.union([A, AB]),
    { ...x, b: 'p' },
    { ...x, b: 'q' },
    { ...x, b: 1 },
  ],
  [
    'union that overlaps deep down',
    t.union([t.array(A), t.array(AB)]),
    [{ ...x, b: 1 }],
    [{ ...same, b: 1 }],
    [{ ...x, b: 2 }],
  ],
  ['union with unknown', t.union([A, t.unknown]), x, { ...x }, same],
  [
    'union with a brand',
    t.union([A, t.brand(AB, v => v.b > 0, 'B')]),
    { a: 1, b: -1 },
    { a: 1, b: -2 },
    { a: 1, b: 1 },
  ],
  ['union with null and undefined', t.union([t.null, A, t.undefined]), null, null, undefined],
  ['array', t.array(A), ...around(v => [v])],
  ['readonlyArray', t.readonlyArray(A), ...around(v => [v])],
  ['tuple', t.tuple([t.string, A]), ...around(v => ['s', v])],
  ['record', t.record(t.string, A), ...around(v => ({ k: v }))],
  [
    'record with listed keys',
    t.record(t.union([t.literal('a'), t.keyof({ b: 0 })]), t.unknown),
    ...around(v => ({ ...v, b: 0 })),
  ],
  [
    'record with a refined domain',
    t.record(
      t.refinement(t.string, key => key < 'm'),
      t.number,
    ),
    x,
    same,
    other,
  ],
  ['keyof', t.keyof({ a: 0, b: 0 }), 'a', 'a', 'b'],
  ['literals', t.union([t.literal(1), t.literal('1')]), 1, 1, '1'],
  ['number', t.number, NaN, NaN, 0],
  ['Int', t.Int, 0, -0, 1],
  ['bigint', t.bigint, 1n, 1n, 2n],
  ['boolean', t.boolean, true, true, false],
  ['void', t.union([t.void, t.string]), undefined, undefined, ''],
  ['Function', t.Function, Math.min, Math.min, Math.max],
  ...['unknown', 'any', 'object', 'UnknownRecord'].map(name => [name, t[name], x, { ...x }, same]),
  ['UnknownArray', t.UnknownArray, [x], [{ ...x }], [same]],
  ['recursion', Tree, ...around(v => ({ a: 0, children: [{ ...v, children: [] }] }))],
  ['mutual recursion', Even, ...around(v => ({ next: { ...v, next: { next: null } } }))],
  ['a recursive union', Json, [{ k: [1] }], [{ k: [1] }], [{ k: { 0: 1 } }]],
  [
    'union of a record and a date, which fits both',
    t.union([t.record(t.string, t.number), tt.date]),
    new Date(1),
    new Date(1),
    new Date(2),
  ],
  ['DateFromISOString', tt.DateFromISOString, new Date(1), new Date(1), new Date(2)],
  ['option', tt.option(A), ...around(O.some)],
  ['optionFromNullable', tt.optionFromNullable(t.number), O.some(1), O.some(1), O.none],
  ['either', tt.either(A, A), E.left(x), E.left(same), E.right(x)],
  [
    'setFromArray',
    tt.setFromArray(t.number, N.Ord),
    new Set([1, 2]),
    new Set([2, 1]),
    new Set([1]),
  ],
  [
    'mapFromEntries',
    tt.mapFromEntries(t.string, S.Ord, t.number),
    new Map([['a', 1]]),
    new Map([['a', 1]]),
    new Map([['a', 2]]),
  ],
  ['nonEmptyArray', tt.nonEmptyArray(t.number), [1], [1], [1, 1]],
  ['fromNewtype', tt.fromNewtype(t.string), 'a', 'a', 'b'],
  ['withMessage', tt.withMessage(A, () => ''), x, same, other],
])('%s', (_, codec, a, equal, unequal) => {
  const it = fromCodec(codec)
  expect([a, equal, unequal].every(value => codec.is(value))).toBe(true)
  expect([it.equals(a, equal), it.equals(a, unequal)]).toEqual([true, false])
  verifyLaws(it, [a, equal, unequal])
})

/** A codec, with an arbitrary for its values. They hold declared data only. */
const schema = fc.letrec(tie => {
  const inner = tie('schema')
  const key = fc.constantFrom('a', 'b')
  const struct = fc.oneof(
    fc
      .tuple(key, inner)
      .map(([k, [codec, values]]) => [t.type({ [k]: codec }), fc.record({ [k]: values }), k]),
    fc
      .tuple(key, inner)
      .map(([k, [codec, values]]) => [
        t.partial({ [k]: codec }),
        fc.record({ [k]: values }, { requiredKeys: [] }),
        k,
      ]),
  )
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        [t.number, small],
        [t.string, word],
        [t.null, fc.constant(null)],
        [t.literal(1), fc.constant(1)],
        [tt.date, small.map(n => new Date(n))],
      ),
      struct,
      inner.map(([codec, values]) => [t.array(codec), fc.array(values, { maxLength: 2 })]),
      inner.map(([codec, values]) => [t.record(t.string, codec), fc.dictionary(key, values)]),
      inner.map(([codec, values]) => [t.recursion('R', () => t.readonly(codec)), values]),
      fc.tuple(inner, inner).map(([p, q]) => [t.tuple([p[0], q[0]]), fc.tuple(p[1], q[1])]),
      fc.tuple(inner, inner).map(([p, q]) => [t.union([p[0], q[0]]), fc.oneof(p[1], q[1])]),
      fc.tuple(struct, struct).map(([p, q]) => [t.union([p[0], q[0]]), fc.oneof(p[1], q[1])]),
      fc
        .tuple(struct, struct)
        .filter(([p, q]) => p[2] !== q[2])
        .map(([p, q]) => [
          t.intersection([p[0], q[0]]),
          fc.tuple(p[1], q[1]).map(([v, w]) => ({ ...v, ...w })),
        ]),
    ),
  }
}).schema

test('for any codec the laws hold, and no declared data is ignored', () => {
  fc.assert(
    fc.property(schema, ([codec, values]) => {
      const it = fromCodec(codec)
      const samples = fc.sample(values, 12)
      if (new Set(samples).size > 1) verifyLaws(it, samples)
      for (const a of samples) {
        expect(samples.map(b => it.equals(a, b))).toEqual(
          samples.map(b => structural().equals(a, b)),
        )
      }
    }),
    { numRuns: runs(300) },
  )
})

test('a recursive codec takes cycles and 1,000 levels', () => {
  const List = t.recursion('List', () =>
    t.union([t.type({ next: List }), t.type({ next: List, a: t.number }), t.number]),
  )
  const loop = a => {
    const node = { a }
    return Object.assign(node, { next: node })
  }
  const list = fromCodec(List)
  expect([
    list.equals(loop(1), loop(1)),
    list.equals(loop(1), loop(2)),
    list.hash(loop(1)),
  ]).toEqual([true, false, list.hash(loop(1))])
  const chain = fromCodec(t.recursion('Chain', self => t.type({ next: t.union([self, t.null]) })))
  const [a, b] = [0, 1].map(() => nest(1000, next => ({ next }), null))
  expect([chain.equals(a, b), chain.compare(a, b), chain.hash(a), chain.show(a)]).toEqual([
    true,
    0,
    chain.hash(b),
    chain.show(b),
  ])
})

test('it is made of fields, so reports and collections work on it', () => {
  const it = fromCodec(
    t.intersection([
      t.type({ home: t.type({ a: t.number }, 'Home') }),
      t.partial({ note: t.string }),
    ]),
  )
  expect([it.show({ home: x }), fieldsOf(it).length]).toEqual([
    '{home = Home(a = 1), note = undefined}',
    2,
  ])
  expect(diff({ home: x }, { home: other }, { using: it })).toEqual([
    { path: 'home.a', first: 1, second: 2 },
  ])
  expect(toCsv([{ home: x }], { using: it })).toBe('home,note\nHome(a = 1),\n')
  expect(
    new HashSet(
      it,
      around(home => ({ home })),
    ).size,
  ).toBe(2)
})

describe('overrides', () => {
  const Email = t.brand(t.string, s => s.includes('@'), 'Email')
  const User = t.partial({
    name: t.string,
    emails: t.array(t.union([Email, t.number])),
    main: Email,
  })

  test('apply wherever their codec occurs, and nowhere else', () => {
    const it = fromCodec(User, { overrides: [[Email, ignoreCase]] })
    expect(it.equals({ emails: ['a@', 1], main: 'a@' }, { emails: ['A@', 1], main: 'A@' })).toBe(
      true,
    )
    expect([it.equals({ name: 'a@' }, { name: 'A@' }), it.equals({ main: 'a@' }, {})]).toEqual([
      false,
      false,
    ])
  })

  test('may be a bare Eq, and may keep a secret', () => {
    verifyLaws(fromCodec(User, { overrides: [[Email, { equals: ignoreCase.equals }]] }), [
      { main: 'a@' },
      { main: 'A@' },
      {},
    ])
    const overrides = [[A, derive(field(v => v.a, { show: false }))]]
    expect(fromCodec(t.intersection([A, t.UnknownRecord]), { overrides }).show(x)).toBe('{}')
  })

  test('are checked, like the codec', () => {
    expect(() => fromCodec(A, { overrides: [[A]] })).toThrow(
      'option "overrides" must be a list of [codec, instance] pairs',
    )
    expect(() => fromCodec({ a: t.number })).toThrow(
      'fromCodec: the first argument must be an io-ts codec',
    )
  })
})

test('Schemable interprets every operation of a Schema', () => {
  const Node = make(s =>
    s.lazy('Node', () =>
      s.intersect(s.partial({ next: s.nullable(Node(s)) }))(
        s.struct({
          shape: s.sum('k')({
            a: s.type({ k: s.literal('a'), n: s.number }),
            b: s.struct({ k: s.literal('b', null), n: s.number }),
          }),
          list: s.readonly(s.array(s.tuple(s.boolean, s.record(s.string)))),
        }),
      ),
    ),
  )
  const it = interpreter(Schemable)(Node)
  const node = (k, text, rest = {}) => ({
    shape: { k, n: 1, z: rest },
    list: [[true, { text }]],
    ...rest,
  })
  const samples = [
    node('a', 'x'),
    node('a', 'x', { z: 1 }),
    node('b', 'x'),
    node('a', 'y'),
    node('a', 'x', { next: null }),
    node('a', 'x', { next: node('a', 'x') }),
  ]
  verifyLaws(it, samples)
  expect(samples.map(sample => it.equals(samples[0], sample))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ])
})

test('Schemable takes other instances as parts, and has the optional operations', () => {
  const s = Schemable
  const it = s.struct({
    name: ignoreCase,
    v: s.union(s.refine(n => n > 0, 'P')(s.number), s.UnknownArray, s.UnknownRecord),
  })
  expect([
    it.equals({ name: 'a', v: [1] }, { name: 'A', v: [1] }),
    it.equals({ name: 'a', v: 1 }, { name: 'a', v: 2 }),
  ]).toEqual([true, false])
  const sum = s.sum('k')({ a: derive(v => v.n), b: derive(v => v.m) })
  expect([
    sum.equals({ k: 'a', n: 1, m: 1 }, { k: 'a', n: 1, m: 2 }),
    sum.equals({ k: 'a' }, { k: 'b' }),
  ]).toEqual([true, false])
})

test.each([tt.IntFromString, t.number, t.union([tt.IntFromString, t.literal('other')])])(
  'the decoded keys of a record count: %#',
  domain => {
    const { equals } = fromCodec(t.record(domain, t.string))
    expect([{ 2: 'b' }, { 1: 'b' }, { 1: 'a' }].map(other => equals({ 1: 'a' }, other))).toEqual([
      false,
      false,
      true,
    ])
  },
)

test.each([
  t.strict({ a: t.number }, 'User'),
  t.readonly(t.strict({ a: t.number }, 'User')),
  t.exact(t.type({ a: t.number }, 'User'), 'Outer'),
  t.intersection([t.type({ a: t.number }, 'Part'), t.partial({})], 'User'),
])('a name is kept around a struct: %#', codec =>
  expect(fromCodec(t.array(codec)).show([{ a: 1 }])).toBe('[User(a = 1)]'),
)
