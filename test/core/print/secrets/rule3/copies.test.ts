// Rules 2 and 3 of docs/reference/secrets.md: which fields count as a copy of a secret, and which do not.
import { Temporal } from '@js-temporal/polyfill'
import BN from 'bn.js'
import dayjs from 'dayjs'
import { allFields, derive, field, structural } from 'eqby'
import { table } from 'eqby/report'
import { DateTime } from 'luxon'
import moment from 'moment'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../../../support/tiers.js'

const secret = get => field(get, { show: false })
const named = (name, get) => field(get, { name })
const stars = () => '***'

describe('a computed field', () => {
  const printed = (pin, get) =>
    derive(
      named('v', get),
      secret(e => e.pin),
    ).show({ pin })

  test.each([1815, 1815n, 'ab'])('that quotes the secret %o is withheld', pin => {
    expect(printed(pin, e => `pin ${e.pin}`)).toBe('{v = (secret)}')
  })

  test.each([null, undefined, ''])('may give %o, though that is the secret too', pin => {
    expect(printed(pin, e => (e.pin ? '?' : e.pin))).toBe(`{v = ${structural().show(pin)}}`)
  })

  test('that hands on the secret object is withheld, and one that hands on another is not', () => {
    const it = derive(
      named('v', e => (e.vault ? e[e.pick] : null)),
      secret(e => e.vault),
    )
    const value = { vault: { pin: 1 }, shelf: { book: 2 } }
    expect(it.show({ ...value, pick: 'vault' })).toBe('{v = (secret)}')
    expect(it.show({ ...value, pick: 'shelf' })).toBe('{v = {book = 2}}')
  })

  test.each([
    ['spreads it', e => ({ ...e })],
    ['lists its values', e => Object.values(e).length],
    ['writes it as JSON', e => JSON.stringify(e)],
  ])('that %s is withheld', (_, get) => {
    expect(printed(true, get)).toBe('{v = (secret)}')
  })

  test('gets the mask if it gives the masked value itself, and is withheld if it gives more', () => {
    const it = derive(
      named('same', e => e.card ?? ''),
      named('more', e => `no. ${e.card}`),
      field(e => e.card, { show: stars }),
    )
    expect(it.show({ card: '4242' })).toBe('{same = ***, more = (secret), card = ***}')
  })

  test('may quote a number that a hidden sum comes to by chance', () => {
    const it = derive(
      named('label', e => `${e.a > 0} 3`),
      secret(e => e.a + e.b),
    )
    expect(it.show({ a: 1, b: 2 })).toBe('{label = true 3}')
  })

  test('may quote a part of a hidden sum if that part is printed, and not otherwise', () => {
    const [quote, sum] = [named('v', e => `#${e.a}`), secret(e => e.a + e.b)]
    expect(derive(e => e.a, quote, sum).show({ a: 5, b: 2 })).toBe('{a = 5, v = #5}')
    expect(derive(quote, sum).show({ a: 5, b: 2 })).toBe('{v = (secret)}')
  })

  test('may be a clone that holds a boolean, though a secret is that boolean', () => {
    const it = derive(
      named('v', e => structuredClone(e.options)),
      secret(e => e.isAdmin),
    )
    expect(it.show({ options: { dark: true }, isAdmin: true })).toBe('{v = {dark = true}}')
  })

  test('may sort a copy of an array, or write to a cache, beside a secret', () => {
    const it = derive(
      named('sorted', e => Object.assign([], e.tags).sort()),
      named('cached', e => ((e.cache = e.tags.length), e.cache)),
      secret(e => e.pin),
    )
    expect(it.show({ tags: ['b', 'a'], pin: 1 })).toBe('{sorted = [a, b], cached = 2}')
  })
})

test('a property under two masks shows neither to a third field', () => {
  const it = derive(
    field(e => e.card.number, { show: stars, name: 'a' }),
    field(e => e.card.number, { show: () => '42', name: 'b' }),
    named('c', e => e.card.number ?? ''),
  )
  expect(it.show({ card: { number: '4242' } })).toBe('{a = ***, b = 42, c = (secret)}')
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

describe('allFields leaves out', () => {
  test('the first property of a secret path, and no namesake of its other words', () => {
    const it = derive(
      allFields(),
      secret(e => e.card.number),
    )
    expect(it.show({ card: { number: 1 }, number: 2, e: 3 })).toBe('{number = 2, e = 3}')
  })

  test('the first property of a secret path, even if the path ends early', () => {
    const it = derive(
      allFields(),
      secret(e => e.keys?.[0]),
    )
    expect(it.show({ id: 1, keys: null })).toBe('{id = 1}')
  })

  test('a property in the branch that a secret did not take, but not one that a shown field names', () => {
    const it = derive(
      allFields(),
      secret(e => (e.isNew ? e.pin : e.oldPin)),
      named('next', e => e.id + 1),
    )
    expect(it.show({ id: 1, isNew: true, pin: 2, oldPin: 3 })).toBe(
      hasSources ? '{id = 1, next = 2}' : '{id = (secret), oldPin = (secret), next = 2}',
    )
  })

  test('a getter that quotes a secret', () => {
    class Account {
      id = 1
      pin = 'p1815'
      get hint() {
        return `It is ${this.pin}`
      }
    }
    const it = derive(
      allFields({ getters: true }),
      secret(e => e.pin),
    )
    expect(it.show(new Account())).toBe('Account(id = 1)')
  })
})

test('a mask on all fields covers each property, and the same object in another field', () => {
  const using = derive(allFields({ show: stars }))
  const card = { number: '4242', cvc: 123 }
  expect(using.show(card)).toBe('{number = ***, cvc = ***}')
  const wallet = derive(
    field(w => w.main, { using }),
    named('copy', w => `${w.main.cvc}`),
  )
  expect(wallet.show({ main: card })).toBe('{main = {number = ***, cvc = ***}, copy = (secret)}')
})

test('a table has a column for a property that only some rows have', () => {
  const text = table([{ id: 1 }, { id: 2, note: 'late' }], { using: derive(allFields()) })
  expect(text).toMatch(/note[^]*late/)
})

describe('a #private secret', () => {
  class Safe {
    #code
    constructor(code, shown) {
      this.#code = code
      this.shown = shown
    }
    static code = secret(s => s.#code)
    static either = secret(s => s.#code ?? s.shown)
    static half = secret(s => s.#code.slice(0, 2))
  }

  test('that is computed is withheld in an object that holds it', () => {
    const code = { digits: 1 }
    expect(derive(s => s.shown, Safe.either).show(new Safe(code, [code]))).toBe(
      'Safe(shown = (secret))',
    )
  })

  test('that is a boolean hides no other boolean', () => {
    expect(derive(s => s.shown, Safe.either).show(new Safe(true, [true]))).toBe(
      'Safe(shown = [true])',
    )
  })

  test('that is computed withholds all of allFields', () => {
    expect(derive(allFields(), Safe.half).show(new Safe('abcd', 1))).toBe('Safe(shown = (secret))')
    expect(derive(allFields(), Safe.code).show(new Safe('abcd', 1))).toBe(
      `Safe(shown = ${hasSources ? 1 : '(secret)'})`,
    )
  })
})
