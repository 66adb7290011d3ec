// Which properties `allFields()` leaves out beside a secret.
import { allFields, buildToString, CaseClass, derive, field } from 'eqby'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../../support/tiers.js'

const secret = get => field(get, { show: false })

const named = (name, get) => field(get, { name })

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

const HIDDEN = { show: false }

test("allFields() beside another field keeps the secret of a class's toString", () => {
  class Account {
    id = 7
    pin = 'p1815'
    toString() {
      return buildToString(
        this,
        a => a.id,
        field(a => a.pin, HIDDEN),
      )
    }
  }
  expect(
    derive(
      field(a => a.id + 1, { name: 'next' }),
      allFields(),
    ).show(new Account()),
  ).toBe('Account(next = 8, id = 7)')
})

test('a mask for all fields leaves out a property that another list masks', () => {
  class Card extends CaseClass {}
  const card = Object.assign(new Card(), { number: '4111' })
  const byClass = derive(field(e => e.number, { show: () => 'inner' }))
  const it = derive(
    field(e => e, { name: 'a', using: byClass }),
    field(e => e, { name: 'b', using: derive(allFields({ show: () => 'outer' })) }),
  )
  expect(it.show(card)).toBe('Card(a = Card(number = inner), b = Card())')
})
