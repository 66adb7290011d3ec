// Each holder of a secret, through each wrapper, into each output. The marker must appear nowhere.
import * as Option4 from 'effect/Option'
import * as Chunk from 'effect3/Chunk'
import * as Either from 'effect3/Either'
import * as EffectMap from 'effect3/HashMap'
import * as Option from 'effect3/Option'
import * as eqby from 'eqby'
import { fromCodec, Value } from 'eqby/io-ts'
import * as J from 'eqby/java'
import * as report from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import Immutable from 'immutable'
import * as t from 'io-ts'
import {
  JsonFromString,
  nonEmptyArray,
  optionFromNullable,
  withFallback,
  withMessage,
} from 'io-ts-types'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { someOf } from '../../../../support/runs.js'
import { family } from '../../../../support/graphs.js'
import { thrownBy } from '../../../../support/values.js'
import { hasSources } from '../../../../support/tiers.js'

const { allFields, CaseClass, caseClass, derive, field, HashMap, HashSet, structural } = eqby

const MARKER = 'xyzzy'
const dump = value => inspect(value, { depth: null, customInspect: false, showHidden: true })

/** With `show: true` the same holders hide nothing, which is the control. */
function holders(show) {
  const secret = get => field(get, { show })
  const name = u => u.name
  const flat = pw => ({ name: 'ada', pw })
  const nested = token => ({ name: 'ada', auth: { token, kind: 'bearer' } })
  const key = 'p' + 'w'
  const read = u => u[key]

  class Declared extends CaseClass {
    name = 'ada'
    constructor(public pw) {
      super()
    }
    static {
      caseClass(this, name, secret(read))
    }
  }
  class OneLine {
    name = 'ada'
    constructor(public pw) {}
    toString() {
      return eqby.buildToString(this, name, secret(read))
    }
  }
  class Getter {
    name = 'ada'
    constructor(public raw) {}
    get pw() {
      return this.raw.toUpperCase()
    }
  }
  class Private {
    name = 'ada'
    #auth
    constructor(public raw) {
      this.#auth = { token: raw }
    }
    static auth = u => u.#auth
    static token = u => u.#auth.token
    static derived = u => u.#decode()
    #decode() {
      return this.raw.toUpperCase()
    }
  }
  class Auth {
    constructor(public token) {}
    toString() {
      return `Auth ${this.token}`
    }
  }
  const Props = t.type({ name: t.string, pw: t.string })
  class Login extends Value(Props, { fields: { pw: { show } } }) {}
  const path = (...more) =>
    derive(
      name,
      ...more,
      secret(u => u.auth.token),
    )
  const user = derive(
    name,
    secret(u => u.pw),
  )
  const failing = pw => (show ? pw : JSON.parse(pw))

  return {
    'a field list': [flat, user],
    'an Eq': [
      flat,
      eqby.eqBy(
        name,
        secret(u => u.pw),
      ),
    ],
    'a Java hash': [
      flat,
      J.hashBy(
        name,
        secret(u => u.pw),
      ),
    ],
    'a mask that throws': [
      flat,
      derive(
        name,
        field(u => u.pw, { show: failing }),
      ),
    ],
    'a case class': [pw => new Declared(pw), structural()],
    'a Value': [pw => Login.of(flat(pw)), structural()],
    'a one-line toString': [pw => new OneLine(pw), structural()],
    'a class under allFields': [pw => new Declared(pw), derive(allFields())],
    'a one-line toString under allFields': [pw => new OneLine(pw), derive(allFields())],
    'a class under a codec': [pw => new Declared(pw), fromCodec(Props)],
    'a class under recordOf': [pw => new Declared(pw), eqby.recordOf(structural())],
    'an override in an Option': [
      pw => Option.some(new Getter(pw)),
      structural({
        overrides: [
          [
            Getter,
            derive(
              name,
              secret(u => u.raw),
            ),
          ],
        ],
      }),
    ],
    'a getter with two sources': [
      old => ({
        name: 'ada',
        now: 'new',
        old,
        get pw() {
          return this.now ?? this.old
        },
      }),
      derive(
        allFields(),
        secret(u => u.pw),
      ),
    ],
    'a class under accessors': [pw => new Declared(pw), derive(name, u => u.pw)],
    'a class under masks for all': [pw => new Declared(pw), derive(allFields({ show: String }))],
    'an override': [
      pw => new Getter(pw),
      structural({
        overrides: [
          [
            Getter,
            derive(
              name,
              secret(u => u.raw),
            ),
          ],
        ],
      }),
    ],
    'a path': [nested, path(u => u.auth)],
    'a path in a copy': [
      nested,
      path(
        u => ({ ...u.auth }),
        u => JSON.stringify(u.auth),
        u => `Bearer ${u.auth.token}`,
      ),
    ],
    'a path under recordOf': [
      nested,
      path(field(u => u.auth, { using: eqby.recordOf(structural()) })),
    ],
    'a path under a list': [nested, path(field(u => u.auth, { using: derive(a => a.token) }))],
    'a path under a mask': [nested, path(field(u => u.auth, { show: JSON.stringify }))],
    'a path under a foreign Show': [
      nested,
      path(field(u => u.auth, { using: { ...structural(), show: inspect } })),
    ],
    'a path under a toString': [pw => ({ name: 'ada', auth: new Auth(pw) }), path(u => u.auth)],
    'a path beside a getter': [
      token => ({
        name: 'ada',
        auth: {
          token,
          get header() {
            return `Bearer ${this.token}`
          },
        },
      }),
      path(u => u.auth),
    ],
    'a path into an array': [
      pw => ({ name: 'ada', keys: [pw] }),
      derive(
        name,
        u => u.keys,
        secret(u => u.keys[0]),
      ),
    ],
    'a path into a Map': [
      pw => ({ name: 'ada', env: new Map([['pw', pw]]) }),
      derive(
        name,
        u => u.env,
        secret(u => u.env.get('pw')),
      ),
    ],
    'an inner list beside allFields': [
      pw => ({ name: 'ada', org: { owner: flat(pw) } }),
      derive(
        allFields(),
        field(u => u.org.owner, { using: user }),
      ),
    ],
    'a getter beside allFields': [
      pw => new Getter(pw),
      derive(
        allFields(),
        secret(u => u.pw),
      ),
    ],
    'a computed key beside allFields': [flat, derive(allFields(), secret(read))],
    'a private path': [pw => new Private(pw), derive(name, Private.auth, secret(Private.token))],
    'a private method beside allFields': [
      pw => new Private(pw),
      derive(allFields(), name, secret(Private.derived)),
    ],
  }
}

