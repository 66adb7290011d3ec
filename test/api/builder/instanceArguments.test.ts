import * as eqby from 'eqby'
import { allFields, derive, desc, eqBy, field, fieldsOf, hashBy, ignoreCase } from 'eqby'
import { ordBy, props, showBy, sort, withClassCheck } from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { fromCodec } from 'eqby/io-ts'
import * as J from 'eqby/java'
import * as mini from 'eqby/mini'
import { diff, toCsv } from 'eqby/report'
import fc from 'fast-check'
import * as N from 'fp-ts/lib/number.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'
import * as t from 'io-ts'
import { describe, expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { heat } from '../../support/tiers.js'
import { Box, Crate, small, word } from '../../support/values.js'

const maybeWord = fc.oneof(word, fc.constantFrom(null, undefined))
const row = fc.record({ n: small, text: word, nick: maybeWord })
const boxed = fc.tuple(fc.constantFrom(Box, Crate), row).map(([Class, it]) => {
  return Object.assign(new Class(0), it)
})

const n = it => it.n
const text = it => it.text
const nick = it => it.nick

/** Each instance, with the values that it is for. */
const INSTANCES = {
  'a field list': [ordBy(desc(n), field(nick, { using: ignoreCase, nulls: 'first' })), row],
  'a list with a field left out': [derive(field(n, { eq: false }), text), row],
  allFields: [derive(allFields({ exclude: ['n'] }), desc(text)), row],
  props: [derive(desc(props({ n: false, nick: true, text: true }))), row],
  'a list of instances': [ordBy(ordBy(n), Ord.contramap(text)(S.Ord)), row],
  'a codec': [fromCodec(t.type({ n: t.number })), row],
  'a codec with no props': [fromCodec(t.type({})), row],
  withClassCheck: [withClassCheck(derive(n)), boxed],
  reverse: [eqby.reverse(derive(nick)), row],
  'reversed nulls': [eqby.reverse(eqby.nullable(ignoreCase)), maybeWord],
  nullable: [eqby.nullable(ignoreCase), maybeWord],
  contramap: [eqby.contramap(text)(ignoreCase), row],
  structural: [eqby.structural(), fc.oneof(row, maybeWord)],
  'a modified copy': [{ ...derive(n), ...ordBy(text), hash: () => 0 }, row],
  "fp-ts's": [Ord.reverse(N.Ord), small],
  "mini's": [mini.ordBy(mini.desc(nick)), row],
  "Java's, where null is undefined": [J.hashBy(nick), row],
}

describe.each(Object.entries({ eqby, mini }))('the builders of %s', (_, entry) => {
  test.each(Object.entries(INSTANCES))('give the answers of an instance: %s', (_, [it, value]) => {
    const eq = entry.eqBy(it)
    const ord = it.compare && entry.ordBy(it)
    const hash = it.hash && entry.hashBy(it)
    const law = (a, b) => {
      const areEqual = it.equals(a, b)
      for (const built of [eq, ord, hash]) if (built) expect(built.equals(a, b)).toBe(areEqual)
      if (ord) expect(ord.compare(a, b)).toBe(it.compare(a, b))
      if (hash && areEqual) expect(hash.hash(a)).toBe(hash.hash(b))
    }
    fc.assert(fc.property(value, value, law), { numRuns: runs(2000) })
  })
})

const ada = { name: 'Ada', pin: '1815', pay: 2 }
const alan = { name: 'Alan', pin: '1912', pay: 1 }
const name = it => it.name
const person = derive(
  { name: 'Person', style: 'positional', cacheHash: true },
  it => it.name,
  field(it => it.pin, { show: false }),
)

describe('a field list', () => {
  const paid = derive(person, it => it.pay)

  test('prints flat, keeps its secrets, and passes on none of its options', () => {
    expect(paid.show(ada)).toBe('{name = Ada, pay = 2}')
    expect(showBy({ name: 'Paid' }, person).show(ada)).toBe('Paid(name = Ada)')
    expect(toCsv([ada], { using: paid })).not.toContain('1815')
    const changing = { ...ada }
    const before = paid.hash(changing)
    changing.pay++
    expect(paid.hash(changing)).not.toBe(before)
  })

  test('counts exactly as its fields do', () => {
    const spread = derive(...fieldsOf(person), it => it.pay)
    expect(paid.hash(ada)).toBe(spread.hash(ada))
    expect(fingerprint(paid)(ada)).toBe(fingerprint(spread)(ada))
    expect(diff(ada, alan, { using: paid })).toEqual(diff(ada, alan, { using: spread }))
  })

  test('under withClassCheck keeps its secrets too', () => {
    const { show } = derive(withClassCheck(person), it => it.pay)
    expect(show(ada)).toContain('Ada')
    expect(show(ada)).not.toContain('1815')
  })
})

test('an instance decides in its position, cold and hot, and in sort', () => {
  const byPay = Ord.contramap(it => it.pay)(N.Ord)
  const [payFirst, nameFirst] = [ordBy(byPay, name), ordBy(name, byPay)]
  const answers = () => [payFirst.compare(ada, alan), nameFirst.compare(ada, alan)]
  heat(() => expect(answers()).toEqual([1, -1]))
  expect(sort(payFirst)([ada, alan])).toEqual([alan, ada])
})

test('showBy takes an instance that can only print', () => {
  expect(showBy(S.Show, it => it.length).show('a')).toBe('{"a", length = 1}')
})

test('a masked field is not mistaken for a Show', () => {
  expect(derive(field(it => it.pin, { show: () => '****' })).show(ada)).toBe('{pin = ****}')
})

test.each([
  ['eqBy: the instance in argument 1 has no equals.', () => eqBy(showBy(name))],
  ['ordBy: the instance in argument 2 has no compare.', () => ordBy(name, eqBy(name))],
  ['hashBy: the instance in argument 1 has no hash.', () => hashBy(S.Ord)],
  ['derive: the instance in argument 2 has no hash.', () => derive({}, ordBy(name))],
  ['showBy: the instance in argument 1 has no show.', () => showBy(hashBy(name))],
  ['J.hashBy: the instance in argument 1 has no hash.', () => J.hashBy(eqBy(name))],
])('%s', (message, build) => {
  expect(build).toThrow(new TypeError(message))
})

describe.each(Object.entries({ eqby, mini }))('in %s', (_, entry) => {
  test.each([
    ['desc', it => entry.desc(it)],
    ['isEqual', it => entry.isEqual(ada, alan, it)],
    ['isEqual', it => entry.isEqual(ada, alan, name, it)],
    ['buildHashCode', it => entry.buildHashCode(ada, it)],
    ['buildCompareTo', it => entry.buildCompareTo(ada, alan, it)],
  ])('%s takes no instance', (where, call) => {
    expect(() => call(person)).toThrow(new RegExp(`^${where}: `))
  })
})

test('caseClass and buildToString take no instance', () => {
  expect(() => eqby.caseClass(class A {}, person)).toThrow(/^caseClass\(A\): /)
  expect(() => eqby.caseClass(class A {}, name, person)).toThrow(/^caseClass\(A\): /)
  expect(() => eqby.buildToString(ada, person)).toThrow(/^buildToString: /)
})

describe('the builders of eqby/java', () => {
  const pay = field(it => it.pay, { using: J.int })

  test('take the fields of a list', () => {
    const [a, b] = [{ name: 'a', pay: 1 }, { pay: 1 }]
    expect(J.hashBy(J.hashBy(name), pay).hash(a)).toBe((31 + 97) * 31 + 1)
    expect(J.hashBy(hashBy(name), pay).hash(a)).toBe((31 + 97) * 31 + 1)
    expect(J.lombokHashBy(J.lombokHashBy(name), pay).hash(b)).toBe((59 + 1) * 59 + 43)
  })

  test('take any other Java type for the whole value', () => {
    expect(J.hashBy(J.int).hash(7)).toBe(31 + 7)
    expect(() => J.hashBy(ignoreCase)).toThrow('is no Java type')
  })
})
