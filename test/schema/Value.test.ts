import { type } from 'arktype'
import * as Effect4 from 'effect/Schema'
import * as Effect3 from 'effect3/Schema'
import {
  allFields,
  caseClass,
  copy,
  derive,
  field,
  HashSet,
  ignoreCase,
  sort,
  structural,
} from 'eqby'
import { diff, entries, table, toCsv } from 'eqby/report'
import { Value } from 'eqby/schema'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import { inspect } from 'node:util'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { runs } from '../support/runs.js'
import { heat, spyOnFunction } from '../support/tiers.js'

const SECRET = { fields: { pin: { show: false } } }
const WITHHELD = 'Invalid value (secret)'

const byZod = z =>
  z
    .object({
      user: z.string(),
      pin: z.enum(['1815', '1912']),
      tags: z.array(z.string()).optional(),
    })
    .refine(it => it.user !== 'root')

/** A user, one of two pins, and perhaps tags. The user `root` is refused as a whole. */
const LIBRARIES = {
  'Zod 4': byZod(z),
  'Zod 3': byZod(z3),
  Valibot: v.pipe(
    v.object({
      user: v.string(),
      pin: v.picklist(['1815', '1912']),
      tags: v.optional(v.array(v.string())),
    }),
    v.check(it => it.user !== 'root'),
  ),
  ArkType: type({ user: 'string', pin: /^1(815|912)$/, 'tags?': 'string[] | undefined' }).narrow(
    it => it.user !== 'root',
  ),
  'Effect 3': Effect3.standardSchemaV1(
    Effect3.Struct({
      user: Effect3.String,
      pin: Effect3.Literal('1815', '1912'),
      tags: Effect3.optional(Effect3.Array(Effect3.String)),
    }).pipe(Effect3.filter(it => it.user !== 'root')),
  ),
  'Effect 4': Effect4.toStandardSchemaV1(
    Effect4.Struct({
      user: Effect4.String,
      pin: Effect4.Literals(['1815', '1912']),
      tags: Effect4.optional(Effect4.Array(Effect4.String)),
    }).check(Effect4.makeFilter(it => it.user !== 'root')),
  ),
}

describe.each(Object.entries(LIBRARIES))('with %s', (_, schema) => {
  class Login extends Value(schema, SECRET) {}
  const input = { user: 'ada', pin: '1815' }
  const ada = Login.of(input)

  test('makes a frozen case class, and leaves the input alone', () => {
    expect([Object.isFrozen(ada), Object.isFrozen(input)]).toEqual([true, false])
    expect([String(ada), inspect(ada)]).toEqual(['Login(user = ada)', 'Login(user = ada)'])
    expect(JSON.parse(JSON.stringify(ada))).toEqual(input)
    const same = new Login({ tags: undefined, pin: '1815', user: 'ada' })
    expect([ada.equals(same), ada.compareTo(same), diff(ada, same)]).toEqual([true, 0, []])
    expect(same.hashCode()).toBe(ada.hashCode())
    expect(ada.equals(ada.with({ pin: '1912' }))).toBe(false)
  })

  test('copies are validated, and of the same subclass', () => {
    class Admin extends Login {}
    const admin = Admin.of({ ...input, tags: ['a'] })
    const copies = [
      admin.with({ user: 'ADA' }),
      admin.withBy('user', it => it.toUpperCase()),
      copy(admin, { user: 'ADA' }),
    ]
    expect(copies.map(String)).toEqual(Array(3).fill('Admin(user = ADA, tags = [a])'))
    expect(admin.with({ user: 'ada' })).toBe(admin)
    expect(() => admin.with({ user: 1 })).toThrow(/^Admin: the input is not valid.\n {2}user: \w/)
  })

  test('decode gives plain paths, and the messages of the schema', () => {
    const bad = { ...input, user: 7, tags: ['a', 7] }
    const messages = Array.from(schema['~standard'].validate(bad).issues, it => it.message)
    const { left } = Login.decode(bad)
    expect(left.map(it => it.message)).toEqual(messages)
    expect(left).toContainEqual({ path: ['user'], message: expect.any(String) })
    expect(left.map(it => it.path)).toContainEqual(['tags', 1])
    expect(() => Login.of(bad)).toThrow('\n  tags[1]: ')
    expect(Login['~standard'].validate(bad)).toStrictEqual({ issues: left })
    expect(Login['~standard'].validate(input)).toStrictEqual({ value: ada })
    expect(Login.decode(ada).right).toBe(ada)
  })

  test.each([
    ['a bad secret', { user: 'ada', pin: '7391' }],
    ['a secret of another type', { user: 'ada', pin: 7391 }],
    ['a good secret beside a bad prop', { user: 7, pin: '1815' }],
    ['an input that is refused as a whole', { user: 'root', pin: '1815' }],
    ['unparsed JSON', '{"user":"ada","pin":"1815"}'],
    ['an input one level too deep', { user: { user: 'ada', pin: '1815' } }],
    ['an array of inputs', [input]],
  ])('no secret is in the issues or the error for %s', (_, bad) => {
    const result = Login.decode(bad)
    expect(result._tag).toBe('Left')
    expect(inspect(result, { depth: null, showHidden: true })).not.toMatch(/1815|7391/)
    expect(() => Login.of(bad)).toThrow(TypeError)
    expect(() => Login.of(bad)).not.toThrow(/1815|7391/)
  })
})

