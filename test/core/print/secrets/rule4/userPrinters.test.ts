// Code of the user's that prints a value with a secret somewhere inside.
import { arrayOf, buildToString, caseClass, CaseClass, derive, field, structural } from 'eqby'
import { table } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { Login } from '../../login.js'

const { show } = structural()

const secret = get => field(get, { show: false })

const formatted = format => derive(field(e => e.v, { format }))
const padding = length => Array.from({ length }, () => [0])

describe.each([0, 300])('behind %i other items, a format', count => {
  const printed = (format, held) =>
    formatted(v => format(v.at(-1))).show({ v: [...padding(count), held] })

  test.each([
    ['a Set', new Set([new Login()]), set => [...set][0]],
    ['the keys of a Map', new Map([[new Login(), 1]]), map => [...map.keys()][0]],
    ['the values of a Map', new Map([[1, new Login()]]), map => map.get(1)],
  ])('can read all but the secret in %s', (_, held, loginIn) => {
    expect(printed(it => loginIn(it).name, held)).toBe('{v = Ada}')
    expect(printed(it => loginIn(it).pin, held)).toBe('{v = (secret)}')
  })

  test('that reads #private state is used if there is no secret', () => {
    class Counter {
      #count = 3
      count() {
        return this.#count
      }
    }
    expect(printed(it => it.count(), new Counter())).toBe('{v = 3}')
  })

  test('can print the object that has the secret', () => {
    expect(printed(show, new Login())).toBe('{v = Login(name = Ada)}')
  })
})

test('a mask gets a value with a secret in it, where a format does not', () => {
  const printed = option =>
    derive(field(e => e.v, { [option]: v => v.pin.length })).show({ v: new Login() })
  expect([printed('show'), printed('format')]).toEqual(['{v = 5}', '{v = (secret)}'])
})

test('a format can call the methods of an object whose secret has no known place', () => {
  class Safe extends CaseClass {
    #code = 'abcd'
    label = 'ab'
    static {
      caseClass(
        this,
        secret(s => s.#code.slice(0, 2)),
      )
    }
    kind() {
      return 'a safe'
    }
  }
  const printed = format => formatted(format).show({ v: new Safe() })
  expect([printed(s => s.kind()), printed(s => s.label)]).toEqual([
    '{v = a safe}',
    '{v = (secret)}',
  ])
})

describe('an error from a toString', () => {
  class Broken {
    constructor(public part) {}
    toString() {
      throw new Error(`Cannot print ${JSON.stringify(this.part)}.`)
    }
  }

  test('passes if the object holds no secret', () => {
    expect(() => show(new Broken(1))).toThrow('Cannot print 1.')
  })

  test('is withheld if it may quote one', () => {
    expect(show([new Broken(new Login())])).toBe('[(secret)]')
  })

  test("passes from an accessor of the object's own list", () => {
    class Draft {
      login = new Login()
      toString() {
        return buildToString(
          this,
          d => d.login,
          d => d.missing.title,
        )
      }
    }
    expect(() => show(new Draft())).toThrow("reading 'title'")
  })
})

test('a case class whose toString reads the secret of a part prints its fields instead', () => {
  class Session extends CaseClass {
    login = new Login()
    toString() {
      return `Session ${this.login.pin}`
    }
  }
  caseClass(Session, s => s.login)
  const text = 'Session(login = Login(name = Ada))'
  const session = new Session()
  expect(show([session, session])).toBe(`[${text}, ${text}]`)
})

test('a secret in an array hides that array, also under arrayOf', () => {
  const it = derive(
    field(e => e.keys, { using: arrayOf(structural()) }),
    secret(e => e.keys[0]),
  )
  expect(it.show({ keys: ['k1', 'k2'] })).toBe('{keys = (secret)}')
})

describe('rows that share a part', () => {
  const owner = derive(
    o => o.name,
    secret(o => o.pin),
  )
  const team = derive(field(t => t.owners, { using: arrayOf(owner) }))
  const using = derive(
    r => r.lead,
    field(r => r.team, { using: team }),
  )

  test('each keep its secrets', () => {
    const lead = { name: 'Ada', pin: 'p1815' }
    const shared = { owners: [lead] }
    const text = table(
      [1, 2, 3].map(() => ({ lead, team: shared })),
      { using },
    )
    expect([text.match(/\{name = Ada\}/g).length, text.includes('p1815')]).toEqual([6, false])
  })

  test('print it whole if it has none', () => {
    const shared = { owners: [] }
    const text = table(
      [1, 2, 3].map(lead => ({ lead: { pin: lead }, team: shared })),
      { using },
    )
    expect(text.match(/pin = \d/g)).toEqual(['pin = 1', 'pin = 2', 'pin = 3'])
  })
})

const HIDDEN = { show: false }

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
