// What holds whether or not functions have a source. Hermes keeps none.
import { allFields, buildToString, derive, eqBy, field, showBy, structural } from 'eqby'
import { diff, names, toCsv, valueByName } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../support/tiers.js'

const hide = get => field(get, { show: false })

describe('names', () => {
  const value = { a: 'x', b: 2, home: { city: 'Bath' }, tags: [{ id: 1 }], getAge: () => 36 }
  const nameOf = get => names(value, { using: showBy(get) })[0]

  test.each([
    ['a', e => e.a],
    ['home.city', e => e.home.city],
    ['home.city', e => e?.home?.city],
    ['home.city', ({ home: { city } }) => city],
    ['tags[0].id', e => e.tags[0].id],
    ['age', e => e.getAge()],
    ['getAge', e => e.getAge],
  ])('a plain path is named %s', (name, get) => expect(nameOf(get)).toBe(name))

  test.each(
    Object.entries({
      'the value itself': e => e,
      'a constant': () => 1,
      'a fallback for null': e => e.a ?? 0,
      'a fallback for falsy values': e => e.a || null,
      'a fallback for truthy values': e => e.a && true,
      'a fallback halfway': ({ home }) => (home ? home.city : 'none'),
      'a sum': e => e.a + e.b,
      'a second read': e => (e.b, e.a),
      'a method': e => e.a.trim(),
      'a change to texts alone': ({ a }) => (typeof a === 'string' ? a.toLowerCase() : a),
      'a getter with an argument': e => e.getAge(1),
      'a test for a key': e => ('a' in e ? e.a : e.b),
      'a test for a class': e => (e instanceof Date ? e.a : e.b),
      'a walk to the end of a list': e => {
        let last
        for (let it = e; it; it = it.next) last = it
        return last
      },
    }),
  )('%s has no name', (_, get) => expect(nameOf(get)).toBe('1'))

  test('they reach a CSV header, a diff and valueByName', () => {
    const using = derive(
      e => e.a,
      e => e.b,
    )
    expect(toCsv([value], { using })).toBe('a,b\nx,2\n')
    expect(diff(value, { ...value, b: 3 }, { using })).toEqual([{ path: 'b', first: 2, second: 3 }])
    expect(valueByName(value, 'b', { using })).toBe(2)
  })
})

describe('allFields()', () => {
  const user = { id: 1, token: 't0ken', password: 'hunter2' }

  test('gives way to an explicit field', () => {
    const { equals } = eqBy(
      allFields(),
      field(u => u.visits, { eq: false }),
    )
    expect(equals({ id: 1, visits: 1 }, { id: 1, visits: 2 })).toBe(true)
  })

  test('leaves out a plain secret alone', () => {
    const { show } = derive(
      allFields(),
      hide(u => u.password),
    )
    expect(show(user)).toBe('{id = 1, token = t0ken}')
  })

  const guarded = hasSources ? '{id = 1}' : '{id = (secret), password = (secret)}'

  test('prints nothing that a computed secret may read', () => {
    const { show } = derive(
      allFields(),
      hide(u => u.token ?? u.password),
    )
    expect(show(user)).toBe(guarded)
  })

  test('prints nothing that the getter of a secret may read', () => {
    const withGetter = Object.defineProperty({ ...user }, 'key', {
      get() {
        return this.token ?? this.password
      },
    })
    const { show } = derive(
      allFields(),
      hide(u => u.key),
    )
    expect(show(withGetter)).toBe(guarded)
  })
})

describe('accessors are told apart', () => {
  test("so an inner list's computed secret does not lift an outer one", () => {
    const inner = derive(
      u => u.name,
      hide(u => u.id + 1),
    )
    const outer = derive(
      field(o => o.user, { using: inner }),
      hide(o => o.user.name.trim()),
    )
    expect(outer.show({ user: { id: 1, name: 'Ada' } })).toBe('{user = {name = (secret)}}')
  })

  test('so a second list of one object is no cycle', () => {
    class Tag {
      label = 'a'
      brief() {
        return buildToString(this, { name: 'Brief' }, t => t.label + '!')
      }
      toString() {
        return buildToString(this, t => t.brief())
      }
    }
    expect(String(new Tag())).toBe('Tag("Brief(a!)")')
  })

  test.each([
    ['a path', () => n => n.next, 'Link(next = [Circular])'],
    ['a computed field', () => n => [n.next], 'Link([[Circular]])'],
    ['an accessor that prints its own this', self => () => `${self.next}`, 'Link("[Circular]")'],
  ])('and a cycle through %s is one', (_, accessorFor, text) => {
    class Link {
      next = this
      toString() {
        return buildToString(this, accessorFor(this))
      }
    }
    expect(String(new Link())).toBe(text)
    expect(structural().show(new Link())).toBe(text)
  })
})