describe('secrets in issues', () => {
  const issuesOf = (schema, input, options = SECRET) => Value(schema, options).decode(input).left

  test('a message that quotes one is withheld wherever it is, and any other is kept', () => {
    const schema = z.object({ pin: z.string().trim().toLowerCase() }).superRefine((it, context) => {
      context.addIssue({ code: 'custom', path: ['other'], message: `${it.pin} is taken` })
      context.addIssue({ code: 'custom', message: 'The two must match' })
    })
    expect(issuesOf(schema, { pin: ' Engine ' })).toEqual([
      { path: ['other'], message: WITHHELD },
      { path: [], message: 'The two must match' },
    ])
  })

  test('whatever its characters, and whether or not the message escapes them', () => {
    const pin = fc.string({ unit: fc.constantFrom(...'aBnu1\\\n"- é'), minLength: 1 })
    fc.assert(
      fc.property(pin, fc.constantFrom(String, JSON.stringify), (pin, quote) => {
        const schema = z.object({ pin: z.string() }).refine(() => false, `Not ${quote(pin)}.`)
        expect(issuesOf(schema, { pin })).toEqual([{ path: [], message: WITHHELD }])
      }),
      { numRuns: runs(500) },
    )
  })

  test('a short one does not hide every message', () => {
    const schema = z.object({ pin: z.string(), age: z.number('Give a number') })
    expect(issuesOf(schema, { pin: 'e' })).toEqual([{ path: ['age'], message: 'Give a number' }])
  })

  test('one that has another name in the input', () => {
    const schema = v.pipe(
      v.object({ code: v.string() }),
      v.transform(it => ({ pin: it.code })),
    )
    expect(issuesOf(schema, { code: 1815 })).toEqual([{ path: ['code'], message: WITHHELD }])
  })

  test('the keys inside one, a mask, and one that a using declares', () => {
    const schema = v.object({ pin: v.record(v.string(), v.string()) })
    const using = derive(field(it => it.k1815, { show: false }))
    for (const pin of [{ show: false }, { show: () => '***' }, { using }]) {
      const issues = issuesOf(schema, { pin: { k1815: 1815 } }, { fields: { pin } })
      expect(issues).toEqual([{ path: ['pin'], message: WITHHELD }])
    }
  })

  test('that of a Value inside the input', () => {
    class Login extends Value(z.object({ pin: z.string() }), SECRET) {}
    const schema = z.any().refine(() => false, { error: it => JSON.stringify(it.input) })
    const issues = issuesOf(schema, { login: Login.of({ pin: '1815' }) }, {})
    expect(issues).toEqual([{ path: [], message: WITHHELD }])
  })

  test('a path ends where it has no key', () => {
    const schema = v.object({ ids: v.set(v.string()), byUser: v.map(v.any(), v.string()) })
    const issues = issuesOf(schema, { ids: new Set([1]), byUser: new Map([[{}, 1]]) }, {})
    expect(issues.map(it => it.path)).toEqual([['ids'], ['byUser']])
  })
})

