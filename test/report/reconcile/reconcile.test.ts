import { contramap, derive, field, hashBy, HashSet, ignoreCase, reverse } from 'eqby'
import { reconcile, reconcileReport } from 'eqby/report'
import fc from 'fast-check'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { small } from '../../support/values.js'

const key = hashBy(
  s => s.region,
  s => s.sku,
)
const stock = (sku, qty, more = {}) => ({ region: 'EU', sku, qty, ...more })

test('sorts the very rows into four lists, in the order of their input', () => {
  const rows = fc.uniqueArray(
    fc.tuple(fc.nat(9), small).map(([sku, qty]) => stock(sku, qty)),
    { selector: it => it.sku },
  )
  fc.assert(
    fc.property(rows, rows, (olds, news) => {
      const twinIn = (others, row) => others.find(it => it.sku === row.sku)
      const result = reconcile(olds.values(), news.values(), { key })
      expect(result).toEqual({
        added: news.filter(row => !twinIn(olds, row)),
        removed: olds.filter(row => !twinIn(news, row)),
        unchanged: news.filter(row => twinIn(olds, row)?.qty === row.qty),
        changed: news.flatMap(after => {
          const before = twinIn(olds, after)
          if (!before || before.qty === after.qty) return []
          return {
            before,
            after,
            differences: [{ path: 'qty', first: before.qty, second: after.qty }],
          }
        }),
      })
      expect(result.unchanged.every(row => news.includes(row))).toBe(true)
    }),
  )
})

test('using says what counts as a change', () => {
  const using = derive(field(s => s.qty, { using: ignoreCase }))
  expect(
    reconcile([stock(1, 'a', { at: 1 })], [stock(1, 'A', { at: 2 })], { key, using }).changed,
  ).toEqual([])
})

test('the report has the counts, and a line for each change', () => {
  const olds = [stock('a', 4), stock('b', 1), stock('c', 1)]
  expect(reconcileReport(olds, [stock('a', 5), stock('c', 1), stock('d', 1)], { key }))
    .toBe(`1 added, 1 removed, 1 changed, 1 unchanged

+-------+---------+-------+--------+-------+
| Key   | Change  | Field | Before | After |
+-------+---------+-------+--------+-------+
| EU, a | changed | qty   |      4 |     5 |
| EU, d | added   |       |        |       |
| EU, b | removed |       |        |       |
+-------+---------+-------+--------+-------+`)
  expect(reconcileReport(olds, olds, { key })).toBe('0 added, 0 removed, 0 changed, 3 unchanged')
  const many = Array.from({ length: 1500 }, (_, i) => stock(i, 0))
  expect(reconcileReport([], many, { key })).toMatch(/^1,500 added[^]*… and 1,470 more lines$/)
})

test.each([
  {
    key,
    using: derive(
      s => s.qty,
      field(s => s.sku, { show: false }),
      field(s => s.pin, { show: false }),
    ),
  },
  {
    key: hashBy(
      field(s => s.sku, { show: false }),
      field(s => s.pin, { eq: false, show: false }),
    ),
  },
])('the secrets of either instance stay out of the differences and the report: %#', options => {
  const [olds, news] = [1, 2].map(n => [
    stock('xyzzy', n, { pin: `xyzzy${n}` }),
    stock(`xyzzy${n}`, 0),
  ])
  const { differences } = reconcile(olds, news, options).changed[0]
  const told = inspect([differences, reconcileReport(olds, news, options)])
  expect([told.includes('qty'), told.includes('pin'), told.includes('xyzzy')]).toEqual([
    true,
    true,
    false,
  ])
})

test.each([
  [
    [stock(1), stock(2), stock(1)],
    [],
    { key },
    'rows 1 and 3 of the first input have the same key',
  ],
  [[stock(1)], [stock(2), stock(1), stock(1)], { key }, 'rows 2 and 3 of the second input'],
  [[], [stock(2), stock(2)], { key }, 'rows 1 and 2 of the second input'],
  [[], [], {}, 'reconcile: option "key" must be a Hash'],
  [[], [], { key: s => s.sku }, 'option "key" must be a Hash'],
  [[], [], undefined, 'the options must be an object'],
  [[], 5, { key }, 'the second argument must be an array or another iterable'],
])('rejects %#', (olds, news, options, message) =>
  expect(() => reconcile(olds, news, options)).toThrow(message),
)

test.each([
  hashBy(s => s.sku.toUpperCase()),
  contramap(s => s.sku)(ignoreCase),
  reverse(contramap(s => s.sku)(ignoreCase)),
])('a key that is made from a secret is withheld: %#', key => {
  const using = derive(
    s => s.qty,
    field(s => s.sku, { show: false }),
  )
  expect(reconcileReport([stock('xyzzy', 1)], [stock('xyzzy', 2)], { key, using })).toContain(
    '| (secret) | changed',
  )
})

test('the error for a duplicate has the key, unless an instance or the input keeps it secret', () => {
  const rows = [stock('xyzzy', 1), stock('xyzzy', 2)]
  const using = derive(
    s => s.qty,
    field(s => s.sku, { show: false }),
  )
  expect(() => reconcile(rows, [], { key })).toThrow('The key is EU, xyzzy.')
  expect(() => reconcileReport([], rows, { key, using })).toThrow('The key is EU, (secret).')
  expect(() => reconcile(new HashSet(using, rows), [], { key })).toThrow('The key is EU, (secret).')
})
