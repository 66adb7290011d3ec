// Rule 3: a computed field that quotes or copies a protected value is withheld.
import { derive, field, structural } from 'eqby'
import { describe, expect, test } from 'vitest'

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

  test('that returns the secret object is withheld, and one that returns another is not', () => {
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

test('a copy by structuredClone is withheld, and one with no secret in it is not', () => {
  const token = field(u => u.auth.token, { show: false })
  const user = { auth: { token: 'engine' }, home: { city: 'London' } }
  const shown = get => derive(field(get, { name: 'copy' }), token).show(user)
  expect(shown(u => structuredClone(u.auth))).toBe('{copy = (secret)}')
  expect(shown(u => structuredClone(u))).toBe('{copy = (secret)}')
  expect(shown(u => structuredClone(u.home))).toBe('{copy = {city = London}}')
})

test('a #private field that is worked into a text counts as a copy', () => {
  class Safe {
    #pin = 'hunter2'
    prefix = 'pin '
    static views = [
      e => e.prefix + e.#pin,
      e => e.#pin + '!',
      e => e['prefix'] + e.#pin,
      e => e.#pin.concat('!'),
    ]
    static pin = e => e.#pin
  }
  for (const view of Safe.views) {
    const it = derive(named('pin', view), field(Safe.pin, { name: 'pin', show: false }))
    expect(it.show(new Safe())).toBe('Safe(pin = (secret))')
  }
})
