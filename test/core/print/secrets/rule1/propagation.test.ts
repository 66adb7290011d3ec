// Rule 1: a protected property is hidden or masked, whichever field leads to it.
import {
  allFields,
  arrayOf,
  buildToString,
  caseClass,
  CaseClass,
  derive,
  field,
  groupBy,
  hashBy,
  HashMap,
  structural,
} from 'eqby'
import { Value } from 'eqby/io-ts'
import { diff, diffReport, entries, reconcile, table, toCsv } from 'eqby/report'
import * as t from 'io-ts'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'

const S = structural()

const dump = value => inspect(value, { depth: null, customInspect: false })

const money = n => `$${n.toFixed(2)}`

const secret = get => field(get, { show: false })

describe('rule 1: protection reaches down', () => {
  const lines = [{ sku: 'a', price: 7 }]
  const sum = field(o => o.lines.reduce((n, l) => n + 2 * l.price, 0), { show: money })

  test('from a mask over a sum to the prices, also under a list of their own', () => {
    expect(derive(o => o.lines, sum).show({ lines })).toBe('{lines = [{sku = a}], $14.00}')
    const using = arrayOf(derive(l => l.price))
    expect(
      derive(
        field(o => o.lines, { using }),
        sum,
      ).show({ lines }),
    ).toBe('{lines = [{price = (secret)}], $14.00}')
  })

  class User {
    name = 'ada'
    constructor(public pw) {}
  }
  const user = derive(
    u => u.name,
    secret(u => u.pw),
  )

  test('from an override into a case class, be the field public or #private', () => {
    class Open extends CaseClass {
      constructor(public user) {
        super()
      }
    }
    class Closed extends CaseClass {
      #user
      constructor(user) {
        super()
        this.#user = user
      }
      static {
        caseClass(this, o => o.#user)
      }
    }
    const using = structural({ overrides: [[User, user]] })
    for (const Order of [Open, Closed]) {
      const [a, b] = [1, 2].map(n => new Order(new User(`xyzzy${n}`)))
      const told = dump([
        using.show(a),
        entries(a, { using }),
        toCsv([a, b], { using }),
        diff(a, b, { using }),
        diff([a], [b], { using: arrayOf(using) }),
        diffReport(a, b, { using }),
      ])
      expect(told).toContain('ada')
      expect(told).not.toContain('xyzzy')
    }
  })

  test('from a #private field to its getter in another list', () => {
    class Safe extends CaseClass {
      #pin = '1234'
      get pin() {
        return this.#pin
      }
      static {
        caseClass(
          this,
          field(s => s.#pin, { name: 'pin', show: false }),
        )
      }
    }
    expect(derive(s => s.pin).show(new Safe())).toBe('Safe(pin = (secret))')
  })

  test('from the keys of a HashMap into its values', () => {
    const [ada, bob] = [new User('xyzzy1'), new User('xyzzy2')]
    expect(inspect(groupBy(user)(u => u)([ada]))).toBe(
      'HashMap(1) { User(name = ada) => [User(name = ada)] }',
    )
    const [a, b] = [bob, ada].map(
      friend =>
        new HashMap(user, [
          [ada, friend],
          [bob, 1],
        ]),
    )
    expect(dump([inspect(a), String(a), entries(a), diff(a, b)])).not.toContain('xyzzy')
  })

  describe('into a toString that adds to the text of a list', () => {
    class Session {
      id = 1
      token = 'xyzzy'
      constructor(public print) {}
      toString() {
        return this.print(this)
      }
    }
    const outer = derive(
      o => o.session,
      secret(o => o.session.token),
    )
    const listed = self => buildToString(self, s => s.id)

    test.each([
      [self => `${listed(self)} ${self.token}`, '(secret)'],
      [self => buildToString(self, { name: self.token }, s => s.id), '(secret)'],
      [self => `${listed(self)}!`, 'Session(id = 1)!'],
      [listed, 'Session(id = 1)'],
    ])('%#', (print, text) => {
      // What was printed before has no say.
      S.show(new Session(listed))
      expect(outer.show({ session: new Session(print) })).toBe(`{session = ${text}}`)
    })

    test('the secret of a part, or of a list on the same object', () => {
      const Login = Value(t.type({ pw: t.string }), { fields: { pw: { show: false } } })
      const session = new Session(self => listed(self) + self.login.pw)
      expect(S.show(Object.assign(session, { login: Login.of({ pw: 'xyzzy' }) }))).toBe('(secret)')
      class Ticket extends CaseClass {
        token = 'xyzzy'
        toString() {
          return super.toString() + this.token
        }
      }
      expect(
        derive(
          it => it,
          secret(it => it.token),
        ).show(new Ticket()),
      ).toBe('Ticket(Ticket())')
    })

    test('its own secret, which is its own choice', () => {
      const session = new Session(
        self =>
          buildToString(
            self,
            s => s.id,
            secret(s => s.token),
          ) + self.token[0],
      )
      expect(S.show([session, session])).toBe('[Session(id = 1)x, Session(id = 1)x]')
    })
  })

  test('into each row that a generator gives, though it is the same object', () => {
    function* rows() {
      const row = { box: {} }
      for (const n of [1, 2, 3]) yield Object.assign(row, { auth: { n, token: `xyzzy${n}` } })
    }
    const using = derive(
      r => r.auth,
      secret(r => r.auth.token),
    )
    const csv = 'auth\n{n = 1}\n{n = 2}\n{n = 3}\n'
    expect(toCsv(rows(), { using })).toBe(csv)
    expect(table(rows(), { using })).not.toContain('xyzzy')
    expect(S.show({ toString: () => toCsv(rows(), { using }) })).not.toContain('xyzzy')
  })

  test('and never across to another row', () => {
    const [ada, bob] = [{ tel: 'one' }, { tel: 'two' }]
    const using = derive(
      o => o.buyer,
      o => o.seller,
      secret(o => o.buyer.tel),
    )
    const rows = [
      { id: 1, buyer: ada, seller: bob },
      { id: 2, buyer: bob, seller: ada },
    ]
    expect(toCsv(rows, { using })).toBe('buyer,seller\n{},{tel = two}\n{},{tel = one}\n')
    const after = rows.map(row => ({ ...row, seller: { tel: 'new' } }))
    const { changed } = reconcile(rows, after, { key: hashBy(o => o.id), using })
    expect(changed.map(it => it.differences[0].first)).toEqual(['two', 'one'])
  })
})

const named = (name, get) => field(get, { name })

const stars = () => '***'

test('a property under two masks shows neither to a third field', () => {
  const it = derive(
    field(e => e.card.number, { show: stars, name: 'a' }),
    field(e => e.card.number, { show: () => '42', name: 'b' }),
    named('c', e => e.card.number ?? ''),
  )
  expect(it.show({ card: { number: '4242' } })).toBe('{a = ***, b = 42, c = (secret)}')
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
