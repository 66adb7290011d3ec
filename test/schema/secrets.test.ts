// What the errors of a value class may say.
import { caseClass, field } from 'eqby'
import * as ioTs from 'eqby/io-ts'
import { Value } from 'eqby/schema'
import * as t from 'io-ts'
import { inspect } from 'node:util'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const WITHHELD = 'Invalid value (secret)'
const secret = name => ({ fields: { [name]: { show: false } } })
const messagesOf = result => result.left.map(issue => issue.message)

/** The message of a refinement of the whole object, whose prop `key` is secret. */
function refined(schema, key, message) {
  const all = z
    .object({ key: schema })
    .superRefine((it, context) => context.addIssue({ code: 'custom', message: message(it.key) }))
  return messagesOf(Value(all, secret('key')).decode({ key }))[0]
}

describe('a message that quotes a secret', () => {
  const born = new Date(Date.UTC(1985, 11, 10))

  test.each([String, d => d.toISOString(), d => d.toLocaleDateString('en-GB'), d => d.getTime()])(
    'date by %s is withheld',
    write => expect(refined(z.date(), born, d => `No one is born on ${write(d)}`)).toBe(WITHHELD),
  )

  test('date that came as a text is withheld', () => {
    expect(refined(z.coerce.date(), '1985-12-10', d => `Not ${d.toISOString()}`)).toBe(WITHHELD)
  })

  test('URL is withheld', () => {
    expect(refined(z.any(), new URL('https://a.example/t0ken'), url => `Not ${url}`)).toBe(WITHHELD)
  })

  test('with no letters or digits is withheld', () => {
    expect(refined(z.string(), '!?*', key => `Not ${key}`)).toBe(WITHHELD)
  })

  test('is told from one that does not', () => {
    expect(refined(z.date(), born, () => 'Must be 18 or over')).toBe('Must be 18 or over')
    expect(refined(z.string(), '!?*', () => 'Too weak')).toBe('Too weak')
  })
})

describe("another prop's message that has the year of a secret date", () => {
  const input = { born: new Date(Date.UTC(2020, 5, 1)), year: 1999 }
  const withYear = year => z.object({ born: z.date(), year })
  const issuesUnder = schema => Value(schema, secret('born')).decode(input).left

  test('is withheld, since a harmless issue can be identical to one that gives the year away', () => {
    const harmless = withYear(z.number().min(2020))
    const leaking = withYear(z.number()).superRefine(({ born, year }, context) => {
      const { error } = z.number().min(born.getFullYear()).safeParse(year)
      context.addIssue({ ...error.issues[0], path: ['year'] })
    })
    expect(leaking['~standard'].validate(input)).toEqual(harmless['~standard'].validate(input))
    for (const schema of [harmless, leaking])
      expect(issuesUnder(schema)).toEqual([{ path: ['year'], message: WITHHELD }])
  })

  test('is kept once it has a text without the year', () => {
    expect(issuesUnder(withYear(z.number().min(2020, 'Too early')))).toEqual([
      { path: ['year'], message: 'Too early' },
    ])
  })
})

describe('where the secret prop is absent', () => {
  test("another prop has the schema's message", () => {
    const schema = z.object({ age: z.number(), note: z.string(), pin: z.string().optional() })
    const input = { age: 'x', note: '-' }
    expect(messagesOf(Value(schema, secret('pin')).decode(input))).toEqual([
      schema.safeParse(input).error.issues[0].message,
    ])
  })

  test('it may have come under another key', () => {
    const schema = v.pipe(
      v.object({ code: v.number() }),
      v.transform(({ code }) => ({ pin: code })),
    )
    expect(messagesOf(Value(schema, secret('pin')).decode({ code: 'hunter2' }))).toEqual([WITHHELD])
  })
})

describe.each([
  ['Valibot', () => Value(v.object({ age: v.number(), pin: v.number() }))],
  ['io-ts', () => ioTs.Value(t.type({ age: t.number, pin: t.number }))],
])('a subclass of a value class of %s', (_, base) => {
  const declaring = get => {
    class User extends base() {}
    caseClass(User, field(get, { show: false }))
    return User
  }
  const errorsOf = (User, input) => inspect(User.decode(input), { depth: null })

  test.each([u => u.pin, u => u.pin + 1])('keeps its secret %s out of errors', get => {
    expect(errorsOf(declaring(get), { age: 1, pin: 'hunter2' })).not.toContain('hunter2')
  })

  test('still quotes another prop', () => {
    expect(
      errorsOf(
        declaring(u => u.pin),
        { age: 'old', pin: 1815 },
      ),
    ).toContain('old')
  })
})