const plainly = wrap => (value, using) => using === structural() && [wrap(value), using]

const WRAPPERS = {
  nothing: (value, using) => [value, using],
  nullable: (value, using) => [value, eqby.nullable(using)],
  lazy: (value, using) => [value, eqby.lazy(() => using)],
  withClassCheck: (value, using) => [value, eqby.withClassCheck(using)],
  arrayOf: (value, using) => [[value], eqby.arrayOf(using)],
  tupleOf: (value, using) => [[1, value], eqby.tupleOf(structural(), using)],
  recordOf: (value, using) => [{ value }, eqby.recordOf(using)],
  setOf: (value, using) => [new Set([value]), eqby.setOf(using)],
  mapOf: (value, using) => [new Map([[value, value]]), eqby.mapOf(using, using)],
  optionOf: (value, using) => [O.some(value), eqby.optionOf(using)],
  "fp-ts's Show": (value, using) =>
    using.show && [[value], { ...RA.getEq(using), ...RA.getShow(using) }],
  HashSet: (value, using) => using.hash && [new HashSet(using, [value]), structural()],
  HashMap: (value, using) => using.hash && [new HashMap(using, [[value, 1]]), structural()],
  'an error': plainly(cause =>
    Object.assign(new Error('failed', { cause }), { toString: undefined, cause, also: cause }),
  ),
  "Effect 3's Option": plainly(Option.some),
  "Effect 3's Either": plainly(Either.right),
  "Effect 3's Chunk": plainly(value => Chunk.fromIterable([...new Array(200).keys(), value])),
  "Effect 3's HashMap": plainly(value => EffectMap.make(['key', value])),
  "Effect 4's Option": plainly(Option4.some),
  'an Immutable.js Map': plainly(value => Immutable.Map({ value })),
}

