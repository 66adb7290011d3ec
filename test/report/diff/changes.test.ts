import {
  arrayOf,
  contramap,
  derive,
  eqBy,
  field,
  HashMap,
  ignoreCase,
  keyedBy,
  mapOf,
  nullable,
  showBy,
  CaseClass,
  caseClass,
  lazy,
  structural,
} from 'eqby'
import { changes, diff, toPlain } from 'eqby/report'
import fc from 'fast-check'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as Str from 'fp-ts/lib/string.js'
import { expect, test } from 'vitest'
import { anyValue } from '../../support/values.js'

const S = structural()
const same = it => it
const hide = get => field(get, { show: false })
const line = eqBy(
  l => l.sku,
  l => l.qty,
)

test('an order has its changes by key, with no unlisted column and no secret', () => {
  const using = eqBy(
    field(o => o.lines, { using: keyedBy(l => l.sku, line) }),
    hide(o => o.pin),
  )
  const row = (sku, qty) => ({ sku, qty, cost: 9 })
  const before = { lines: [row('tea', 1), row('oat', 5)], pin: '1815' }
  const after = { lines: [row('jam', 2), row('tea', 3)], pin: '1912' }
  expect(changes(before, after, { using })).toStrictEqual([
    { kind: 'changed', path: ['lines', { key: 'tea' }, 'qty'], before: 1, after: 3 },
    { kind: 'removed', path: ['lines', { key: 'oat' }], before: { sku: 'oat', qty: 5 } },
    { kind: 'added', path: ['lines', { key: 'jam' }], after: { sku: 'jam', qty: 2 } },
    { kind: 'changed', path: ['pin'] },
  ])
})

test('it has an entry for each of diff, in order, and JSON gives it back unchanged', () =>
  fc.assert(
    fc.property(anyValue, anyValue, fc.constantFrom('aligned', 'positional'), (a, b, arrays) => {
      const found = changes(a, b, { arrays })
      const sides = diff(a, b, { arrays }).map(it => ({
        kind: 'first' in it ? ('second' in it ? 'changed' : 'removed') : 'added',
        ...(it.first !== undefined && { before: toPlain(it.first) }),
        ...(it.second !== undefined && { after: toPlain(it.second) }),
        path: expect.any(Array),
      }))
      expect(found).toEqual(sides)
      expect(S.equals(JSON.parse(JSON.stringify(found)), found)).toBe(true)
    }),
  ))

test('in JSON data, each path leads to its two sides', () => {
  const { json } = fc.letrec(tie => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 'a'),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'a.b', '0', ''), tie('json')),
    ),
  }))
  const at = (value, path) => path.reduce((it, step) => it[step], value)
  fc.assert(
    fc.property(json, json, (a, b) => {
      for (const { path, before, after } of changes([a], [b])) {
        expect([before, after]).toEqual([at([a], path), at([b], path)])
      }
    }),
  )
})

test.each([
  ['an index', [0, 1], [0, 2], [1]],
  ['a property', { 1: 1 }, { 1: 2 }, ['1']],
  ['a key', new Map([[1, 1]]), new Map([[1, 2]]), [{ key: 1 }]],
  [
    'a date as a key',
    ...[1, 2].map(n => new Map([[new Date(0), n]])),
    [{ key: '1970-01-01T00:00:00.000Z' }],
  ],
  ['undefined as a key', ...[1, 2].map(n => new Map([[undefined, n]])), [{ key: null }]],
  [
    'the key of a HashMap',
    ...[1, 2].map(
      n =>
        new HashMap(
          derive(k => k.id),
          [[{ id: 7, x: 0 }, n]],
        ),
    ),
    [{ key: { id: 7 } }],
  ],
  ['the value itself', 1, 2, []],
])('the path for %s', (_, a, b, path) =>
  expect(changes(a, b)).toStrictEqual([{ kind: 'changed', path, before: 1, after: 2 }]),
)

test('a member of a set has the path of the set', () =>
  expect(changes({ tags: new Set(['a']) }, { tags: new Set(['b']) })).toStrictEqual([
    { kind: 'removed', path: ['tags'], before: 'a' },
    { kind: 'added', path: ['tags'], after: 'b' },
  ]))

test('a change in a linked key of a map has the path that toPlain gives that key', () => {
  const [a, b] = [1, 2].map(n => {
    const key = { n }
    key.self = key
    return new Map([
      ['other', 0],
      [key, 0],
    ])
  })
  expect(changes(a, b)).toStrictEqual([{ kind: 'changed', path: [1, 0, 'n'], before: 1, after: 2 }])
})

test('undefined is left out, and null is not', () => {
  expect(changes({ a: undefined }, { a: null })).toStrictEqual([
    { kind: 'changed', path: ['a'], after: null },
  ])
  expect(changes({}, { a: undefined })).toStrictEqual([{ kind: 'added', path: ['a'] }])
  expect(changes(null, { sku: 'tea', qty: 1, cost: 9 }, { using: line })).toStrictEqual([
    { kind: 'changed', path: [], before: null, after: { sku: 'tea', qty: 1 } },
  ])
})

