// The four rules of docs/reference/secrets.md, from both sides: what they protect, and what they leave alone.
import Big from 'big.js'
import {
  allFields,
  arrayOf,
  buildToString,
  CaseClass,
  caseClass,
  derive,
  field,
  groupBy,
  hashBy,
  HashMap,
  HashSet,
  props,
  structural,
} from 'eqby'
import { Value } from 'eqby/io-ts'
import {
  assertEquals,
  csvLines,
  diff,
  diffReport,
  entries,
  reconcile,
  reconcileReport,
  table,
  toCsv,
} from 'eqby/report'
import fc from 'fast-check'
import * as t from 'io-ts'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { runs } from '../../../support/runs.js'
import { thrownBy } from '../../../support/values.js'
import { hasSources } from '../../../support/tiers.js'

const S = structural()
const dump = value => inspect(value, { depth: null, customInspect: false })
const money = n => `$${n.toFixed(2)}`
const secret = get => field(get, { show: false })

test('what the rules protect is in no output, and everything else is in each', () => {
  const PLACES = {
    name: { path: r => r.name, computed: r => r.name.toLowerCase(), quote: r => `:${r.name}` },
    code: { path: r => r.code, computed: r => [r.code], quote: r => ({ copy: r.code }) },
    kind: {
      path: r => r.auth.kind,
      computed: r => r.auth.kind + r.auth.kind,
      quote: r => `:${r.auth.kind}`,
      outer: 'auth',
    },
    token: {
      path: r => r.auth.token,
      computed: r => r.auth.token.trim(),
      quote: r => [r.auth.token],
      outer: 'auth',
    },
    sku: {
      path: r => r.items[0].sku,
      computed: r => r.items.reduce((all, item) => all + item.sku, ''),
      quote: r => `:${r.items[0].sku}`,
      outer: 'items',
    },
  }
  const OUTER = { auth: r => r.auth, items: r => r.items }
  const plan = fc.record({
    printed: fc.constantFrom('no', 'path', 'format', 'quote'),
    protectedBy: fc.constantFrom('nothing', 'nothing', 'path', 'computed'),
    show: fc.constantFrom(false, () => '***'),
    // In lower case, a computed field may equal what it reads.
    prefix: fc.constantFrom('q', 'Q'),
  })
  const cases = fc.record({
    plans: fc.record(Object.fromEntries(Object.keys(PLACES).map(name => [name, plan]))),
    outer: fc.subarray(Object.keys(OUTER)),
    declaredBy: fc.constantFrom('instance', 'class'),
    reversed: fc.boolean(),
  })
  function check({ plans, outer, declaredBy, reversed }) {
    const fields = [r => r.id, ...outer.map(name => OUTER[name])]
    const expected = []
    for (const [name, place] of Object.entries(PLACES)) {
      const { printed, protectedBy, show } = plans[name]
      if (printed === 'format') fields.push(field(place.path, { format: it => `<${it}>` }))
      else if (printed !== 'no') fields.push(place[printed])
      if (protectedBy !== 'nothing') fields.push(field(place[protectedBy], { show }))
      const isNamed = printed === 'path' || printed === 'format'
      const isListed = printed !== 'no' || outer.includes(place.outer)
      if (protectedBy === 'nothing' ? isListed : protectedBy === 'computed' && isNamed) {
        expected.push(name)
      }
    }
    if (reversed) fields.reverse()
    class Row extends CaseClass {
      static {
        caseClass(this, ...fields)
      }
    }
    const isClass = declaredBy === 'class'
    const [a, b] = [1, 2].map(n => {
      const at = name => `${plans[name].prefix}${name}${n}`
      const [auth, items] = [{ kind: at('kind'), token: at('token') }, [{ sku: at('sku') }]]
      const data = { id: 1, name: at('name'), code: at('code'), auth, items }
      return Object.assign(isClass ? new Row() : {}, data)
    })
    const using = isClass ? S : derive(...fields)
    const key = hashBy(r => r.id)
    const outputs = {
      show: using.show(a),
      toString: String(isClass ? a : new HashSet(using, [a])),
      table: table([a, b], { using }),
      toCsv: toCsv([a, b], { using }),
      csvLines: [...csvLines([a, b], { using })],
      entries: entries(a, { using }),
      diff: diff(a, b, { using }),
      diffReport: diffReport(a, b, { using }),
      reconcile: reconcile([a], [b], { key, using }).changed[0]?.differences,
      reconcileReport: reconcileReport([a], [b], { key, using }),
      assertEquals: using.equals(a, b) || thrownBy(() => assertEquals(a, b, { using })).message,
    }
    const namesIn = output =>
      Object.keys(PLACES).filter(name => dump(output).toLowerCase().includes(`q${name}`))
    for (const [name, output] of Object.entries(outputs)) {
      expect(namesIn(output), name).toEqual(expected)
    }
    // These hand out an object as it is if it has no secret, and so may tell more than its fields.
    const wholes = {
      log: inspect(isClass ? a : new HashSet(using, [a]), { depth: null }),
      error: using.equals(a, b) ? using.show(a) : thrownBy(() => assertEquals(a, b, { using })),
    }
    const isOpen = Object.values(plans).every(it => it.protectedBy === 'nothing')
    for (const [name, output] of Object.entries(wholes)) {
      expect(namesIn(output), name).toEqual(isOpen ? expect.arrayContaining(expected) : expected)
    }
    for (const [name, { path }] of Object.entries(PLACES)) {
      const { message } = thrownBy(() => reconcile([a, a], [], { key: hashBy(path), using }))
      expect(namesIn(message)).toEqual(plans[name].protectedBy === 'nothing' ? [name] : [])
    }
  }
  fc.assert(fc.property(cases, check), { numRuns: runs(300) })
})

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

