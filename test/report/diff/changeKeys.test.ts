import { describe, expect, test } from 'vitest'
import {
  arrayOf,
  CaseClass,
  caseClass,
  derive,
  field,
  hashBy,
  keyedBy,
  mapOf,
  structural,
  tupleOf,
} from 'eqby'
import { changes, diffReport, reconcileReport } from 'eqby/report'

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

describe('a primitive that its own instance hides', () => {
  const hidden = derive(field(s => s, { show: false }))
  const S = structural()
  const pair = tupleOf(S, hidden)
  const tuple = a => [a, 'SECRET']
  const record = a => ({ a, pin: 'SECRET' })
  const holding = (get, using) => derive(x => x.a, field(get, { using }))

  test.each([
    ['an item of a tuple', pair, tuple, x => x[1]],
    ['a part of that item', pair, tuple, x => x[1].slice(1)],
    ['a field', holding(x => x.pin, hidden), record, x => x.pin],
    ['the source of a field', holding(x => x.pin.toLowerCase(), hidden), record, x => x.pin],
    [
      'an array',
      holding(x => x.pins, arrayOf(hidden)),
      a => ({ a, pins: ['SECRET'] }),
      x => x.pins,
    ],
    [
      'a value of a Map',
      holding(x => x.pins, mapOf(S, hidden)),
      a => ({ a, pins: new Map([[1, 'SECRET']]) }),
      x => x.pins.get(1),
    ],
  ])('is withheld when the key is %s', (_, item, make, keyOf) => {
    const [before, after] = [[make('a')], [make('b')]]
    const using = keyedBy(keyOf, item)
    expect(changes(before, after, { using })[0].path[0]).toStrictEqual({ key: '(secret)' })
    for (const text of [
      diffReport(before, after, { using }),
      reconcileReport([before], [after], { key: hashBy(rows => rows.length), using }),
      reconcileReport(before, after, { key: hashBy(keyOf), using: item }),
    ]) {
      expect(text).toContain('(secret)')
      expect(text).not.toContain('ECRET')
    }
  })

  test('does not withhold a key that reads another item', () => {
    const using = keyedBy(x => x[0], pair)
    expect(changes([], [tuple('a')], { using })[0].path).toStrictEqual([{ key: 'a' }])
  })
})

describe('a field that is listed twice', () => {
  const added = item =>
    changes([], [{ id: 1, name: 'Ada', getId: () => 2 }], { using: arrayOf(item) })

  test('is output once if its path and options are the same', () => {
    const item = derive(
      hashBy(x => x.id),
      derive(
        row => row.id,
        x => x.name,
      ),
    )
    expect(added(item)).toStrictEqual([{ kind: 'added', path: [0], after: { id: 1, name: 'Ada' } }])
  })

  test.each([
    ['option', field(x => x.id, { format: n => `#${n}` })],
    ['path', field(x => x.name, { name: 'id' })],
    ['value', field(x => x.getId(), { name: 'id' })],
  ])('is refused if it has another %s', (_, other) => {
    expect(() => added(derive(x => x.id, other))).toThrow('toPlain: two fields are named "id".')
  })
})