describe('equality, hash and order', () => {
  const anyProps = () => Value(z.record(z.string(), z.unknown()), { fields: { b: { desc: true } } })
  const S = structural()
  const NAMES = ['$id', 'a', 'b', 'c']
  const value = fc.constantFrom(undefined, null, 1, 2, [1])
  const pairs = fc
    .shuffledSubarray(NAMES)
    .chain(keys => fc.tuple(...keys.map(key => fc.tuple(fc.constant(key), value))))
  const inputs = fc.array(pairs.map(Object.fromEntries), { minLength: 1 })
  const expected = derive(...NAMES.map(name => field(it => it[name], { desc: name === 'b' })))
  const many = Object.fromEntries(Array.from({ length: 150 }, (_, i) => [`k${i}`, i]))

  test('use the sorted names, whatever objects the class has made before', () => {
    const lasting = anyProps()
    fc.assert(
      fc.property(inputs, fc.boolean(), (all, flooded) => {
        for (const Class of [anyProps(), lasting]) {
          const first = Class.of(all[0])
          const hash = first.hashCode()
          if (flooded && Class !== lasting) Class.of(many)
          for (const input of all) {
            const it = Class.of(input)
            expect(it.compareTo(first)).toBe(expected.compare(input, all[0]))
            expect(first.equals(it)).toBe(expected.equals(input, all[0]))
            if (first.equals(it)) expect([it.hashCode(), first.hashCode()]).toEqual([hash, hash])
            expect(diff(first, it).length === 0).toBe(first.equals(it))
          }
        }
      }),
      { numRuns: runs(300) },
    )
  })

  test('a name that first comes when the class is hot counts, and is no code', () => {
    const Class = anyProps()
    const code = spyOnFunction()
    const use = (a, b) => [a.equals(b), a.compareTo(b), a.hashCode() === b.hashCode()]
    heat(() => use(Class.of({ the_key: 1 }), Class.of({ the_key: 1 })))
    const [a, b] = [{ the_key: 1 }, { the_key: 1, late: 1 }].map(Class.of)
    expect(use(a, b)).toEqual([false, 1, false])
    expect(b.toJSON()).toEqual({ the_key: 1, late: 1 })
    expect(() => Class.of({ the_key: 1, equals: 1 })).toThrow('would shadow')
    expect(code.join()).not.toContain('the_key')
  })

  test('a prop that holds a function counts', () => {
    const Class = anyProps()
    expect([isNaN, isFinite].map(f => Class.of({ f }).equals(Class.of({ f: isNaN })))).toEqual([
      true,
      false,
    ])
  })

  test('chains of any depth, and cycles', () => {
    const Link = anyProps()
    const chain = end => Array.from({ length: 20_000 }).reduce(next => Link.of({ next }), end)
    expect([1, 2].map(end => chain(1).equals(chain(end)))).toEqual([true, false])
    function ring() {
      const items = []
      items.push(Link.of({ items }))
      return items[0]
    }
    expect(new HashSet(S, [ring(), ring()]).size).toBe(1)
  })
})

