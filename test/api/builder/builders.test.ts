import {
  allFields,
  arrayOf,
  configure,
  derive,
  desc,
  eqBy,
  field,
  fieldsOf,
  hashBy,
  ignoreCase,
  ordBy,
  showBy,
  structural,
} from 'eqby'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as RS from 'fp-ts/lib/ReadonlySet.js'
import * as S from 'fp-ts/lib/string.js'
import { describe, expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { expectNoWalkLeft } from '../../support/walk.js'
import { Box, orderedValue, primitive, thrownBy, word } from '../../support/values.js'

const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
const alan = { first: 'Alan', last: 'Turing', salary: 3000 }
const employee = derive(
  e => e.first,
  e => e.last,
  e => e.salary,
)

test('each builder gives its own abilities', () => {
  const keys = [eqBy, ordBy, hashBy, showBy, derive].map(build =>
    Object.keys(build(e => e))
      .sort()
      .join(),
  )
  expect(keys).toEqual([
    'equals',
    'compare,equals',
    'equals,hash',
    'show',
    'compare,equals,hash,show',
  ])
})

test('the laws hold under any choice of options', () => {
  const options = fc.record(
    {
      eq: fc.boolean(),
      hash: fc.boolean(),
      desc: fc.boolean(),
      rank: fc.nat(2),
      nulls: fc.constantFrom('first', 'last'),
    },
    { requiredKeys: [] },
  )
  const samples = fc
    .sample(fc.clone(fc.record({ a: primitive, b: orderedValue, c: word }), 2), 20)
    .flat()
  fc.assert(
    fc.property(options, options, options, (a, b, c) => {
      const it = derive(
        field(e => e.a, a),
        field(e => e.b, b),
        field(e => e.c, { ...c, using: ignoreCase }),
      )
      verifyLaws(it, samples)
    }),
    { numRuns: runs(30) },
  )
})

test.each([1, 2, 3, 4, 5, 6, 450])('each of %i fields counts, in turn', count => {
  const it = derive(...Array.from({ length: count }, (_, i) => e => e[i]))
  for (const wrap of [n => n, n => [n], n => (n ? `${n}` : NaN)]) {
    const make = (at?) => Array.from({ length: count }, (_, i) => wrap(i === at ? 1 : 0))
    expect([it.equals(make(), make()), it.compare(make(), make()), it.hash(make())]).toEqual([
      true,
      0,
      it.hash(make()),
    ])
    for (const at of [0, 1, 2, 3, 4, count - 1].filter(i => i < count)) {
      expect([
        it.equals(make(), make(at)),
        it.equals(make(at), make()),
        it.compare(make(), make(at)),
      ]).toEqual([false, false, -1])
      expect(it.hash(make(at))).not.toBe(it.hash(make()))
    }
  }
})

test('methods work detached and ignore extra arguments', () => {
  const { compare, hash, show } = employee
  expect([alan, ada].sort(compare)).toEqual([ada, alan])
  expect([ada, alan].map(hash)).toEqual([hash(ada), hash(alan)])
  expect([ada, ada].map(show)).toEqual([show(ada), show(ada)])
})

test('an accessor gets the value alone', () => {
  const calls = new Set()
  // eslint-disable-next-line eqby/valid-accessor -- it only records its calls
  const it = derive(function (...args) {
    calls.add(`${this} ${args.length}`)
  })
  for (const operation of Object.values(it)) operation({}, {})
  expect([...calls]).toEqual(['undefined 1'])
})

test('builders look at fields, never at the class', () => {
  expect(eqBy(e => e.content).equals(new Box(1), { content: 1 })).toBe(true)
})

test('a value equals itself and ties with itself, whatever its fields hold', () => {
  const it = ordBy(field(e => e.n, { using: N.Ord }))
  const value = { n: NaN }
  expect([it.equals(value, value), it.compare(value, value)]).toEqual([true, 0])
})

describe('equality tries', () => {
  function trace(define, a, b) {
    const log = []
    const using = name => ({ equals: (x, y) => (log.push(name), structural().equals(x, y)) })
    return [eqBy(...define(using)).equals(a, b), log.join('')]
  }
  const on = (key, options) => field(e => e[key], options)

  test('primitives before objects, and objects in their order', () => {
    const define = using => ['a', 'b', 'c'].map(key => on(key, { using: using(key) }))
    expect(trace(define, { a: [], b: 1, c: [] }, { a: [], b: 1, c: [] })).toEqual([true, 'bac'])
    expect(trace(define, { a: [], b: 1, c: [] }, { a: [], b: 2, c: [] })).toEqual([false, 'b'])
    expect(trace(define, { a: [], b: 1, c: null }, { a: null, b: 1, c: [] })).toEqual([false, 'ba'])
  })

  test('higher ranks first, objects and all', () => {
    const define = using => [
      on('a', { using: using('a') }),
      on('b', { using: using('b'), rank: 2 }),
      on('c', { using: using('c'), rank: -1 }),
    ]
    expect(trace(define, { a: 1, b: [], c: 1 }, { a: 1, b: [], c: 1 })).toEqual([true, 'bac'])
  })

  test.each([
    ['accessors', [e => e.deep, e => e.n]],
    ['many accessors', [e => e.deep, () => 0, () => 0, () => 0, e => e.deep, e => e.n]],
    ['fields', [field(e => e.deep, { rank: 1 }), field(e => e.n, { rank: 1 })]],
    ['automatic fields', [allFields()]],
    ['an automatic field after an explicit one', [e => e.deep, allFields()]],
  ])('no descent once a primitive differs, with %s', (_, fields) => {
    const make = n => ({
      deep: {
        get x() {
          return expect.unreachable('descended')
        },
      },
      n,
    })
    const it = eqBy(...fields)
    for (const [x, y] of [
      [1, 2],
      [NaN, 1],
      [1, NaN],
      [{}, 1],
      [1, {}],
    ]) {
      expect(it.equals(make(x), make(y))).toBe(false)
    }
  })

  test('ranks without changing order, hash or output', () => {
    const ranked = derive(
      e => e.first,
      e => e.last,
      field(e => e.salary, { rank: 1 }),
    )
    const poor = { ...alan, salary: 0 }
    expect([ranked.compare(ada, poor), ranked.hash(ada), ranked.show(ada)]).toEqual([
      -1,
      employee.hash(ada),
      employee.show(ada),
    ])
  })
})

test.each([
  [{ name: 'Employee' }, ada, 'Employee(first = Ada, 2001)'],
  [{}, ada, '{first = Ada, 2001}'],
  [{}, Object.assign(new Box(0), ada), 'Box(first = Ada, 2001)'],
  [{ name: 'E', style: 'named' }, Object.assign(new Box(0), ada), 'E(first = Ada, 2001)'],
  [{ name: 'E', style: 'compact' }, ada, 'E(first=Ada, 2001)'],
  [{ name: 'E', style: 'positional' }, ada, 'E(Ada, 2001)'],
  [
    { name: 'E', style: (...args) => JSON.stringify(args) },
    ada,
    '["E",[["first","Ada"],[null,"2001"]]]',
  ],
  [{ name: undefined }, 'text', '{first = undefined, NaN}'],
])('prints with %j', (options, value, text) => {
  expect(
    showBy(
      options,
      e => e.first,
      e => e.salary + 1,
    ).show(value),
  ).toBe(text)
})

test('cacheHash reads a frozen object once and adds nothing to it', () => {
  let reads = 0
  const it = hashBy({ cacheHash: true }, e => (reads++, e.length))
  // Where operations compile at once, that reads the first value once more.
  it.hash([])
  reads = 0
  const value = Object.freeze([1])
  expect([it.hash(value), reads]).toEqual([it.hash(value), 1])
  expect(it.hash('a')).toBe(it.hash(value))
  expect(Reflect.ownKeys(value)).toEqual(['0', 'length'])
})

test('without cacheHash a change shows', () => {
  const value = { ...ada }
  const before = employee.hash(value)
  value.salary++
  expect(employee.hash(value)).not.toBe(before)
})

test('points on a grid hash apart, and evenly in the low bits', () => {
  const { hash } = hashBy(
    p => p.x,
    p => p.y,
  )
  const hashes = Array.from({ length: 90_000 }, (_, i) =>
    hash({ x: i % 300, y: Math.floor(i / 300) }),
  )
  expect(new Set(hashes).size).toBeGreaterThan(89_990)
  const counts = new Array(64).fill(0)
  for (const value of hashes) counts[value & 63]++
  expect(Math.max(...counts) / Math.min(...counts)).toBeLessThan(1.25)
})

test('fieldsOf gives a list that extends, and that cannot change the instance', () => {
  const base = eqBy(
    field(e => e.first, { using: ignoreCase }),
    allFields({ exclude: ['salary'] }),
  )
  const extended = derive(
    ...fieldsOf(base),
    field(e => e.last, { show: false }),
  )
  expect([extended.show(ada), extended.equals(ada, { ...ada, first: 'ADA' })]).toEqual([
    '{first = Ada}',
    true,
  ])
  fieldsOf(employee).pop()
  expect(fieldsOf(employee)).toHaveLength(3)
})

test.each([
  [() => eqBy(), 'eqBy: no fields. Give an accessor, such as e => e.name.'],
  [() => showBy({ name: 'A' }), 'showBy: no fields'],
  [() => eqBy(e => e, 'last'), 'eqBy: field 2 is a string. Give an accessor'],
  [() => eqBy([e => e]), 'eqBy: field 1 is an array'],
  [() => derive(e => e, {}), 'derive: field 2 is an object'],
  [
    () => derive({ title: 'A' }, e => e),
    'derive: unknown option "title". The options are: name, style, cacheHash.',
  ],
  [
    () => derive({ style: 'long' }, e => e),
    `option "style" must be 'named', 'compact', 'positional' or a function`,
  ],
  [
    () => hashBy({ cacheHash: 1 }, e => e),
    'option "cacheHash" must be true or false, but is a number',
  ],
  [
    () => hashBy(field(e => e.a, { using: S.Ord })),
    'hashBy: the instance of field "a" has no hash. Give it one that has, or { hash: false }.',
  ],
  [
    () =>
      derive(
        e => e,
        field(e => e + 1, { using: S.Ord }),
      ),
    'derive: the instance of field 2 has no hash',
  ],
  [
    () => ordBy(field(e => e.a, { using: S.Eq, hash: false })),
    'ordBy: the instance of field "a" has no compare. Give it one that has, or { eq: false }.',
  ],
  ...[eqBy, ordBy, hashBy, derive].map(build => [
    () => build(field(e => e.a, { using: S.Show })),
    'has no equals',
  ]),
  [() => fieldsOf(S.Eq), 'fieldsOf: this has no field list'],
  [() => fieldsOf(structural()), 'fieldsOf: this has no field list'],
  [() => fieldsOf(null), 'fieldsOf: this has no field list'],
  [() => configure({ eval: false }), 'configure: unknown option "eval"'],
])('rejects a bad definition: %#', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})

