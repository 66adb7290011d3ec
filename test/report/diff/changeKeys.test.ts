import { describe, expect, test } from 'vitest'
import { CaseClass, caseClass, derive, field, keyedBy, structural } from 'eqby'
import { changes } from 'eqby/report'

const id = it => it.id
const qty = l => l.qty

describe('an object in a key of keyedBy', () => {
  const line = { product: { id: 1, cost: 'HASH' }, a: 'x', at: new Date(0), qty: 1 }
  const keyIn = (keyOf, item, row = line) =>
    changes([], [row], { using: keyedBy(keyOf, item) })[0].path[0].key

  test('is withheld if the item lists only a path through it', () => {
    const using = keyedBy(
      l => l.product,
      derive(l => l.product.id, qty),
    )
    expect(changes([line], [{ ...line, qty: 2 }], { using })).toStrictEqual([
      { kind: 'changed', path: [{ key: '(secret)' }, 'qty'], before: 1, after: 2 },
    ])
  })

  test.each([
    ['itself', l => l.product, '(secret)'],
    ['in an array', l => [l.product, l.a], ['(secret)', 'x']],
    ['in a record', l => ({ of: l.product, a: l.a }), { of: '(secret)', a: 'x' }],
    ['in a Set', l => new Set([l.product]), '(secret)'],
    ['spread', l => ({ ...l.product }), '(secret)'],
    ['as its values', l => Object.values(l.product), '(secret)'],
    ['cloned', l => structuredClone(l.product), '(secret)'],
    ['copied through JSON', l => JSON.parse(JSON.stringify(l.product)), '(secret)'],
  ])('is withheld if the item does not list it: %s', (_, keyOf, expected) => {
    expect(keyIn(keyOf, derive(qty))).toStrictEqual(expected)
  })

  test('is withheld if it is copied by a getter, or from inside a Map', () => {
    const row = {
      qty: 1,
      byName: new Map([['tea', line.product]]),
      get product() {
        return { ...line.product }
      },
    }
    expect(keyIn(l => l.product, derive(qty), row)).toBe('(secret)')
    expect(keyIn(l => ({ ...l.byName.get('tea') }), derive(qty), row)).toBe('(secret)')
  })

  test('is withheld if its field has a format', () => {
    const item = derive(field(l => l.product, { format: p => `#${p.id}` }))
    expect(keyIn(l => l.product, item)).toBe('(secret)')
  })

  test('does not output other items through a back link', () => {
    const org = { id: 9, users: [] }
    org.users.push({ id: 1, org, hash: 'HASH' }, { id: 2, org, hash: 'HASH' })
    const keyOf = u => [u.org, u.id]
    expect(keyIn(keyOf, derive(id), org.users[0])).toStrictEqual(['(secret)', 1])
    const item = derive(
      id,
      field(u => u.org, { using: derive(id) }),
    )
    expect(keyIn(keyOf, item, org.users[0])).toStrictEqual([{ id: 9 }, 1])
  })

  test('is output whole if a bare accessor or structural() lists it', () => {
    const row = { order: { size: { cm: 3 } } }
    for (const item of [derive(l => l.order), structural()]) {
      expect(keyIn(l => l.order.size, item, row)).toStrictEqual({ cm: 3 })
    }
  })

  test('has the fields of its own class, and no object that the class leaves out', () => {
    class Product extends CaseClass {
      id = 1
      supplier = { cost: 'HASH' }
    }
    caseClass(Product, p => p.id)
    const row = { product: new Product(), qty: 1 }
    expect(keyIn(l => l.product, derive(qty), row)).toStrictEqual({ id: 1 })
    expect(keyIn(l => l.product.supplier, structural(), row)).toBe('(secret)')
  })

  test.each([
    [l => l.a, 'x'],
    [l => l.at, '1970-01-01T00:00:00.000Z'],
    [l => [l.a, l.product.id], ['x', 1]],
    [
      l => ({ a: l.a, rest: [{ at: l.at }] }),
      { a: 'x', rest: [{ at: '1970-01-01T00:00:00.000Z' }] },
    ],
  ])('is output if it is built from primitives and dates: %s', (keyOf, expected) => {
    expect(keyIn(keyOf, derive(qty))).toStrictEqual(expected)
  })
})
