import { allFields, configure, derive, field, ignoreCase, structural } from 'eqby'
import fc from 'fast-check'
import { afterEach, describe, expect, test } from 'vitest'
import { Effect3, Effect4 } from '../../support/effect.js'
import { runs } from '../../support/runs.js'
import {
  canCompile,
  compileAfter,
  heat,
  isJitOn,
  MOST_CALLS,
  resetSettings,
  spyOnFunction,
} from '../../support/tiers.js'
import { anyValue, Box, orderedValue, primitive } from '../../support/values.js'

afterEach(resetSettings)

function plainly(...fields) {
  configure({ jit: false })
  const instance = derive(...fields)
  configure({ jit: true })
  return instance
}

/** An instance that has been compiled after seeing these values in its field. */
function trainedOn(samples, ...fields) {
  compileAfter(samples.length)
  const it = derive(...fields)
  const sources = spyOnFunction()
  for (const v of [...samples, samples[0]]) {
    it.equals({ v, w: 0 }, { v, w: 0 })
    it.hash({ v, w: 0 })
  }
  if (canCompile) expect(sources).not.toEqual([])
  return it
}

const hide = (record, key, value) => Object.defineProperty(record, key, { value })
const loose = { equals: () => true, hashCode: () => 7 }
const effectLike = ({ Equal, Hash }) => ({ [Equal.symbol]: () => true, [Hash.symbol]: () => 7 })

const cyclic = (value, key) => Object.assign(value, { [key]: value })

const NEAR_MISSES = () => [
  { a: 1, b: 'x' },
  { b: 'x', a: 1 },
  { a: 1, b: 'y' },
  { a: 2, b: 'x' },
  { a: NaN, b: null },
  { a: [1], b: 'x' },
  { a: 1 },
  {},
  { a: 1, b: undefined },
  { a: 1, c: undefined },
  { a: 1, b: 'x', c: 0 },
  hide({ a: 1 }, 'b', 'x'),
  Object.assign(Object.create(null), { a: 1, b: 'x' }),
  Object.assign(Object.create(Box.prototype), { a: 1, b: 'x' }),
  { a: 1, b: 'x', ...effectLike(Effect3) },
  { a: 2, b: 'x', ...effectLike(Effect3) },
  { ...loose },
  { equals: 1, hashCode: 1 },
  effectLike(Effect4),
  { '~effect/Equal': 0, '~effect/Hash': 0 },
  cyclic({ a: 1 }, 'b'),
  cyclic([1], 1),
  [],
  [1, 'x'],
  [1, 'y'],
  [2, 'x'],
  [1],
  [1, 'x', 0],
  [NaN, null],
  [1, [2]],
  [1, [3]],
  { 0: 1, 1: 'x', length: 2 },
  'x',
  '',
  1,
  1.5,
  NaN,
  true,
  null,
  undefined,
]

describe.each([
  ['numbers', [1]],
  ['strings', ['a']],
  ['mixed primitives', [1, 'a', null]],
  ['arrays', [[1, 'x']]],
  ['records', [{ a: 1, b: 'x' }]],
  ['empty records', [{}]],
  ['records with keys like methods', [{ equals: 1, hashCode: 1 }]],
  ["records with keys like Effect's", [{ '~effect/Equal': 0, '~effect/Hash': 0 }]],
  ['a mixture', [[1], { a: 1 }, 1]],
])('compiled after seeing %s', (_, samples) => {
  const fields = [e => e.v, e => e.w]

  function agrees(it, plain, x, y) {
    const [a, b] = [
      { v: x, w: 0 },
      { v: y, w: 0 },
    ]
    expect([it.equals(a, b), it.hash(a)]).toEqual([structural().equals(x, y), plain.hash(a)])
    expect(it.equals(a, { v: y, w: 1 })).toBe(false)
  }

  test('it agrees with the plain form on near misses', () => {
    const [it, plain] = [trainedOn(samples, ...fields), plainly(...fields)]
    for (const x of NEAR_MISSES()) for (const y of NEAR_MISSES()) agrees(it, plain, x, y)
  })

  test('it agrees with the plain form on anything', () => {
    const [it, plain] = [trainedOn(samples, ...fields), plainly(...fields)]
    const pair = fc.oneof(fc.clone(anyValue, 2), fc.tuple(anyValue, anyValue))
    fc.assert(fc.property(pair, ([x, y]) => agrees(it, plain, x, y)))
  })
})

test('an inherited key is not taken for an own one', () => {
  const it = trainedOn([{ a: 1, b: 2 }], e => e.v)
  Object.prototype.b = 2
  const verdict = it.equals({ v: { a: 1, b: 2 } }, { v: { a: 1 } })
  delete Object.prototype.b
  expect(verdict).toBe(false)
})

test('the compiled order is the plain one', () => {
  const fields = [field(e => e[0], { desc: true }), e => e[1], field(e => e[2], { nulls: 'first' })]
  const [it, plain] = [derive(...fields), plainly(...fields)]
  const row = fc.tuple(primitive, primitive, orderedValue)
  const rows = fc.sample(row, 20)
  heat(i => it.compare(rows[i % 20], rows[(i + 1) % 20]))
  fc.assert(
    fc.property(row, row, (a, b) => it.compare(a, b) === plain.compare(a, b)),
    { numRuns: runs(2000) },
  )
})

function use(it, times) {
  let equal = 0
  for (let i = 0; i < times; i++) if (it.equals({ v: 1 }, { v: 1 })) equal++
  expect(equal).toBe(times)
}

