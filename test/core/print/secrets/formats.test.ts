// A format changes the text of a field and protects nothing.
import { allFields, derive, field, hashBy, props, structural } from 'eqby'
import { Value } from 'eqby/io-ts'
import { diff, diffReport, entries, reconcileReport, table, toCsv } from 'eqby/report'
import * as t from 'io-ts'
import { describe, expect, test } from 'vitest'

const money = n => `$${n.toFixed(2)}`

const secret = get => field(get, { show: false })

describe('format', () => {
  const using = derive(
    l => l.price,
    field(l => l.price * l.qty, { name: 'total', format: money }),
    field(l => l.size, { format: size => `${size.w}x${size.h}` }),
  )
  const [a, b] = [1, 2].map(n => ({ price: 2.5, qty: n, size: { w: n, h: 3 } }))

  test('is the text in whatever is printed', () => {
    expect(using.show(a)).toBe('{price = 2.5, total = $2.50, size = 1x3}')
    expect(toCsv([a], { using })).toBe('price,total,size\n2.5,$2.50,1x3\n')
    expect(table([a], { using })).toContain('|   2.5 | $2.50 | 1x3  |')
    const key = hashBy(l => l.price)
    for (const report of [diffReport(a, b, { using }), reconcileReport([a], [b], { key, using })]) {
      expect(report).toMatch(/total +\| +\$2\.50 \| +\$5\.00[^]*size +\| 1x3 +\| 2x3/)
    }
    expect(diffReport(a, { ...a, qty: 1.0001 }, { using })).toContain('differ behind the format')
  })

  test('leaves the value to entries and diff', () => {
    expect(Object.fromEntries(entries(a, { using }))).toEqual({
      price: 2.5,
      total: 2.5,
      size: a.size,
    })
    expect(diff(a, b, { using })).toEqual([
      { path: 'total', first: 2.5, second: 5 },
      { path: 'size.w', first: 1, second: 2 },
    ])
  })

  test('is an option of allFields and of a Value, where it never sees an absent prop', () => {
    expect(derive(allFields({ format: money })).show({ a: 1, b: 2 })).toBe('{a = $1.00, b = $2.00}')
    const Bill = Value(t.partial({ tip: t.number }), {
      name: 'Bill',
      fields: { tip: { format: money } },
    })
    expect([Bill.of({ tip: 1 }), Bill.of({})].map(String)).toEqual([
      'Bill(tip = $1.00)',
      'Bill(tip = undefined)',
    ])
  })

  test('gets no secret that lies in its value', () => {
    const shown = format =>
      derive(
        field(u => u.auth, { format }),
        secret(u => u.auth.token),
      ).show({
        auth: { kind: 'bearer', token: 'xyzzy' },
      })
    expect([auth => auth.kind, JSON.stringify].map(shown)).toEqual([
      '{auth = bearer}',
      '{auth = (secret)}',
    ])
  })

  test('lets its error through', () => {
    const bad = { ...a, size: null }
    expect(() => using.show(bad)).toThrow(TypeError)
    expect(() => toCsv([bad], { using })).toThrow(TypeError)
  })

  test.each([
    options => field(l => l.price, options),
    options => allFields(options),
    options => props({ price: options }),
    options => Value(t.type({ price: t.number }), { fields: { price: options } }),
  ])('is refused beside show, and if it is no function: %#', define => {
    for (const show of [false, true, money]) {
      expect(() => define({ show, format: money })).toThrow('has both "show" and "format"')
    }
    expect(() => define({ format: '$' })).toThrow('option "format" must be a function')
  })
})

const { show } = structural()

const HIDDEN = { show: false }

test('a format can print the record that has the secret', () => {
  const using = derive(
    c => c.kind,
    field(c => c.pin, HIDDEN),
  )
  const it = derive(field(e => e.card, { using, format: show }))
  expect(it.show({ card: { kind: 'visa', pin: 'p1815' } })).toBe('{card = {kind = visa}}')
})