test('a mask and a format give their text', () => {
  const using = derive(
    field(c => c.number, { show: it => `…${it.slice(-2)}` }),
    field(c => c.cents, { format: it => `$${it / 100}` }),
  )
  expect(
    changes({ number: '4111', cents: 100 }, { number: '4112', cents: 250 }, { using }),
  ).toStrictEqual([
    { kind: 'changed', path: ['number'], before: '…11', after: '…12' },
    { kind: 'changed', path: ['cents'], before: '$1', after: '$2.5' },
  ])
})

test('a secret key is withheld', () => {
  const using = keyedBy(
    c => c.number,
    eqBy(
      hide(c => c.number),
      c => c.limit,
    ),
  )
  expect(changes([], [{ number: '4111', limit: 1 }], { using })).toStrictEqual([
    { kind: 'added', path: [{ key: '(secret)' }], after: { limit: 1 } },
  ])
})

test('an object in a key has only the fields that the row lists for it', () => {
  const product = eqBy(p => p.id)
  const using = keyedBy(
    l => [l.product, l.size],
    eqBy(
      field(l => l.product, { using: product }),
      l => l.qty,
    ),
  )
  const [a, b] = [1, 2].map(qty => [{ product: { id: 7, cost: 9 }, size: { cm: 3 }, qty }])
  expect(changes(a, b, { using })[0].path).toEqual([{ key: [{ id: 7 }, '(secret)'] }, 'qty'])
  const maps = [1, 2].map(n => new Map([[{ id: 7, cost: 9 }, n]]))
  expect(changes(...maps, { using: mapOf(product, S) })[0].path).toEqual([{ key: { id: 7 } }])
})

test('that holds for a list in a case class, in an override, and on a cycle', () => {
  class Product {
    id = 7
    cost = 9
  }
  const product = derive(p => p.id)
  const fields = [field(l => l.product, { using: product }), l => l.qty]
  class Line extends CaseClass {}
  caseClass(Line, ...fields)
  const linked = derive(
    ...fields,
    field(l => l.self, { using: lazy(() => linked) }),
  )
  for (const [Class, item] of [
    [Line, S],
    [Object, structural({ overrides: [[Product, product]] })],
    [Object, linked],
  ]) {
    const row = Object.assign(new Class(), { product: new Product(), qty: 1 })
    row.self = row
    const using = keyedBy(l => l.product, item)
    expect(changes([], [row], { using })[0].path).toEqual([{ key: { id: 7 } }])
  }
})

test('a key with properties is withheld if its row is too large to search', () => {
  const item = eqBy(field(l => l.parts, { using: arrayOf(line) }))
  const row = { product: { id: 7 }, parts: Array.from({ length: 20_000 }, () => ({})) }
  const keyBy = key => changes([], [row], { using: keyedBy(key, item) })[0].path[0].key
  expect(keyBy(l => l.product)).toBe('(secret)')
  expect(keyBy(l => [l.product.id, new Date(0)])).toEqual([7, '1970-01-01T00:00:00.000Z'])
})

test.each([
  ['a list', eqBy(u => u.name), ['1', 'name'], 'Ada', 'Eve'],
  ['a combinator', nullable(eqBy(u => u.name)), ['1', 'name'], 'Ada', 'Eve'],
  ['contramap', contramap(u => u.name)(ignoreCase), ['1'], 'Ada', 'Eve'],
  ['contramap to the secret', contramap(u => u.pin)(S), ['1'], '(secret)', '(secret)'],
  ["fp-ts's Eq", Eq.struct({ name: Str.Eq }), ['1'], '(secret)', '(secret)'],
])('a field that is the value itself, using %s', (_, inner, path, before, after) => {
  const using = eqBy(
    field(same, { using: inner }),
    hide(u => u.pin),
  )
  const [a, b] = ['Ada', 'Eve'].map(name => ({ name, pin: `pin of ${name}`, hash: 'unlisted' }))
  expect(changes(a, b, { using })).toStrictEqual([
    { kind: 'changed', path, before, after },
    { kind: 'changed', path: ['pin'] },
  ])
  expect(JSON.stringify(changes([], [a], { using: arrayOf(using) }))).not.toMatch(/pin|unlisted/)
})

test('the result shares nothing with the values', () => {
  const added = { tags: ['a'] }
  const [change] = changes([], [added])
  added.tags.push('b')
  expect(change.after).toEqual({ tags: ['a'] })
})

test('listedOnly does not reach an accessor while the values are compared', () => {
  const inner = showBy(field(it => it.line, { using: line }))
  const using = eqBy(it => inner.show(it))
  const [a, b] = [1, 2].map(cost => ({ line: { sku: 'tea', qty: 1, cost } }))
  expect(changes(a, b, { using })).toHaveLength(1)
})

test('a change 20,000 levels down has its whole path', () => {
  const [a, b] = [[1], [2]].map(leaf => Array.from({ length: 20_000 }).reduce(it => [it], leaf))
  expect(changes(a, b)[0].path).toEqual(Array(20_001).fill(0))
})

test('it takes the options of diff, and checks them', () => {
  expect(changes(['b'], ['a', 'b'], { arrays: 'aligned' })).toStrictEqual([
    { kind: 'added', path: [0], after: 'a' },
  ])
  expect(() => changes(1, 2, { arrays: 'sorted' })).toThrow('changes: option "arrays" must be')
})