function outputsOf(a, b, inner) {
  const using = derive(field(row => row.v, { using: inner, hash: false }))
  const [x, y] = [{ v: a }, { v: b }]
  const broken = Object.assign(
    eqby.lazy(() => using),
    { equals: ({ v }) => JSON.parse(dump(v)) },
  )
  const calls = [
    () => using.show(x),
    ...['entries', 'values', 'toMap'].map(name => () => report[name](x, { using })),
    () => report.valueByName(x, 'v', { using }),
    () => report.entries(a, { using: inner }),
    ...['table', 'toCsv'].flatMap(name => [
      () => report[name]([x, y], { using }),
      () => report[name]([a, b], { using: inner }),
      () => (a instanceof HashSet || a instanceof HashMap) && report[name](a),
    ]),
    ...['diff', 'diffReport', 'assertEquals'].flatMap(name => [
      () => report[name](x, y, { using }),
      () => report[name](x, null, { using }),
    ]),
    () => (a instanceof HashSet || a instanceof HashMap) && String(a),
    () => verifyLaws(broken, [x, y]),
  ]
  return calls.map(call => {
    try {
      return dump(call())
    } catch (error) {
      return dump([error.message, error.cause, error.expected, error.actual])
    }
  })
}

describe.each(Object.keys(holders(false)))('the secret of %s', holder => {
  const outputs = (show, wrap) => {
    const [make, using] = holders(show)[holder]
    const [a, b] = [1, 2].map(n => wrap(make(MARKER + n), using))
    return a ? outputsOf(a[0], b[0], a[1]) : []
  }

  test('is in no output, whatever wraps it', () => {
    const turn = Object.keys(holders(false)).indexOf(holder)
    const isAllWithheld =
      !hasSources && /^a getter (with two sources|beside allFields)/.test(holder)
    for (const [name, wrap] of someOf(Object.entries(WRAPPERS), turn)) {
      const texts = outputs(false, wrap)
      expect(
        texts.filter(text => text.toLowerCase().includes(MARKER)),
        name,
      ).toEqual([])
      if (texts.length > 0)
        expect(texts[0], name).toContain(isAllWithheld ? 'name = (secret)' : 'ada')
    }
  })

  test('is found by this test if it is not declared', () =>
    expect(outputs(true, WRAPPERS.nothing)[0].toLowerCase()).toContain(MARKER))
})

describe('what is not secret stays', () => {
  const shown = name => {
    const [make, using] = holders(false)[name]
    return using.show(make('pw'))
  }

  test.each([
    ['a path', '{name = ada, auth = {kind = bearer}}'],
    ['a path into an array', '{name = ada, keys = (secret)}'],
    ['a mask that throws', '{name = ada, pw = (secret)}'],
    ['a class under allFields', 'Declared(name = ada)'],
    ['a getter beside allFields', `Getter(name = ${hasSources ? 'ada' : '(secret)'})`],
    ['a private method beside allFields', 'Private(raw = (secret), name = ada)'],
  ])('beside %s', (name, text) => expect(shown(name)).toBe(text))

  test.runIf(hasSources)('beside a private field, read directly or by its getter', () => {
    class User {
      id = 1
      tags = ['a']
      #pw = 'pw'
      get pw() {
        return this.#pw
      }
      static pw = u => u.#pw
    }
    for (const get of [User.pw, u => u.pw]) {
      const it = derive(allFields({ getters: true }), field(get, { show: false }))
      expect(it.show(new User())).toBe('User(id = 1, tags = [a])')
    }
  })

  test('in a field that is made from a secret on purpose, or that only has the same value', () => {
    const it = derive(
      u => u.id,
      u => u.pin.length,
      u => u.boss.id,
      field(u => u.pin, { show: false }),
      field(u => u.boss, { show: false }),
    )
    expect(it.show({ id: '7', pin: '7', boss: { id: 2 } })).toBe(
      '{id = "7", pin.length = 1, boss.id = 2}',
    )
  })

  test.runIf(hasSources)('beside a private number, or a secret length', () => {
    class Client {
      id = 1
      ip = '10.1.1.1'
      tags = [1]
      #tries = 1
      get tries() {
        return this.#tries
      }
    }
    const secrets = [c => c.tries, c => c.tags.length].map(get => field(get, { show: false }))
    expect(derive(allFields(), c => c.tags, ...secrets).show(new Client())).toBe(
      'Client(id = 1, ip = 10.1.1.1, tags = [1])',
    )
  })

  test("a class's mask, under another instance and in its own toString", () => {
    class Card extends CaseClass {
      number = '41111234'
      static {
        caseClass(
          this,
          field(c => c.number, { show: number => `…${number.slice(-4)}` }),
        )
      }
      toString() {
        return `****${this.number.slice(-4)}`
      }
    }
    expect(
      [derive(allFields()), derive(c => c.number), structural()].map(it => it.show(new Card())),
    ).toEqual(['Card(number = …1234)', 'Card(number = …1234)', '****1234'])
  })

  test.runIf(hasSources)('beside a format for the whole value', () => {
    const it = derive(
      allFields(),
      field(e => e, { name: 'sum', eq: false, show: e => e.a + e.b }),
    )
    expect(it.show({ a: 1, b: 2 })).toBe('{a = 1, b = 2, sum = 3}')
  })

  test("in a user's own toString around a secret", () => {
    const user = holders(false)['a case class'][0]('pw')
    const order = {
      user,
      toString() {
        return `For ${this.user.name}: ${this.user}`
      },
    }
    expect(structural().show(order)).toBe('For ada: Declared(name = ada)')
  })

  test('in a toString that keeps its text', () => {
    class Cached {
      n = 1
      toString() {
        return (this.text ??= eqby.buildToString(this, c => c.n))
      }
    }
    expect(structural().show([new Cached()])).toBe('[Cached(n = 1)]')
  })
})