test('a missing order is an error at the first compare, naming the field', () => {
  const it = derive(
    e => e.id,
    field(e => e.home, { using: hashBy(h => h.city) }),
  )
  const error = new TypeError(
    'derive: the instance of field "home" has no compare. Give it an Ord.',
  )
  const [a, b] = [1, 2].map(id => ({ id, home: { city: 'x' } }))
  expect(() => it.compare(a, b)).toThrow(error)
  expect(() => it.compare(a, a)).toThrow(error)
  expect(
    derive(
      e => e.id,
      field(e => e.home, { using: S.Eq, eq: false }),
    ).compare(a, b),
  ).toBe(-1)
})

test('a value with no order names the innermost field', () => {
  const it = ordBy(field(e => e.inner, { using: ordBy(e => e.tags) }))
  expect(() =>
    it.compare({ inner: { tags: [Math.min] } }, { inner: { tags: [Math.max] } }),
  ).toThrow(
    new TypeError('ordBy: field "tags" holds a function, which has no order. Give it { using }.'),
  )
})

test('an error from an accessor reaches the caller unchanged and leaves no state', () => {
  const error = new TypeError('mine')
  const inner = derive(() => {
    throw error
  })
  const it = derive(field(e => e, { using: { ...inner } }))
  for (const operation of Object.values(it)) {
    expect(thrownBy(() => operation({}, {}))).toBe(error)
    expectNoWalkLeft()
  }
})

