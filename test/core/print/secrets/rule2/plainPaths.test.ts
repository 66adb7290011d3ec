// Rule 2: a plain path prints, even if a computed secret in the same list reads it.
import { Temporal } from '@js-temporal/polyfill'
import Big from 'big.js'
import BN from 'bn.js'
import dayjs from 'dayjs'
import { arrayOf, buildToString, caseClass, derive, field, props } from 'eqby'
import { Value } from 'eqby/io-ts'
import { entries, toCsv } from 'eqby/report'
import * as t from 'io-ts'
import { DateTime } from 'luxon'
import moment from 'moment'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../../../support/tiers.js'

const money = n => `$${n.toFixed(2)}`

const secret = get => field(get, { show: false })

describe('rule 2: a plain path prints its property', () => {
  class Line {
    constructor(
      public price,
      public qty,
    ) {}
    get total() {
      return this.price * this.qty
    }
    getTotal() {
      return this.qty * this.price
    }
  }

  test.each([l => l.price * l.qty, l => l.total, l => l.getTotal()])('beside the mask %s', get => {
    const using = derive(
      l => l.price,
      l => l.qty,
      field(get, { show: money }),
    )
    const lines = [new Line(2.5, 1), new Line(1, 3), new Line(1, 1)]
    expect(toCsv(lines, { using, header: false })).toBe('2.5,1,$2.50\n1,3,$3.00\n1,1,$1.00\n')
  })

  test('in a one-line toString, a subclass of a Value, props, and lines that share a product', () => {
    const fields = () => [l => l.item.price, field(l => l.item.price * l.qty, { show: money })]
    const line = { item: { price: 2 }, qty: 1 }
    const text = '{item.price = 2, $2.00}'
    expect(arrayOf(derive(...fields())).show([line, { ...line }])).toBe(`[${text}, ${text}]`)
    const printing = {
      ...line,
      toString() {
        return buildToString(this, ...fields())
      },
    }
    expect(entries({ printing })).toEqual([
      ['printing', hasSources ? text : '{item.price = (secret), $2.00}'],
    ])
    class Item extends Value(t.type({ price: t.number })) {
      static {
        caseClass(
          this,
          field(it => it.price * 1, { show: money }),
        )
      }
    }
    expect(String(Item.of({ price: 2 }))).toBe('Item(price = 2, $2.00)')
    const byProps = derive(
      props({ qty: true }),
      field(l => l.qty * 1, { show: money }),
    )
    expect(byProps.show(line)).toBe('{qty = 1, $1.00}')
  })

  test('a date and a number have no parts, and the length of an array is not one', () => {
    const order = { at: new Date(0), cost: new Big(2), items: [1, 2] }
    const using = derive(
      o => o.at,
      o => o.cost,
      o => o.items,
      field(o => o.at.getUTCFullYear(), { name: 'year', show: year => `FY${year}` }),
      field(o => o.cost.times(2), { name: 'twice', show: String }),
      field(o => o.items.length, { name: 'count', show: n => `${n} items` }),
    )
    expect(Object.fromEntries(entries(order, { using }))).toEqual({
      ...order,
      year: 'FY1970',
      twice: '4',
      count: '2 items',
    })
  })

  test.each(['Bob', 'ada'])('%s, beside its hidden lower case, also from a getter', name => {
    const using = derive(
      p => p.name,
      secret(p => p.name.toLowerCase()),
    )
    const behindGetter = {
      stored: name,
      get name() {
        return this.stored
      },
    }
    expect([{ name }, behindGetter].map(using.show)).toEqual(new Array(2).fill(`{name = ${name}}`))
  })

  test.each([[['owl']], [['o']]])('the #private %j, beside a hidden #private letter', words => {
    class Book {
      #words = words
      #initial = 'o'
      static using = derive(
        b => b.#words,
        secret(b => b.#initial),
      )
    }
    expect(entries(new Book(), { using: Book.using }).map(entry => entry[1])).toEqual([
      hasSources ? words : '(secret)',
    ])
  })

  test('but not the parts that are protected, nor a secret that has a second name', () => {
    const url = new URL('https://ada:xyzzy@example.com')
    expect(
      derive(
        u => u.url,
        secret(u => u.url.password),
      ).show({ url }),
    ).toBe('{url = (secret)}')
    const aliased = {
      stored: 'xyzzy',
      get pw() {
        return this.stored
      },
    }
    expect(
      derive(
        u => u.stored,
        secret(u => u.pw),
      ).show(aliased),
    ).toBe('{stored = (secret)}')
    const Login = Value(t.type({ pw: t.string }), { fields: { pw: { show: false } } })
    class Again extends Login {
      static {
        caseClass(this, it => it.pw)
      }
    }
    expect(String(Again.of({ pw: 'xyzzy' }))).toBe(hasSources ? 'Again(pw = (secret))' : 'Again()')
  })
})

test('a plain path stays hidden if a secret of another list reads it too', () => {
  const line = derive(
    l => l.price,
    secret(l => l.price * 2),
  )
  const order = derive(
    field(o => o.line, { using: line }),
    secret(o => o.line.price * 3),
  )
  expect(line.show({ price: 7 })).toBe('{price = 7}')
  expect(order.show({ line: { price: 7 } })).toBe('{line = {price = (secret)}}')
})

test.each([
  ['dayjs', dayjs(0)],
  ['luxon', DateTime.fromMillis(0)],
  ['a duration', moment.duration(5)],
  ['a Temporal date', Temporal.PlainDate.from('2020-01-02')],
  ['a zoned time', Temporal.ZonedDateTime.from('2020-01-02T00:00[UTC]')],
  ['bn.js', new BN(5)],
])('%s has no parts to hide, and prints beside a secret that is made from it', (_, at) => {
  const it = derive(
    e => e.at,
    secret(e => String(e.at).length),
  )
  expect(it.show({ at })).toBe(derive(e => e.at).show({ at }))
})

const HIDDEN = { show: false }

test('a plain path prints an object that a computed secret only tests for', () => {
  const it = derive(
    u => u.home,
    field(u => Boolean(u.home), HIDDEN),
  )
  expect(it.show({ home: { city: 'Bath' } })).toBe('{home = {city = Bath}}')
})
