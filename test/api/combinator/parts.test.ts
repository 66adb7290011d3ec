// A combinator uses the instances that it is given, and says which one falls short.
import {
  arrayOf,
  contramap,
  derive,
  eitherOf,
  field,
  ignoreCase,
  mapOf,
  optionOf,
  setOf,
  sort,
  structural,
  sumOf,
  tupleOf,
} from 'eqby'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { expect, test } from 'vitest'
import { nest } from '../../support/values.js'

const S = structural()

test('contramap uses its instance in all four operations', () => {
  const it = contramap(user => user.name)(ignoreCase)
  const [ada, ADA, Bob] = ['ada', 'ADA', 'Bob'].map(name => ({ name }))
  expect([it.equals(ada, ADA), it.hash(ada) === it.hash(ADA)]).toEqual([true, true])
  expect([it.compare(ada, Bob), it.show(Bob)]).toEqual([-1, 'Bob'])
})

test.each([
  ['contramap', contramap(it => it.part)(S), part => ({ part })],
  ['tupleOf', tupleOf(S), part => [part]],
])('%s says that a part has no order', (_, it, holding) => {
  expect(() => it.compare(holding(new WeakMap()), holding(new WeakMap()))).toThrow(
    /no order|cannot be ordered/,
  )
})

test('sumOf prints a value as its case does', () => {
  const it = sumOf('kind', { circle: { show: c => `r${c.r}` }, square: { show: s => `s${s.s}` } })
  expect(
    arrayOf(it).show([
      { kind: 'square', s: 2 },
      { kind: 'circle', r: 1 },
    ]),
  ).toBe('[s2, r1]')
})

test('maps whose values have no hash are equal by their values all the same', () => {
  const roughly = { equals: (a, b) => Math.round(a) === Math.round(b) }
  const mapWith = (...values) => new Map(values.map((value, i) => [`k${i}`, value]))
  const { equals } = mapOf(ignoreCase, roughly)
  expect([equals(mapWith(1, 2), mapWith(1.1, 2.1)), equals(mapWith(1, 2), mapWith(2, 1))]).toEqual([
    true,
    false,
  ])
})

test('maps hash by their values too, if those have a hash', () => {
  const { hash } = mapOf(ignoreCase, S)
  expect(hash(new Map([['a', 1]]))).not.toBe(hash(new Map([['a', 2]])))
})

test('a large set in a cyclic value counts by its size, and is not read over and over', () => {
  let reads = 0
  const member = derive(e => (reads++, e.owner))
  const it = derive(field(e => e.members, { using: setOf(member) }))
  const clubOf = size => {
    const owner = nest(3, v => ({ v }), {})
    owner.self = owner
    return { members: new Set(Array.from({ length: size }, () => ({ owner }))) }
  }
  expect(it.hash(clubOf(2000))).not.toBe(it.hash(clubOf(2001)))
  expect(reads).toBeLessThan(100)
})

test.each([
  [optionOf(S), [O.none, O.some(1), O.some(2)]],
  [eitherOf(S, S), [E.left(1), E.left(2), E.right(1)]],
])('many rows sort by the case first, and then by the next field %#', (using, sorted) => {
  const it = derive(
    field(e => e.sum, { using }),
    e => e.n,
  )
  const rows = sorted.flatMap(sum => Array.from({ length: 400 }, (_, n) => ({ sum, n })))
  expect(sort(it)([...rows].reverse())).toEqual(rows)
})
