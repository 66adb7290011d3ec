// Which list a secret belongs to, and what the user's code sees while eqby looks for it.
import {
  allFields,
  arrayOf,
  buildToString,
  caseClass,
  CaseClass,
  derive,
  field,
  nullable,
  lazy,
  structural,
} from 'eqby'
import { diffReport, table } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { countReads, meter } from '../../../../support/reads.js'
import { Login } from '../../login.js'
import { hasSources } from '../../../../support/tiers.js'

const { show } = structural()

const HIDDEN = { show: false }

describe('a field of a diff', () => {
  const using = derive(
    e => e.name,
    e => e.pin,
  )

  test('is withheld if only the second value has a secret in it', () => {
    const text = diffReport({ name: 'Bob', pin: 'none' }, new Login(), { using })
    expect(text).toContain('Ada')
    expect(text).not.toContain('p1815')
  })

  test('is not masked if one value masks it, and the other hides it', () => {
    class Masked extends CaseClass {
      name = 'Bob'
      pin = 'p1906'
    }
    caseClass(
      Masked,
      m => m.name,
      field(m => m.pin, { show: pin => pin.slice(-2) }),
    )
    const text = diffReport(new Masked(), new Login(), { using: derive(allFields()) })
    expect(text).toContain('Ada')
    expect(text).not.toContain('15')
  })
})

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

test('a plain path prints an object that a computed secret only tests for', () => {
  const it = derive(
    u => u.home,
    field(u => Boolean(u.home), HIDDEN),
  )
  expect(it.show({ home: { city: 'Bath' } })).toBe('{home = {city = Bath}}')
})

test('a format can print the record that has the secret', () => {
  const using = derive(
    c => c.kind,
    field(c => c.pin, HIDDEN),
  )
  const it = derive(field(e => e.card, { using, format: show }))
  expect(it.show({ card: { kind: 'visa', pin: 'p1815' } })).toBe('{card = {kind = visa}}')
})

test("a toString that reads its own secret may not also read another list's", () => {
  class Account {
    id = 'a7'
    pin = 'p1815'
    toString() {
      return `${buildToString(
        this,
        field(a => a.pin, HIDDEN),
      )} ${this.id}`
    }
  }
  const using = derive(
    field(a => a.id, HIDDEN),
    field(a => a.pin, HIDDEN),
  )
  const it = derive(
    field(e => e.account, { using }),
    e => e.all,
  )
  const account = new Account()
  expect(show(account)).toBe('Account() a7')
  expect(it.show({ account, all: [account] })).not.toContain('a7')
})

describe('#private fields', () => {
  class Card {
    #pin = 'p1815'
    #note = 'not p1815'
    get note() {
      return this.#note
    }
    get both() {
      return this.#note + this.#pin
    }
    get shouted() {
      return this.#pin + '!'
    }
    static all = derive(
      field(c => c.#pin, HIDDEN),
      allFields({ getters: true }),
    )
  }

  test('allFields() prints a getter of another one, and no getter that adds the secret in', () => {
    expect(Card.all.show(new Card())).toBe(hasSources ? 'Card(note = not p1815)' : 'Card()')
  })
})

describe('code of the user that catches errors', () => {
  const caught = []
  const orElse = (run, fallback) => {
    try {
      return run()
    } catch (error) {
      caught.push(error.message)
      return fallback
    }
  }

  test('is told why a secret cannot be read', () => {
    const it = derive(field(e => e.v, { format: v => orElse(() => v.pin, 'none') }))
    expect(it.show({ v: new Login() })).toBe('{v = none}')
    expect(caught).toContain('eqby: this property is secret.')
  })

  test('is asked to let the end of a search pass, and its fallback is not printed', () => {
    const login = derive(
      l => l.name,
      field(l => l.pin, HIDDEN),
    )
    const { equals, hash, compare } = login
    const using = { equals, hash, compare, show: l => orElse(() => login.show(l), 'fallback') }
    const it = derive(field(e => e.v, { using }))
    expect(it.show({ v: { name: 'Ada', pin: 'p1815' } })).toBe('{v = {name = Ada}}')
    expect(caught).toContain('eqby: this call only looked for secrets. Let this error pass.')
  })
})

test('rows that lie along one chain are searched in linear time, if it could have a secret', () => {
  const link = derive(
    field(l => l.next, { using: nullable(lazy(() => link)) }),
    field(l => l.logins, { using: nullable(arrayOf(derive(field(l => l.pin, HIDDEN)))) }),
  )
  const rows = []
  while (rows.length < 100) rows.unshift({ next: rows[0] })
  meter(rows[0])
  const using = derive(field(row => row, { name: 'link', using: link, format: () => 'x' }))
  expect(countReads(1500, () => table(rows, { using }))).toBeGreaterThan(0)
})
