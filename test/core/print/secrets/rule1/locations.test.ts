// Where a secret is found: behind getters, inside other libraries' values, and in one row of many.
import {
  allFields,
  arrayOf,
  buildToString,
  CaseClass,
  derive,
  field,
  HashSet,
  structural,
} from 'eqby'
import { table, toCsv } from 'eqby/report'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../../../support/tiers.js'

const { show } = structural()
const secret = get => field(get, { show: false })
const named = (name, get) => field(get, { name })
const csvOf = (it, rows) => toCsv(rows, { using: it }).trimEnd().split('\n')

class Login {
  user = 'ada'
  password = 'hunter2'
  toString() {
    return buildToString(
      this,
      e => e.user,
      secret(e => e.password),
    )
  }
}

class Dump {
  constructor(public content) {}
  toString() {
    return `<${JSON.stringify(this.content)}>`
  }
}

describe('a React element', () => {
  test('prints its props, less the secrets in them', () => {
    const text = show(createElement('form', { login: new Login() }))
    expect(text).toContain('login = Login(user = ada)')
    expect(text).not.toContain('hunter2')
  })

  test("keeps the secrets in its props from a user's toString", () => {
    const { props } = createElement('form', { login: new Login() })
    expect(show(new Dump(createElement('form', props)))).not.toContain('hunter2')
  })
})

test('a toString that would not print the secret next to it is used as it is', () => {
  class Session {
    login = new Login()
    history = Array.from({ length: 500 }, (_, n) => ({ n }))
    toString() {
      return `${this.history.length} visits`
    }
  }
  expect(show([new Session(), new Session()])).toBe('[500 visits, 500 visits]')
})

test('a HashSet with no secret in its keys does not hide them from a toString', () => {
  const byName = derive(e => e.name)
  const holder = new (class {
    names = new HashSet(byName, [{ name: 'Ada' }])
    toString() {
      return [...this.names].map(it => it.name).join()
    }
  })()
  expect(show(holder)).toBe('Ada')
})

describe('a secret accessor that a proxy can follow hides nothing else', () => {
  test.each([
    ['writes to the value', e => ((e.seen = true), e.pin)],
    ['lists the keys of an array', e => Object.keys(e.codes).length + e.pin],
    ['looks at a descriptor', e => Object.getOwnPropertyDescriptor(e, 'pin') && e.pin],
    ['asks for a property that is absent', e => (Object.hasOwn(e, 'pin2') ? null : e.pin)],
    ['calls a method', e => e.codes.concat(e.pin).join()],
  ])('if it %s', (_, get) => {
    const value = { id: 7, pin: 'hunter2', codes: ['a'], seen: true }
    const text = derive(allFields(), secret(get)).show(value)
    expect(text).toContain(hasSources ? 'id = 7' : 'id = (secret)')
    expect(text).not.toContain('hunter2')
  })
})

describe('a secret accessor that a proxy cannot follow withholds the automatic fields', () => {
  const vault = new WeakMap()
  test.each([
    ['gives nothing for the proxy', e => vault.get(e)],
    ['gives an object for the proxy alone', e => vault.get(e) ?? {}],
    ['throws for the proxy alone', e => void vault.get(e).length],
    ['gives the value itself', e => e],
    ['calls a function that the value holds', e => e.reveal()],
  ])('if it %s', (_, get) => {
    const value = { copy: 'hunter2', reveal: () => value.copy }
    vault.set(value, 'hunter2')
    expect(derive(allFields(), secret(get)).show(value)).not.toContain('hunter2')
  })
})

test('a secret object is hidden, though its accessor also reads a part of it', () => {
  const auth = { kind: 'basic', token: 'hunter2' }
  const it = derive(
    e => e.user,
    secret(e => (e.user.auth.kind ? e.user.auth : null)),
  )
  expect(it.show({ user: { id: 1, auth } })).toBe('{user = {id = 1}}')
})

describe('a table', () => {
  test('withholds a column that copies the secret in one row alone', () => {
    const it = derive(
      named('hint', e => (e.isLax ? e.pin : 'none')),
      secret(e => e.pin),
    )
    const rows = [
      { isLax: false, pin: 'a1' },
      { isLax: true, pin: 'hunter2' },
    ]
    expect(toCsv(rows, { using: it })).not.toContain('hunter2')
    expect(table(rows, { using: it })).not.toContain('hunter2')
  })

  test('of rows with different keys has a column for each key', () => {
    expect(csvOf(derive(allFields()), [{ a: 1 }, { b: 2 }])).toEqual(['a,b', '1,', ',2'])
  })

  test('has no column for the object in which a secret lies, though no row has the secret', () => {
    const it = derive(
      allFields(),
      secret(e => e.auth?.token),
    )
    expect(csvOf(it, [{ id: 1, auth: null }])).toEqual(['id', '1'])
  })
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

test('a secret in a part that many rows share is hidden in each of them', () => {
  const account = derive(
    e => e.id,
    secret(e => e.pin),
  )
  const bank = derive(field(e => e.accounts, { using: arrayOf(account) }))
  const it = derive(
    field(e => e.bank, { using: bank }),
    named('first', e => e.bank.accounts[0]),
  )
  const shared = { accounts: [{ id: 1, pin: 'hunter2' }] }
  const lines = csvOf(
    it,
    [1, 2, 3, 4].map(() => ({ bank: shared })),
  ).slice(1)
  expect(lines).toEqual(Array(4).fill('{accounts = [{id = 1}]},{id = 1}'))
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