test('jit: false stops even the attempt, also for an instance that exists', () => {
  const sources = spyOnFunction()
  const earlier = derive(e => e.v)
  configure({ jit: false })
  configure({})
  use(earlier, MOST_CALLS)
  use(
    derive(e => e.v),
    MOST_CALLS,
  )
  expect(sources).toEqual([])
})

test('a ban is met once only', () => {
  configure({ jit: true })
  const sources = spyOnFunction(() => {
    throw new EvalError()
  })
  for (let i = 0; i < 3; i++)
    use(
      derive(e => e.v),
      MOST_CALLS,
    )
  expect(sources).toHaveLength(1)
})

describe.runIf(canCompile)('where code generation is allowed', () => {
  test.each([15, 500])(
    'an operation is compiled once, after it has proved hot in %i calls',
    hot => {
      compileAfter(hot)
      const sources = spyOnFunction()
      const it = derive(e => e.v)
      use(it, hot)
      expect(sources).toHaveLength(0)
      use(it, 1)
      const forEquals = sources.length
      expect(forEquals).toBeGreaterThan(0)
      use(it, 100)
      expect(sources).toHaveLength(forEquals)
      for (let i = 0; i <= hot; i++) it.compare({}, {})
      expect(sources.length).toBeGreaterThan(forEquals)
    },
  )

  test('nothing is compiled for null, and the next value is the sample instead', () => {
    compileAfter(0)
    const sources = spyOnFunction()
    const it = derive(e => e?.v)
    it.hash(null)
    expect(sources).toHaveLength(0)
    it.hash({ v: 1 })
    expect(sources).not.toHaveLength(0)
  })

  test('an operation that could not be compiled is not tried again', () => {
    compileAfter(0)
    const sources = spyOnFunction(() => {
      throw new RangeError('No room.')
    })
    const it = derive(e => e.v)
    const orders = [1, 2, 3].map(v => it.compare({ v }, { v: 2 }))
    expect([orders, sources.length]).toEqual([[-1, 0, 1], 1])
  })

  test('an accessor that calls its own instance while it is sampled starts no second compiling', () => {
    compileAfter(0)
    const hashOf = (link, it) => (link.next ? it.hash(link.next) : 0)
    const sourcesFor = list => {
      const sources = spyOnFunction()
      const it = derive(e => hashOf(e, it))
      it.hash(list)
      return sources.length
    }
    expect(sourcesFor({ next: { next: {} } })).toBe(sourcesFor({}))
  })

  test.each([
    ['a date', [new Date(0)], true],
    ['a flat array', [[1]], true],
    ['a flat record', [{ a: 1 }], true],
    ['an array of objects', [[{}]], true],
    ['a nested record', [{ a: 1, b: {} }], true],
    ['records with other keys', [{ a: 1 }, { b: 1 }], true],
    ['a record with many keys', [{ ...new Array(1000).fill(0) }], false],
    ['a cyclic record', [cyclic({}, 'a')], false],
    ['a record that holds one with its keys', [{ a: [{ a: 1 }] }], false],
    ['an instance', [new Box(1)], true],
    ['an instance that holds one of its class', [new Box(new Box(1))], false],
  ])('%s gets code of its own only if that helps', (_, samples, isSpecialized) => {
    function sourcesFor(values) {
      const sources = spyOnFunction()
      trainedOn(values, e => e.v)
      return sources.length
    }
    // A Map has no layout, so only the list itself is compiled for it.
    const forList = sourcesFor([new Map()])
    expect(Math.sign(sourcesFor(samples) - forList)).toBe(isSpecialized ? 1 : 0)
    expect(isJitOn()).toBe(true)
  })

  test('a full stack does not turn compiling off', () => {
    const sources = spyOnFunction(() => {
      throw new RangeError()
    })
    use(
      derive(e => e.v),
      MOST_CALLS,
    )
    expect([sources.length, isJitOn()]).toEqual([1, true])
  })

  test('no text of the user goes into the source, and no two sources are alike', () => {
    const sources = spyOnFunction()
    const fields = [
      field(e => e.v, { name: 'MARK' }),
      field(e => `${e.MARK}`, { using: ignoreCase }),
    ]
    for (let i = 0; i < 2; i++) {
      const it = trainedOn([{ MARK: 'MARK' }], { name: 'MARK' }, ...fields)
      const before = sources.length
      for (let call = 0; call < 2; call++) it.compare({}, {})
      expect(sources.length).toBeGreaterThan(before)
    }
    expect(new Set(sources).size).toBe(sources.length)
    expect(sources.join()).not.toContain('MARK')
  })
})

test.each(['a', 1])('a field that held only %j takes any other value later', first => {
  const hot = derive(e => e.v)
  const hash = derive(e => e.v).hash({ v: first })
  heat(() => expect(hot.compare({ v: first }, { v: first })).toBe(0))
  heat(() => expect(hot.hash({ v: first })).toBe(hash))
  const values = [true, 1, 2, NaN, '1', 'a', [0], null]
  for (const [i, a] of values.entries()) {
    expect(hot.hash({ v: a })).toBe(derive(e => e.v).hash({ v: a }))
    for (const [j, b] of values.entries())
      expect(hot.compare({ v: a }, { v: b })).toBe(Math.sign(i - j))
  }
})

test('allFields notices a property that turns into a function, or out of one', () => {
  const { equals } = derive(allFields())
  const row = (n, f) => ({ n, f, $skipped: Math.random() })
  heat(() =>
    expect(
      equals(
        row(1, () => 1),
        row(1, () => 2),
      ),
    ).toBe(true),
  )
  expect([
    equals(row(1, 1), row(1, 2)),
    equals(
      row(() => 1, isNaN),
      row(() => 2, isNaN),
    ),
  ]).toEqual([false, true])
})
