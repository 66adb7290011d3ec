import { ignoreCase } from 'eqby'
import { Data, Value } from 'eqby/io-ts'
import { diff } from 'eqby/report'
import { verifyClass } from 'eqby/testing'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { nest, thrownBy } from '../support/values.js'

describe.each(Object.entries({ Value, Data }))('%s', (_, Base) => {
  class Home extends Base(t.type({ city: t.string, zips: t.array(t.Int) })) {}
  class Employee extends Base(
    t.intersection([
      t.type({ name: t.string, since: DateFromISOString, home: Home.codec }),
      t.partial({ nick: t.string }),
    ]),
    { fields: { nick: { using: ignoreCase } } },
  ) {
    get initial() {
      return this.name[0]
    }
  }
  const json = {
    name: 'Ada',
    since: '1970-01-01T00:00:00.000Z',
    home: { city: 'London', zips: [1] },
  }
  const props = () => ({
    name: 'Ada',
    since: new Date(0),
    home: Home.of({ city: 'London', zips: [1] }),
  })
  const ada = new Employee(props())

  test('is a case class', () => {
    verifyClass([
      ada,
      Employee.of(props()),
      ada.withNick('a'),
      ada.withNick('A'),
      ada.withName('Alan'),
    ])
    expect([ada.equals(Employee.of(props())), ada.withNick('a').equals(ada.withNick('A'))]).toEqual(
      [true, true],
    )
    expect(String(ada)).toBe(
      'Employee(name = Ada, since = 1970-01-01T00:00:00.000Z, home = Home(city = London, zips = [1]), nick = undefined)',
    )
    expect(
      diff(
        ada,
        ada.withBy('home', home => home.withCity('Paris')),
      ),
    ).toEqual([{ path: 'home.city', first: 'London', second: 'Paris' }])
  })

  test('JSON makes a round trip, to objects of the subclasses', () => {
    const [{ right: decoded }] = [json].map(Employee.decode)
    expect([
      decoded instanceof Employee,
      decoded.home instanceof Home,
      decoded.initial,
      decoded.equals(ada),
    ]).toEqual([true, true, 'A', true])
    expect(JSON.parse(JSON.stringify(decoded))).toEqual(json)
    expect(t.array(Employee.codec).encode([decoded])).toEqual([json])
    expect([
      Employee.codec.is(ada),
      Employee.codec.is(props()),
      Employee.codec === Employee.codec,
    ]).toEqual([true, false, true])
  })

  test('undeclared input keys change nothing', () => {
    const extra = JSON.parse('{"__proto__":{"nick":"x"},"constructor":1,"equals":2,"toJSON":3}')
    for (const made of [
      Employee.decode({ ...json, ...extra }).right,
      new Employee({ ...props(), ...extra }),
      ada.with(extra),
    ]) {
      expect([made.constructor, made.equals(ada), made.nick, made.toJSON()]).toEqual([
        Employee,
        true,
        undefined,
        json,
      ])
    }
  })

  test('withers copy into the same subclass, or give the same object', () => {
    class Manager extends Employee {}
    const boss = Manager.of(props())
    const copies = [boss.with({ name: 'X' }), boss.withName('X'), boss.withBy('name', () => 'X')]
    expect(copies.map(copy => [copy.constructor, copy.name, copy.home])).toEqual(
      new Array(3).fill([Manager, 'X', boss.home]),
    )
    for (const same of [boss.with({}), boss.withName('Ada'), boss.withNick(undefined)])
      expect(same).toBe(boss)
    expect([boss.name, Manager.decode(json).right.constructor]).toEqual(['Ada', Manager])
  })

  test('a bad prop is an error with its path', () => {
    expect(() => Home.of({ city: 'x', zips: [1, 1.5] })).toThrow(
      new TypeError('Home: "zips[1]" must be Int, but is a number.'),
    )
    expect(() => Home.of({ zips: [] })).toThrow('Home: "city" must be string, but is undefined.')
    expect(() => ada.withHome(json.home)).toThrow(
      'Employee: "home" must be Home, but is an object.',
    )
    expect(() => Home.of(null)).toThrow('Home: the props must be an object')
    expect(() => ada.withBy('age', n => n)).toThrow('Employee.withBy: there is no prop "age"')
    expect(ada.equals(Employee.of(props()))).toBe(true)
    expect(
      PathReporter.report(Employee.decode({ ...json, home: { city: 1, zips: [] } }))[0],
    ).toMatch(/^Invalid value 1 .*home: Home\/city: string$/)
  })

  test('a refinement of the whole is checked', () => {
    class Range extends Base(
      t.brand(t.type({ from: t.number, to: t.number }), r => r.from <= r.to, 'Ordered'),
    ) {}
    expect(() => Range.of({ from: 1, to: 2 }).withFrom(3)).toThrow(
      'Range: the props must be Ordered',
    )
  })

  test('a secret is in no error', () => {
    class Login extends Base(t.type({ user: t.string, keys: t.record(t.string, t.number) }), {
      fields: { keys: { show: false } },
    }) {}
    const bad = { user: 1, keys: { SECRET: 'SECRET' } }
    const errors = [
      t.array(Login.codec).decode([bad]),
      thrownBy(() => Login.of({ ...bad, user: '' })),
    ]
    expect(errors[0].left.map(error => error.value)).toEqual([1, '(secret)'])
    expect(inspect(errors, { depth: null })).not.toContain('SECRET')
    expect(inspect(Login.of({ user: 'a', keys: {} }))).toBe('Login(user = a)')
  })

  test.each([
    ...['equals', 'with', 'toJSON', 'constructor', 'valueOf'].map(name => [
      t.type({ [name]: t.string }),
      {},
      `the prop "${name}" would shadow a method`,
    ]),
    [t.type({ a: t.string, withA: t.string }), {}, 'the prop "withA" would shadow a method'],
    [t.type({ by: t.string }), {}, 'the prop "by" would shadow the method withBy'],
    [t.string, {}, 'the codec string has no fixed props'],
    [t.type({ a: t.string }), { fields: { b: {} } }, 'fields: unknown option "b"'],
    [
      t.type({ a: t.string }),
      { fields: { a: { hide: true } } },
      'field "a": unknown option "hide"',
    ],
  ])('rejects a wrong definition: %#', (codec, options, message) =>
    expect(() => Base(codec, options)).toThrow(message),
  )

  test('a method of the subclass is not shadowed in silence', () => {
    class Odd extends Base(t.type({ size: t.number })) {
      size() {}
    }
    expect(() => Odd.of({ size: 1 })).toThrow('Odd: the prop "size" would shadow a method')
  })
})