describe('with fp-ts', () => {
  const staff = [alan, ada, { ...ada }]

  test('our instances work in its collections', () => {
    expect(pipe(staff, RA.uniq(employee), RA.sort(ordBy(desc(e => e.salary))))).toEqual([alan, ada])
    expect(pipe(RS.fromReadonlyArray(employee)(staff), RS.toReadonlyArray(employee))).toEqual([
      ada,
      alan,
    ])
    expect(RM.lookup(employee)({ ...ada })(new Map([[ada, 1]]))).toEqual(O.some(1))
    expect(O.getEq(employee).equals(O.some(ada), O.some({ ...ada }))).toBe(true)
    expect(O.getShow(showBy(e => e.first)).show(O.some(ada))).toBe('some({first = Ada})')
    expect(Ord.max(employee)(ada, alan)).toBe(alan)
  })

  test('its instances work in ours', () => {
    const it = ordBy(
      field(e => e.nick, { using: O.getOrd(S.Ord) }),
      field(e => e.ids, { using: RA.getOrd(N.Ord) }),
    )
    const make = (nick, ...ids) => ({ nick: O.fromNullable(nick), ids })
    expect([it.compare(make(null), make('a')), it.compare(make('a', 2), make('a', 1))]).toEqual([
      -1, 1,
    ])
    expect(it.equals(make('a', 1), make('a', 1))).toBe(true)
  })
})

test('equals takes two arguments, as far as a caller that counts them can tell', () => {
  const point = eqBy(p => p.x)
  const instances = [point, arrayOf(point), structural(), structural({ symbols: true })]
  expect(instances.map(it => it.equals.length)).toEqual([2, 2, 2, 2])
})
