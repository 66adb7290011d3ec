import { Data, Value } from 'eqby/io-ts'
import * as t from 'io-ts'
import { nonEmptyArray, optionFromNullable } from 'io-ts-types'
import { describe, expect, test } from 'vitest'

describe.each([Value, Data])('a class from %o is a Standard Schema', Base => {
  const props = t.intersection([t.type({ pin: t.string }), t.partial({ 0: t.string })])
  class Login extends Base(t.exact(props), { fields: { pin: { show: false } } }) {}
  const ids = t.union([t.null, t.array(t.tuple([t.string, t.number]))])
  class Team extends Base(t.type({ lead: Login.codec, ids })) {}
  const { validate, version, vendor } = Team['~standard']

  test('whose output is its objects', () => {
    expect([version, vendor]).toEqual([1, 'eqby'])
    expect(validate({ lead: { pin: '1' }, ids: null })).toStrictEqual({
      value: Team.of({ lead: Login.of({ pin: '1' }), ids: null }),
    })
  })

  test('that a program can replace, for one class', () => {
    class Own extends Team {}
    const mine = { version: 1, vendor: 'mine' }
    expect(Object.assign(Own, { '~standard': mine })['~standard']).toBe(mine)
    expect(Team['~standard'].vendor).toBe('eqby')
  })

  test('whose issues have the keys of the input, and no value', () => {
    expect(validate({ lead: { pin: 1815, 0: 1 }, ids: [['a', 'b']] }).issues).toStrictEqual([
      { path: ['lead', 'pin'], message: 'Expected string' },
      { path: ['lead', '0'], message: 'Expected string' },
      { path: ['ids'], message: 'Expected null' },
      { path: ['ids', 0, 1], message: 'Expected number' },
    ])
  })
})

test.each([{}, { fields: { pin: { show: false } } }])(
  'a path goes through codecs that do not show what they wrap, with %o',
  options => {
    const home = t.intersection([t.type({ zip: t.string }), t.partial({ 1: t.string })])
    class User extends Value(
      t.type({
        pin: t.string,
        home: optionFromNullable(home),
        homes: nonEmptyArray(t.union([home, t.null])),
        ids: optionFromNullable(t.record(t.string, t.number)),
      }),
      options,
    ) {}
    const { validate } = Value(t.type({ user: optionFromNullable(User.codec) }))['~standard']
    const user = { pin: '', home: { zip: 1, 1: 1 }, homes: [null, { zip: 1 }], ids: { 7: '' } }
    expect(validate({ user }).issues.map(issue => issue.path)).toEqual([
      ['user', 'home', 'zip'],
      ['user', 'home', '1'],
      ['user', 'homes', 1, 'zip'],
      ['user', 'homes', 1],
      ['user', 'ids', '7'],
    ])
  },
)
