// A combinator reads its part out of a value, and so must hold it against that value's secrets.
import {
  contramap,
  derive,
  eitherOf,
  field,
  hashBy,
  HashMap,
  HashSet,
  mapOf,
  optionOf,
  setOf,
  showBy,
  structural,
  sumOf,
} from 'eqby'
import { diff, entries, toCsv, toPlain } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { Login } from '../../login.js'

const S = structural()
const hide = get => field(get, { show: false })

describe.each([
  ['optionOf', optionOf(S), 'Some', 'value', 'some((secret))'],
  ['eitherOf, on the left', eitherOf(S, S), 'Left', 'left', 'left((secret))'],
  ['eitherOf, on the right', eitherOf(S, S), 'Right', 'right', 'right((secret))'],
  ['contramap', contramap(t => t.value)(S), 'Some', 'value', '(secret)'],
])('the part of %s', (_, using, _tag, key, text) => {
  const user = derive(
    field(u => u.t, { using }),
    hide(u => u.t[key]),
  )
  const [a, b] = ['hunter1', 'hunter2'].map(it => ({ t: { _tag, [key]: it } }))

  test('is withheld if it is a secret', () => {
    expect(user.show(a)).toBe(`{t = ${text}}`)
    expect(toCsv([a], { using: user })).toBe(`t\n${text}\n`)
    expect(entries(a, { using: user })).toEqual([['t', text]])
    expect(diff(a, b, { using: user })[0]).toEqual({ path: 't', first: text, second: text })
  })

  test('prints beside another secret of its holder', () => {
    const beside = derive(
      field(u => u.t, { using }),
      hide(u => u.t.pin),
    )
    expect(beside.show({ t: { ...a.t, pin: 1815 } })).toContain('hunter1')
  })
})

describe.each([
  ['sumOf', sumOf('_tag', { Admin: derive(t => t.value), Guest: S }), ['Admin', 'Guest']],
  ['optionOf', optionOf(S), ['Some', 'None']],
  ['eitherOf', eitherOf(S, S), ['Left', 'Right']],
])('the tag of %s', (_, using, tags) => {
  const [a, b] = tags.map(_tag => ({ t: { _tag, value: 1, left: 1, right: 1 } }))
  const withSecret = get =>
    derive(
      field(u => u.t, { using }),
      hide(get),
    )

  test('withholds the whole value if it is a secret', () => {
    const options = { using: withSecret(u => u.t._tag) }
    expect([a, b].map(options.using.show)).toEqual(['{t = (secret)}', '{t = (secret)}'])
    expect(toCsv([a, b], options)).toBe('t\n(secret)\n(secret)\n')
    expect(toPlain(a, options)).toEqual({ t: '(secret)' })
    expect(diff(a, b, options)[0]).toEqual({ path: 't', first: '(secret)', second: '(secret)' })
  })

  test('prints if a secret only tests it', () => {
    const user = withSecret(u => (u.t._tag === tags[0] ? u.t.pin : ''))
    expect(user.show(a)).toBe(`{t = ${using.show(a.t)}}`)
  })
})

test('a case that hides its own tag keeps its label', () => {
  const using = sumOf('_tag', { Cash: derive(hide(c => c._tag)) })
  expect(derive(field(o => o.pay, { using })).show({ pay: { _tag: 'Cash' } })).toBe(
    '{pay = Cash()}',
  )
})

test('such a case also prints beside an outer secret on another of its properties', () => {
  const using = sumOf('_tag', {
    Card: derive(
      c => c.holder,
      hide(c => c._tag),
    ),
  })
  const order = derive(
    field(o => o.pay, { using }),
    hide(o => o.pay.pin),
  )
  expect(order.show({ pay: { _tag: 'Card', holder: 'Ada', pin: 1815 } })).toBe(
    '{pay = Card(holder = Ada)}',
  )
})

test("contramap keeps the secrets of its value's class", () => {
  expect(contramap(l => l.pin)(S).show(new Login())).toBe('(secret)')
  expect(contramap(l => l.name)(S).show(new Login())).toBe('Ada')
})

describe("a hash collection keeps its instance's secrets under another instance", () => {
  const user = derive(
    u => u.name,
    hide(u => u.pin),
  )
  const [ada, alan] = ['Ada', 'Alan'].map(name => ({ name, pin: 'hunter2' }))

  test('that is structural', () => {
    const [set, map] = [new HashSet(user, [ada]), new HashMap(user, [[ada, 1]])]
    expect([setOf(S).show(set), mapOf(S, S).show(map)]).toEqual([S.show(set), S.show(map)])
    expect(diff(set, new HashSet(user, [alan]), { using: setOf(S) })).toEqual([
      { path: '', first: '{name = Ada}' },
      { path: '', second: '{name = Alan}' },
    ])
    expect(diff(map, new HashMap(user, [[ada, 2]]), { using: mapOf(S, S) })).toEqual([
      { path: '[{name = Ada}]', first: 1, second: 2 },
    ])
  })

  test('that lists the secret', () => {
    expect(setOf(showBy(u => u.pin)).show(new HashSet(user, [ada]))).toBe(
      'HashSet({pin = (secret)})',
    )
  })

  test('where the members are primitives', () => {
    const tokens = new HashSet(hashBy(field(it => it, { show: () => '***' })), ['hunter2'])
    expect(setOf(showBy(it => it)).show(tokens)).toBe('HashSet({***})')
  })

  test('where only one side of a diff has them', () => {
    const changes = diff(new HashSet(S, []), new HashSet(user, [ada]))
    expect(changes).toEqual([{ path: '', second: '{name = Ada}' }])
  })
})
