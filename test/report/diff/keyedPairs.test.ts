import {
  CaseClass,
  caseClass,
  derive,
  eqBy,
  field,
  hashBy,
  keyedBy,
  structural,
  unordered,
} from 'eqby'
import { diff, reconcileReport } from 'eqby/report'
import { Value } from 'eqby/schema'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { Login } from '../../core/print/login.js'

const line = derive(
  l => l.id,
  l => l.qty,
)
const using = keyedBy(l => l.id, line)

test('a diff tells which item has changed, gone or come, in any order', () => {
  const before = [
    { id: 1, qty: 1 },
    { id: 2, qty: 1 },
    { id: 3, qty: 1 },
  ]
  const after = [
    { id: 4, qty: 1 },
    { id: 3, qty: 9 },
    { id: 1, qty: 1 },
  ]
  expect(diff(before, after, { using })).toEqual([
    { path: '[3].qty', first: 1, second: 9 },
    { path: '[2]', first: before[1] },
    { path: '[4]', second: after[0] },
  ])
})

test('keys are compared structurally, and written as those of a Map', () => {
  const rows = [1, 2].map(qty => ({ id: { at: new Date(0), sku: 'a b,' }, qty }))
  const asMap = row => new Map([[row.id, row]])
  expect(diff([rows[0]], [rows[1]], { using })).toEqual(diff(...rows.map(asMap)))
})

test('equal items pair off first, though their keys differ', () => {
  const byQty = keyedBy(
    l => l.id,
    eqBy(l => l.qty),
  )
  const [before, after] = [
    [
      { id: 1, qty: 1 },
      { id: 2, qty: 2 },
    ],
    [
      { id: 2, qty: 1 },
      { id: 1, qty: 2 },
    ],
  ]
  expect(diff(before, after, { using: byQty })).toEqual([])
})

test('it is unordered in all four operations, and its diff is empty exactly for equal arrays', () => {
  const lines = fc.array(fc.record({ id: fc.nat(1), qty: fc.nat(1) }), { maxLength: 3 })
  const plain = unordered(line)
  const resultsOf = (it, a, b) => [it.equals(a, b), it.compare(a, b), it.hash(a), it.show(a)]
  fc.assert(
    fc.property(lines, lines, (a, b) => {
      expect(resultsOf(using, a, b)).toEqual(resultsOf(plain, a, b))
      expect(diff(a, b, { using }).length === 0).toBe(plain.equals(a, b))
    }),
  )
})

test('items that link back to their order differ only where they have changed', () => {
  function orderOf(qty) {
    const order = { lines: [] }
    order.lines = [
      { id: 1, qty: 1, order },
      { id: 2, qty, order },
    ]
    return order
  }
  const all = keyedBy(
    l => l.id,
    derive(
      l => l.id,
      l => l.qty,
      field(l => l.order, { eq: false }),
    ),
  )
  expect(diff(orderOf(1).lines, orderOf(5).lines, { using: all })).toEqual([
    { path: '[2].qty', first: 1, second: 5 },
  ])
})

test('a key that reads a secret is withheld', () => {
  const card = derive(
    field(c => c.number, { show: false }),
    c => c.limit,
  )
  const [a, b] = [1, 2].map(limit => [{ number: '4111', limit }])
  expect(diff(a, b, { using: keyedBy(c => c.number.slice(1), card) })).toEqual([
    { path: '[(secret)].limit', first: 1, second: 2 },
  ])
  expect(diff([new Login()], [], { using: keyedBy(l => l.pin, structural()) })).toEqual([
    { path: '[(secret)]', first: 'Login(name = Ada)' },
  ])
  expect(diff([new Login()], [], { using: keyedBy(l => l.name, structural()) })[0].path).toBe(
    '[Ada]',
  )
})

class Person extends CaseClass {
  #ssn
  constructor(ssn) {
    super()
    this.#ssn = ssn
  }
  get ssn() {
    return this.#ssn
  }
  static {
    caseClass(
      this,
      field(p => p.#ssn, { show: false }),
    )
  }
}
class User extends Value(z.object({ name: z.string(), ssn: z.string() }), {
  fields: { ssn: { show: false } },
}) {}

test.each([
  ['a Value', new User({ name: 'Ada', ssn: '078-05' })],
  ['a case class with a #private field', new Person('078-05')],
])('a key that reads the secret of %s inside the item is withheld', (_, user) => {
  const [a, b] = [1, 2].map(qty => [{ user, qty }])
  const ssn = m => m.user.ssn
  expect(diff(a, b, { using: keyedBy(ssn, structural()) })).toEqual([
    { path: '[(secret)].qty', first: 1, second: 2 },
  ])
  expect(reconcileReport(a, b, { key: hashBy(ssn) })).toContain('| (secret) | changed | qty')
})

describe('items with no hash', () => {
  const rowsOf = length => Array.from({ length }, (_, id) => ({ id, qty: id }))

  test('take a few comparisons each, in any order', () => {
    let comparisons = 0
    const item = { equals: (a, b) => (comparisons++, a.qty === b.qty) }
    const after = rowsOf(1000).with(0, { id: 0, qty: -1 }).reverse()
    const differences = diff(rowsOf(1000), after, { using: keyedBy(l => l.id, item) })
    expect(differences.map(it => it.path)).toEqual(['[0]'])
    expect(comparisons).toBeLessThan(5 * 1000)
  })

  test('still pair off if they are equal and their keys differ or throw', () => {
    const byQty = eqBy(l => l.qty)
    const after = rowsOf(40).map(({ id }) => ({ id, qty: id === 0 ? -1 : 39 - id }))
    const keyOf = l => (l.id === 7 ? l.no.such : l.id)
    const before = rowsOf(40).map(it => (it.id === 7 ? { ...it, no: {} } : it))
    expect(diff(before, after, { using: keyedBy(keyOf, byQty) })).toEqual([
      { path: '[39]', first: { id: 39, qty: 39 } },
      { path: '[0]', second: { id: 0, qty: -1 } },
    ])
  })
})

test('its arguments are checked', () => {
  expect(() => keyedBy('id', line)).toThrow('keyedBy: the key must be a function, but is a string.')
  expect(() => keyedBy(l => l.id)).toThrow('keyedBy: the instance must be an instance')
})
