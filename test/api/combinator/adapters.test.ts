import {
  contramap,
  derive,
  eqBy,
  field,
  ignoreCase,
  nullable,
  ordBy,
  reverse,
  textOrder,
} from 'eqby'
import { diff, entries } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as S from 'fp-ts/lib/string.js'
import { expect, test } from 'vitest'
import { word } from '../../support/values.js'

const user = derive(
  u => u.name,
  field(u => u.pin, { show: false }),
)
const users = fc.record({ name: fc.option(word), pin: word })

test.each([
  ['contramap', contramap(o => o.user)(user), fc.record({ user: users })],
  ['reverse', reverse(nullable(user)), fc.option(users)],
  [
    'textOrder',
    textOrder('en', { numeric: true, sensitivity: 'base' }),
    fc.constantFrom('a', 'A', 'á', 'a\u0301', 'a01', 'a1', 'a10', ''),
  ],
])('%s is lawful', (_, instance, values) => verifyLaws(instance, fc.sample(values, 30)))

test('they keep the abilities of the instance, and no more', () => {
  for (const adapt of [contramap(x => x), reverse]) {
    expect([S.Eq, S.Ord, S.Show, ignoreCase].map(it => Object.keys(adapt(it)).join())).toEqual([
      'equals',
      'equals,compare',
      'show',
      'equals,hash,compare,show',
    ])
  }
})

test('they keep its secrets, and reports look through them', () => {
  const [a, b] = [
    { name: 'Ada', pin: '1' },
    { name: 'Ada', pin: '2' },
  ]
  const using = reverse(contramap(o => o.user)(user))
  expect([using.show({ user: a }), entries({ user: a }, { using })]).toEqual([
    '{name = Ada}',
    [['name', 'Ada']],
  ])
  expect(diff({ user: a }, { user: b }, { using })).toEqual([{ path: 'pin' }])
  const eq = contramap(o => o.user)(
    eqBy(
      u => u.name,
      field(u => u.pin, { show: false }),
    ),
  )
  expect(derive(field(x => x, { using: eq, hash: false })).show({ user: a })).toBe('{{name = Ada}}')
})

test('reverse is the exact mirror, nulls included, also in a field', () => {
  const order = reverse(nullable(ignoreCase))
  const rows = ['a', null, 'B', undefined].map(v => ({ v }))
  const sorted = rows.sort(ordBy(field(r => r.v, { using: order })).compare)
  expect(sorted.map(r => r.v)).toEqual([undefined, null, 'B', 'a'])
})

test('textOrder sorts as a collator does, and breaks ties by code unit', () => {
  const order = textOrder('de', { numeric: true, sensitivity: 'base' })
  expect(['z', 'file10', 'ä', 'file2', 'a', 'A'].sort(order.compare)).toEqual([
    'A',
    'a',
    'ä',
    'file2',
    'file10',
    'z',
  ])
  expect(order.equals('a', 'A')).toBe(false)
})

test.each([
  [() => contramap('email'), 'contramap: the argument must be a function'],
  [() => contramap(x => x)(null), 'contramap: the instance must be an instance'],
  [() => reverse([1, 2]), 'reverse: the argument must be an instance'],
  [() => textOrder({ numeric: true }), 'textOrder: the locales must be a string'],
  [() => textOrder('en', true), 'textOrder: the options must be an object'],
])('rejects %#', (call, message) => expect(call).toThrow(message))
