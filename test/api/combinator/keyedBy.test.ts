// Long lists of items that have no hash. The keys make `equals` quick, and never change its answer.
import { eqBy, field, keyedBy, lazy, unordered } from 'eqby'
import { diff } from 'eqby/report'
import fc from 'fast-check'
import { expect, test } from 'vitest'

test.each([
  ['an Eq', item => item],
  ['a lazy Eq', item => lazy(() => item)],
])('rows under %s take a few comparisons each, in any order', (_, wrap) => {
  let comparisons = 0
  const item = wrap({ equals: (a, b) => (comparisons++, a.qty === b.qty) })
  const using = eqBy(field(o => o.lines, { using: keyedBy(l => l.id, item) }))
  const rows = () => Array.from({ length: 1000 }, (_, id) => ({ id, qty: id }))
  const changed = rows().with(999, { id: 999, qty: -1 })
  expect(using.equals({ lines: rows() }, { lines: rows().reverse() })).toBe(true)
  expect(diff({ lines: rows() }, { lines: changed.reverse() }, { using })).toHaveLength(1)
  expect(comparisons).toBeLessThan(10 * 1000)
})

test('the answer is that of unordered, whatever the keys are', () => {
  const item = eqBy(l => l.qty)
  const using = keyedBy(l => l.id.toFixed(), item)
  const id = fc.option(fc.nat(30))
  const rows = fc.array(fc.record({ id, qty: fc.nat(9), newId: id, place: fc.nat() }), {
    minLength: 17,
    maxLength: 40,
  })
  fc.assert(
    fc.property(rows, fc.nat(1), (a, extra) => {
      const b = a
        .map((it, i) => ({ ...it, id: it.newId, qty: it.qty + (i === 0 ? extra : 0) }))
        .sort((x, y) => x.place - y.place)
      expect([using.equals(a, b), unordered(item).equals(a, b)]).toEqual([!extra, !extra])
    }),
  )
})