describe('format', () => {
  const using = derive(
    l => l.price,
    field(l => l.price * l.qty, { name: 'total', format: money }),
    field(l => l.size, { format: size => `${size.w}x${size.h}` }),
  )
  const [a, b] = [1, 2].map(n => ({ price: 2.5, qty: n, size: { w: n, h: 3 } }))

  test('is the text in whatever is printed', () => {
    expect(using.show(a)).toBe('{price = 2.5, total = $2.50, size = 1x3}')
    expect(toCsv([a], { using })).toBe('price,total,size\n2.5,$2.50,1x3\n')
    expect(table([a], { using })).toContain('|   2.5 | $2.50 | 1x3  |')
    const key = hashBy(l => l.price)
    for (const report of [diffReport(a, b, { using }), reconcileReport([a], [b], { key, using })]) {
      expect(report).toMatch(/total +\| +\$2\.50 \| +\$5\.00[^]*size +\| 1x3 +\| 2x3/)
    }
    expect(diffReport(a, { ...a, qty: 1.0001 }, { using })).toContain('differ behind the format')
  })

  test('leaves the value to entries and diff', () => {
    expect(Object.fromEntries(entries(a, { using }))).toEqual({
      price: 2.5,
      total: 2.5,
      size: a.size,
    })
    expect(diff(a, b, { using })).toEqual([
      { path: 'total', first: 2.5, second: 5 },
      { path: 'size.w', first: 1, second: 2 },
    ])
  })

  test('is an option of allFields and of a Value, where it never sees an absent prop', () => {
    expect(derive(allFields({ format: money })).show({ a: 1, b: 2 })).toBe('{a = $1.00, b = $2.00}')
    const Bill = Value(t.partial({ tip: t.number }), {
      name: 'Bill',
      fields: { tip: { format: money } },
    })
    expect([Bill.of({ tip: 1 }), Bill.of({})].map(String)).toEqual([
      'Bill(tip = $1.00)',
      'Bill(tip = undefined)',
    ])
  })

  test('gets no secret that lies in its value', () => {
    const shown = format =>
      derive(
        field(u => u.auth, { format }),
        secret(u => u.auth.token),
      ).show({
        auth: { kind: 'bearer', token: 'xyzzy' },
      })
    expect([auth => auth.kind, JSON.stringify].map(shown)).toEqual([
      '{auth = bearer}',
      '{auth = (secret)}',
    ])
  })

  test('lets its error through', () => {
    const bad = { ...a, size: null }
    expect(() => using.show(bad)).toThrow(TypeError)
    expect(() => toCsv([bad], { using })).toThrow(TypeError)
  })

  test.each([
    options => field(l => l.price, options),
    options => allFields(options),
    options => props({ price: options }),
    options => Value(t.type({ price: t.number }), { fields: { price: options } }),
  ])('is refused beside show, and if it is no function: %#', define => {
    for (const show of [false, true, money]) {
      expect(() => define({ show, format: money })).toThrow('has both "show" and "format"')
    }
    expect(() => define({ format: '$' })).toThrow('option "format" must be a function')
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
