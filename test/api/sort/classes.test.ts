// Objects of one declared class are sorted by its fields. The result must be that of their `compareTo`.
import { CaseClass, caseClass, desc, field, ignoreCase, ordBy, sort, structural } from 'eqby'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { nest } from '../../support/values.js'

function classOf(...fields) {
  class Pair extends CaseClass {
    constructor(
      public first,
      public second,
    ) {
      super()
    }
  }
  caseClass(Pair, ...fields)
  return Pair
}

const Plain = classOf(
  p => p.first,
  p => p.second,
)
const WithOptions = classOf(
  desc(p => p.first),
  field(p => String(p.second), { using: ignoreCase }),
)
class Heir extends Plain {}
class Backwards extends Plain {
  compareTo(other) {
    return -super.compareTo(other)
  }
}

const leaf = fc.constantFrom(0, 1, 2, 'a', 'A', 'b', null, undefined, NaN)
const pairsOf = (classes, part = leaf) =>
  fc.tuple(fc.constantFrom(...classes), part, leaf).map(([Class, x, y]) => new Class(x, y))

function expectSorted(ord, items) {
  const wanted = [...items.keys()].sort((i, j) => ord.compare(items[i], items[j]))
  expect(sort(ord)(items).map(it => items.indexOf(it))).toEqual(wanted)
}

test.each([
  ['one class', pairsOf([Plain])],
  ['a class with options', pairsOf([WithOptions])],
  ['a class that holds others', pairsOf([Plain], pairsOf([Plain, WithOptions]))],
  ['a class and its subclass', pairsOf([Plain, Heir])],
  ['a subclass with a compareTo of its own', pairsOf([Backwards])],
  ['several classes', pairsOf([Plain, WithOptions, Backwards])],
])('sorts as compare does: %s', (_, item) => {
  fc.assert(
    fc.property(fc.array(item, { maxLength: 80, size: 'max' }), items => {
      expectSorted(structural(), items)
      const rows = items.map(v => ({ v }))
      for (const by of [r => r.v, desc(r => r.v)]) expectSorted(ordBy(by), rows)
    }),
    { numRuns: runs(100) },
  )
})

test('reads each field of a declared class once for each object', () => {
  let reads = 0
  const Counted = classOf(p => (reads++, p.first))
  const items = Array.from({ length: 500 }, (_, i) => new Counted((i * 7) % 500, 0))
  expect(sort(structural())(items).map(it => it.first)).toEqual([...items.keys()])
  expect(reads).toBe(500)
})

test('sorts deep, cyclic and shared objects', () => {
  const deep = end => nest(900, it => new Plain(it, 0), end)
  const shared = end => nest(60, it => new Plain(it, it), end)
  function cyclic(label) {
    const pair = new Plain(label, null)
    return Object.assign(pair, { second: pair })
  }
  for (const make of [deep, shared, cyclic]) expectSorted(structural(), [2, 1, 2, 0].map(make))
})

test('refuses a class whose using finds unequal values level', () => {
  const level = { equals: (a, b) => a === b, hash: () => 0, compare: () => 0 }
  const Loose = classOf(field(p => p.first, { using: level }))
  expect(() => sort(structural())([new Loose(1, 0), new Loose(2, 0)])).toThrow(
    'gives 0 for unequal',
  )
})
