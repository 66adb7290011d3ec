// An accessor may throw while eqby looks for secrets. That must not leave any other secret unprotected.
import { allFields, CaseClass, caseClass, derive, field, mapOf, structural } from 'eqby'
import { entries } from 'eqby/report'
import { describe, expect, test } from 'vitest'

const card = derive(
  c => c.kind,
  field(c => c.pin, { show: false }),
)
const visa = () => ({ kind: 'visa', pin: 'p1815' })
const ofCard = field(u => u.card, { using: card })

const fail = () => {
  throw new Error('Not loaded.')
}
const withFailingGetter = user =>
  Object.defineProperty(user, 'orders', { get: fail, enumerable: true })

class Token {
  constructor(public code) {}
}
class Customer extends CaseClass {
  card = new Token('p1815')
}
caseClass(Customer, fail, c => c.card)

const THROWING = {
  'an accessor throws': [
    derive(
      field(u => u.home.card, { using: card }),
      ofCard,
    ),
    () => ({ card: visa() }),
  ],
  'a field does not fit its combinator': [
    derive(
      field(u => u.cards, { using: mapOf(structural(), card) }),
      ofCard,
    ),
    () => ({ cards: 0, card: visa() }),
  ],
  'a getter that allFields() hides throws': [
    derive(allFields({ show: false }), ofCard),
    () => withFailingGetter({ card: visa() }),
  ],
  'an accessor of a class throws, under an override': [
    structural({ overrides: [[Token, derive(field(t => t.code, { show: false }))]] }),
    () => new Customer(),
  ],
}

describe.each(Object.entries(THROWING))('if %s', (_, [using, userOf]) => {
  const formatted = format => field(e => e.user, { using, format })

  test('a format cannot print the secret beside it', () => {
    const it = derive(formatted(u => Object.values(u.card).join()))
    expect(it.show({ user: userOf() })).toBe('{user = (secret)}')
  })

  test('nor can another field that leads there', () => {
    const it = derive(
      formatted(() => 'Ada'),
      e => e.user.card,
    )
    const text = it.show({ user: userOf() })
    expect(text).toMatch(/^\{user = Ada, user\.card = /)
    expect(text).not.toContain('p1815')
  })
})

describe('a value whose secret cannot be reached', () => {
  const using = derive(field(u => u.wallet.card, { using: card }))
  const user = () => ({ card: visa() })

  test('is withheld from a format', () => {
    const it = derive(field(e => e.user, { using, format: JSON.stringify }))
    expect(it.show({ user: user() })).toBe('{user = (secret)}')
  })

  test('is withheld from allFields() around it', () => {
    const it = derive(
      allFields(),
      field(e => e.team.user, { using, format: () => 'Ada' }),
    )
    expect(it.show({ team: { user: user() } })).toBe('{team = (secret), team.user = Ada}')
  })

  test('is not returned by entries', () => {
    const it = derive(field(e => e.user, { using, format: () => 'Ada' }))
    expect(entries({ user: user() }, { using: it })).toEqual([['user', 'Ada']])
  })

  test("gives the accessor's error if it is printed by its own fields", () => {
    expect(() => using.show(user())).toThrow(TypeError)
  })
})

test('a getter that allFields() shows still gives its error', () => {
  expect(() => derive(allFields()).show(withFailingGetter({ id: 1 }))).toThrow('Not loaded.')
})

describe('a secret accessor that throws', () => {
  test('hides the list that it was going through', () => {
    const it = derive(
      u => u.cards,
      field(u => u.cards.map(c => c.info.pin), { show: false }),
    )
    expect(it.show({ cards: [{}, { info: visa() }] })).toBe('{cards = (secret)}')
  })

  test('leaves the objects on its path to be printed', () => {
    const it = derive(
      u => u.wallet,
      field(u => u.wallet.card.pin, { show: false }),
    )
    expect(it.show({ wallet: { cash: 5 } })).toBe('{wallet = {cash = 5}}')
  })
})
