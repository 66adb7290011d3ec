// Where a secret is found: behind getters, inside other libraries' values, and in one row of many.
import { arrayOf, buildToString, derive, field, HashSet, structural } from 'eqby'
import { toCsv } from 'eqby/report'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'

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

test('a secret object is hidden, though its accessor also reads a part of it', () => {
  const auth = { kind: 'basic', token: 'hunter2' }
  const it = derive(
    e => e.user,
    secret(e => (e.user.auth.kind ? e.user.auth : null)),
  )
  expect(it.show({ user: { id: 1, auth } })).toBe('{user = {id = 1}}')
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
