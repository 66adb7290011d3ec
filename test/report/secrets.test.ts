import {
  arrayOf,
  buildToString,
  CaseClass,
  caseClass,
  derive,
  eqBy,
  field,
  HashMap,
  HashSet,
  mapOf,
  optionOf,
  setOf,
} from 'eqby'
import {
  assertEquals,
  diff,
  diffReport,
  entries,
  table,
  toCsv,
  toMap,
  valueByName,
  values,
} from 'eqby/report'
import * as O from 'fp-ts/lib/Option.js'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { nest, thrownBy } from '../support/values.js'
import { Account } from './fixtures.js'

const fields = [
  field(a => a.pin, { show: false }),
  field(a => a.card, { show: () => '***' }),
  a => a.user,
]
const account = derive(...fields)
const plain = n => ({ user: 'ada', pin: `SECRET${n}`, card: `SECRET${n}` })
const declared = n => new Account('ada', `SECRET${n}`, `SECRET${n}-1234`)

class OneLine {
  constructor(n) {
    Object.assign(this, plain(n))
  }
  toString() {
    return buildToString(this, ...fields)
  }
}

test.each([
  ['an instance', plain, account],
  ['an Eq with no show', plain, eqBy(...fields)],
  ['an array of Eqs', n => [plain(n)], arrayOf(eqBy(...fields))],
  ['an array of another length', n => new Array(n).fill(plain(n)), arrayOf(account)],
  ['an option', n => (n > 1 ? O.none : O.some(plain(n))), optionOf(account)],
  ['a set', n => new Set([plain(n)]), setOf(account)],
  ['the keys of a map', n => new Map([[plain(n), plain(n)]]), mapOf(account, account)],
  ['a HashSet', n => new HashSet(account, [plain(n)]), undefined],
  ['a HashMap', n => new HashMap(account, [[plain(n), 1]]), undefined],
  ['a case class', declared, undefined],
  [
    'case classes deep in data',
    n => ({ a: [new Map([[declared(n), new Set([declared(n)])]])] }),
    undefined,
  ],
  ['a one-line toString', n => new OneLine(n), undefined],
])('secret and masked fields stay so behind %s', (_, make, inner) => {
  const options = { using: derive(field(e => e.v, { using: inner, hash: false })) }
  const [a, b] = [1, 2].map(n => ({ v: make(n) }))
  const outputs = [
    options.using.show(a),
    ...[entries, values, toMap].map(read => read(a, options)),
    valueByName(a, 'v', options),
    ...[table, toCsv].map(write => write([a, b], options)),
    ...[diff, diffReport].flatMap(compare => [compare(a, b, options), compare(a, null, options)]),
    thrownBy(() => assertEquals(a, b, options)),
  ]
  const all = inspect(outputs, { depth: null, customInspect: false, showHidden: true })
  expect(all).toContain('ada')
  expect(all).not.toContain('SECRET')
})

const dump = value => inspect(value, { depth: null, customInspect: false })

test('a secret stays so where printing would not show it, but the raw value would', () => {
  class Terse extends Account {
    toString() {
      return 'terse'
    }
  }
  class Outer extends CaseClass {
    inner = plain(1)
    toString() {
      return 'outer'
    }
    static {
      caseClass(
        this,
        field(o => o.inner, { using: account }),
      )
    }
  }
  for (const v of [new Terse(), new Outer(), new Error('a', { cause: declared(1) })]) {
    expect(dump([entries({ v }), diff([], [v])])).not.toContain('SECRET')
  }
  const [a, b] = [1, 2].map(id => ({ id, unlisted: declared(1) }))
  expect(dump(thrownBy(() => assertEquals(a, b, { using: derive(e => e.id) })))).not.toContain(
    'SECRET',
  )
})

test('the rows of a HashSet keep the secrets of its instance', () => {
  expect(toCsv(new HashSet(account, [plain(1)]))).toBe('card,user\n***,ada\n')
  expect(
    toCsv(
      new HashSet(
        derive(e => e.a),
        [{ a: 1, b: 2 }],
      ),
    ),
  ).toBe('a,b\n1,2\n')
})

test('a value with no secret is returned without being printed', () => {
  const values = [nest(60, v => [v, v]), { toString: () => expect.unreachable() }]
  for (const v of values) expect(valueByName({ v }, 'v') === v).toBe(true)
})