test('an entity that prints itself is not searched through its whole graph', () => {
  let reads = 0
  const parent = Object.assign(family(2000), {
    toString() {
      return this.name
    },
  })
  for (const child of parent.children) child.toString = () => `${++reads}`
  expect(structural().show(parent)).toBe('parent')
  expect(reads).toBeLessThan(500)
})

describe('the errors of a Value', () => {
  class Login extends Value(t.type({ user: t.string, pw: t.string }), {
    fields: { pw: { show: false } },
  }) {}
  const good = { user: 'ada', pw: MARKER }
  const text = JSON.stringify(good)
  const told = result =>
    dump(
      result.left.map(({ value, message, context }) => [
        value,
        message,
        context.map(it => it.actual),
      ]),
    )

  test.each([
    ['the class', Login.codec],
    ['an option', optionFromNullable(Login.codec)],
    ['an option with a name', optionFromNullable(Login.codec, 'Maybe')],
    ['a list with a name', nonEmptyArray(Login.codec, 'Logins')],
    ['a message', withMessage(Login.codec, input => `Bad: ${JSON.stringify(input)}`)],
    ['a fallback', withFallback(t.union([Login.codec, t.null]), null)],
    ['JSON', t.string.pipe(JsonFromString).pipe(Login.codec)],
  ])('keep the secret of a class inside %s', (_, login) => {
    const Session = Value(t.type({ id: t.number, login }))
    for (const input of [good, { ...good, user: 1 }, text, text.slice(1)]) {
      expect(told(Session.decode({ id: 'bad', login: input }))).not.toContain(MARKER)
    }
    expect(told(Session.decode(JSON.stringify({ id: 1, login: good })))).not.toContain(MARKER)
    expect(told(t.type({ id: t.number }).decode({ login: good }))).toContain(MARKER)
  })

  test('are as io-ts gives them if the input has no secret name in it', () => {
    const input = { login: { user: 5 } }
    const [error] = Value(t.type({ login: nonEmptyArray(t.string) })).decode(input).left
    expect([error.value, error.context[0].actual]).toEqual([input.login, input])
  })

  test('keep the messages and values of other props', () => {
    const age = withMessage(t.number, () => 'Give a number.')
    const User = Value(t.type({ age, name: t.string, pw: t.string }), {
      fields: { pw: { show: false } },
    })
    const messages = PathReporter.report(User.decode({ age: {}, name: 5, pw: MARKER }))
    expect(messages).toEqual(['Give a number.', expect.stringContaining('Invalid value 5')])
    expect(dump(thrownBy(() => User.of({ age: 1, name: '', pw: [MARKER] })))).not.toContain(MARKER)
  })
})