test('a Value is frozen, and its input is not', () => {
  const input = { n: 1 }
  expect([
    Object.isFrozen(Value(t.type({ n: t.number })).of(input)),
    Object.isFrozen(input),
  ]).toEqual([true, false])
})

test('Data checks each assignment', () => {
  class Counter extends Data(t.type({ n: t.Int })) {}
  const counter = Counter.of({ n: 0 })
  new Proxy(counter, {}).n++
  expect(() => (counter.n = 0.5)).toThrow(
    new TypeError('Counter: "n" must be Int, but is a number.'),
  )
  expect([{ ...counter }, counter.equals(Counter.of({ n: 1 }))]).toEqual([{ n: 1 }, true])
  expect(() => Data(t.type({ n: t.Int }), { cacheHash: true })).toThrow(
    'option "cacheHash" is for objects that never change',
  )
})

test('the secret of a class inside another is in no error of the outer one', () => {
  class Login extends Value(t.type({ user: t.string, pin: t.string }), {
    fields: { pin: { show: false } },
  }) {}
  class Session extends Value(t.type({ id: t.number, login: t.union([Login.codec, t.null]) })) {}
  const errors = Session.decode({ id: 'x', login: { user: 1, pin: 'SECRET' } }).left
  expect(errors.map(error => error.value)).toEqual(['x', 1, '(secret)'])
  expect(inspect(errors, { depth: null })).not.toContain('SECRET')
})

test('a recursive prop may be cyclic, and a path goes through a union', () => {
  const Link = t.recursion('Link', self => t.type({ n: t.number, next: t.union([t.null, self]) }))
  class Chain extends Value(Link) {}
  const loop = { n: 1 }
  loop.next = loop
  expect(Chain.of(loop).next).toBe(loop)
  expect(() => Chain.of({ n: 1, next: { n: '', next: null } })).toThrow('"next.n" must be number')
  expect(() => Chain.of(nest(20_000, next => ({ n: 1, next }), null))).toThrow('The limit is')
})

test('a generic recursive codec, which unfolds without end, can fail to decode', () => {
  const list = item =>
    t.recursion('List', () => t.type({ item, next: t.union([t.null, list(item)]) }))
  expect(Value(list(t.number)).decode({ item: '', next: null }).left).toHaveLength(1)
})

test('input that is nested too deeply gives a Left, and the next call works', () => {
  const Link = t.recursion('Link', self => t.type({ next: t.union([t.null, self]) }))
  class Chain extends Value(Link) {}
  class Node extends Value(
    t.type({ next: t.union([t.null, t.recursion('Node', () => t.readonly(Node.codec))]) }),
  ) {}
  for (const Class of [Chain, Node]) {
    const decode = depth => Class.decode(nest(depth, next => ({ next }), null))
    expect(PathReporter.report(decode(5000))).toEqual([
      expect.stringContaining('nested or linked too deeply. The limit is'),
    ])
    expect(decode(200)._tag).toBe('Right')
  }
})