describe('options', () => {
  const schema = z.object({
    id: z.number(),
    email: z.string().optional(),
    card: z.string().optional(),
    seen: z.number().default(0),
  })
  class User extends Value(schema, {
    name: 'Person',
    fields: {
      email: { using: ignoreCase },
      card: { show: it => it.slice(-2) },
      seen: { eq: false, name: 'visits' },
    },
  }) {}
  const users = [
    { id: 2, email: 'A@x', card: '4111' },
    { id: 2, email: 'a@x', card: '4111', seen: 5 },
    { id: 1 },
  ].map(User.of)

  test('hold in every operation and report, and never see an absent prop', () => {
    verifyLaws(structural(), users)
    expect(new HashSet(structural(), users).size).toBe(2)
    expect(sort(structural())(users.toReversed()).map(it => it.seen)).toEqual([5, 0, 0])
    expect(String(users[1])).toBe('Person(id = 2, email = a@x, card = 11, visits = 5)')
    expect(entries(users[0]).map(([name]) => name)).toEqual(['id', 'email', 'card', 'visits'])
    expect(toCsv(users.slice(1))).toBe('id,email,card,visits\n2,a@x,11,5\n1,,,0\n')
    expect(table(users)).not.toContain('4111')
  })

  test('a subclass may declare more', () => {
    class Tagged extends User {
      #tag
      constructor(input, tag) {
        super(input)
        this.#tag = tag
      }
      static {
        caseClass(this, allFields(), it => it.#tag)
      }
    }
    const others = [
      new Tagged({ id: 1 }, 'a'),
      new Tagged({ id: 1 }, 'b'),
      new Tagged({ id: 2 }, 'a'),
    ]
    expect(others.map(it => it.equals(new Tagged({ id: 1 }, 'a')))).toEqual([true, false, false])
  })
})

describe('a schema that changes its input', () => {
  const toCents = vi.fn(n => n * 100)
  class Price extends Value(
    z.object({ label: z.string().trim(), cents: z.number().transform(toCents) }),
  ) {}

  test('runs once for each object', () => {
    toCents.mockClear()
    const input = { label: ' tea ', cents: 2 }
    expect([Price.decode(input).right, Price.of(input)].map(String)).toEqual(
      Array(2).fill('Price(label = tea, cents = 200)'),
    )
    expect(toCents).toHaveBeenCalledTimes(2)
  })

  test('with refuses to change a prop that it was not asked to', () => {
    const tea = Price.of({ label: 'tea', cents: 2 })
    const message = 'Price.with: the schema changes "cents" when it validates the props again.'
    expect(() => tea.with({ label: 'milk' })).toThrow(message)
    expect(() => tea.with({ label: 'milk', cents: tea.cents })).toThrow(message)
  })

  test('its input need be no object, and its output may hold other values', () => {
    class City extends Value(z.object({ name: z.string() })) {}
    class Home extends Value(
      z.object({ n: z.number(), city: z.object({ name: z.string() }).transform(City.of) }),
    ) {}
    expect(String(Home.of({ n: 1, city: { name: 'Oslo' } }).with({ n: 2 }))).toBe(
      'Home(n = 2, city = City(name = Oslo))',
    )
    class Name extends Value(z.string().transform(text => ({ words: text.split(' ') }))) {}
    expect(Name.decode('Ada L').right.words).toEqual(['Ada', 'L'])
  })
})

describe('mistakes', () => {
  class Named extends Value(z.object({ greet: z.string() })) {
    greet() {}
  }
  const loose = type({ a: 'number' })

  test.each([
    [() => Value({ a: z.string() }), 'Value: the first argument must be a Standard Schema'],
    [() => Value(undefined), 'Value: the first argument must be a Standard Schema'],
    [() => Value(loose, { feilds: {} }), 'Value: unknown option "feilds".'],
    [() => Value(loose, { fields: { a: { shwo: 1 } } }), 'field "a": unknown option "shwo".'],
    [() => Value(z.string()).of('a'), 'must give an object of props, but gave a string.'],
    [() => Value(z.null()).decode(null), 'but gave null.'],
    [() => Value(z.array(z.any())).of([]), 'but gave an instance of Array.'],
    [() => Value(z.date()).of(new Date()), 'but gave an instance of Date.'],
    [() => Named.of({ greet: 'a' }), 'Named: the prop "greet" would shadow a method.'],
    [() => Value(loose).of({ a: 1, with: 1 }), 'the prop "with" would shadow'],
    [() => Value(loose).of(JSON.parse('{"a":1,"__proto__":{}}')), '"__proto__" would shadow'],
    [() => Value(loose).of({ a: 1 }).with(null), 'Value.with: the changes must be an object'],
  ])('%s', (call, message) => {
    expect(call).toThrow(TypeError)
    expect(call).toThrow(message)
  })

  test('a schema that gives a promise, which leaves no rejection behind', async () => {
    const unhandled = vi.fn()
    process.on('unhandledRejection', unhandled)
    for (const schema of [
      z.object({}).refine(async () => true),
      z3.object({}).refine(async () => true),
      v.objectAsync({}),
      z.object({}).refine(it => it.missing.length),
      z3.object({}).refine(it => it.missing.length),
    ]) {
      const message = 'Value: the schema is asynchronous, or a function in it threw.'
      expect(() => Value(schema).of({})).toThrow(message)
      expect(() => Value(schema).decode({})).toThrow(message)
    }
    await new Promise(resolve => setImmediate(resolve))
    process.off('unhandledRejection', unhandled)
    expect(unhandled).not.toHaveBeenCalled()
  })
})

test.each(['before', 'after'])(
  "a subclass met %s a prop with its getter's name keeps its answers",
  when => {
    class Item extends Value(type({ n: 'number' })) {}
    let serial = 0
    class Labelled extends Item {
      get label() {
        return --serial
      }
    }
    const labelled = () => [1, 1, 2].map(n => Labelled.of({ n }))
    const early = when === 'before' && labelled()
    const odd = Item.decode({ n: 1, label: 'x' }).right
    const [a, same, b] = early || labelled()
    expect([a.equals(same), a.compareTo(same), a.compareTo(b), serial]).toEqual([true, 0, -1, 0])
    expect([odd.equals(Item.of({ n: 1, label: 'x' })), odd.equals(a)]).toEqual([true, false])
    verifyLaws(structural(), [a, same, b, odd, Item.of({ n: 1 })])
    expect(serial).toBe(0)
  },
)

describe('as a Standard Schema', () => {
  test('props that the class cannot have are an issue, though decode throws', () => {
    class Item extends Value(type({ n: 'number' }).or('number[]')) {}
    const { validate } = Item['~standard']
    expect(validate({ n: 1, with: 'x' }).issues).toEqual([
      { path: ['with'], message: 'the prop "with" would shadow a method. Rename one of them.' },
    ])
    expect(validate([1]).issues).toEqual([
      {
        path: [],
        message: 'the schema must give an object of props, but gave an instance of Array.',
      },
    ])
    expect(() => Item.decode({ n: 1, with: 'x' })).toThrow(TypeError)
  })

  test('a mistake in the class itself still throws', () => {
    class Item extends Value(z.object({ with: z.string() }), { fields: { with: { eq: false } } }) {}
    expect(() => Item['~standard'].validate({ with: 'x' })).toThrow('would shadow a method')
  })

  test('it has the JSON Schema of a schema that has one', () => {
    const options = { target: 'draft-07' }
    for (const schema of [z.object({ n: z.number() }), type({ n: 'number' })]) {
      const made = Value(schema)['~standard'].jsonSchema.input(options)
      expect(made).toEqual(schema['~standard'].jsonSchema.input(options))
      expect(made.properties.n.type).toBe('number')
    }
    expect(Value(v.object({}))['~standard']).not.toHaveProperty('jsonSchema')
  })
})
