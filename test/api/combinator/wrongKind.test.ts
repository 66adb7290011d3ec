import * as eqby from 'eqby'
import { arrayOf, field, HashMap, HashSet, mapOf, recordOf, tupleOf } from 'eqby'
import * as mini from 'eqby/mini'
import * as O from 'fp-ts/lib/Option.js'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { heat } from '../../support/tiers.js'
import { Box } from '../../support/values.js'

const item = eqby.structural()
const NULLS = 'Use the option nulls, or nullable.'

class Registry extends Map {
  name = 'registry'
}

/** Each makes a value with the given content. */
const WRONG = {
  set: ['a Set', n => new Set([n])],
  map: ['a Map', n => new Map([[n, n]])],
  date: ['a Date', n => new Date(n)],
  promise: ['a Promise', n => Promise.resolve([n])],
  object: ['an object', n => ({ secret: n })],
  number: ['a number', n => n],
  function: ['a function', n => () => [n]],
  error: ['an Error', n => new Error(`${n}`)],
  regExp: ['a RegExp', n => new RegExp(`${n}`)],
  numbers: ['an array', n => [n]],
  subclass: ['a Map', n => new Registry([[n, n]])],
  otherRealm: ['a Map', n => runInNewContext('new Map([[n, n]])', { n })],
  hashSet: ['a HashSet', n => new HashSet(item, [n])],
  params: ['a URLSearchParams', n => new URLSearchParams({ n: `${n}` })],
}

const NO_ARRAY = 'set map date promise object number function'
const NO_ITERABLE = 'date promise object number function'

/** The name, what it expects, how it is made, a right value, and the wrong ones. */
const SUBJECTS = [
  ['arrayOf', 'an array', it => it.arrayOf(item), n => [n], NO_ARRAY],
  ['tupleOf', 'an array', it => it.tupleOf(item), n => [n], NO_ARRAY],
  [
    'recordOf',
    'a record',
    it => it.recordOf(item),
    n => ({ n }),
    'set map date promise number function error regExp subclass otherRealm hashSet params',
  ],
  ['setOf', 'a Set', it => it.setOf(item), n => new Set([n]), NO_ITERABLE],
  ['unordered', 'an array', it => it.unordered(item), n => [n], NO_ITERABLE],
  ['keyedBy', 'an array', it => it.keyedBy(String, item), n => [n], NO_ITERABLE],
  [
    'mapOf',
    'a Map',
    it => it.mapOf(item, item),
    n => new Map([[n, n]]),
    `${NO_ITERABLE} set numbers hashSet`,
  ],
  ['ignoreCase', 'a string', it => it.ignoreCase, String, `${NO_ARRAY} numbers`],
]

const inBothEntries = rows =>
  Object.entries({ eqby, mini }).flatMap(([entryName, entry]) =>
    rows.filter(([name]) => name in entry).map(row => [row[0], entryName, entry, ...row.slice(1)]),
  )

const operationsOf = instance => ['equals', 'hash', 'compare'].filter(name => instance[name])

/** An instance, and the same operations through a field list around it. */
function formsOf(entry, instance) {
  const only = entry.field(it => it.value, { using: instance })
  const list = { ...(instance.compare && entry.ordBy(only)), ...entry.hashBy(only) }
  const asField = name => [name, (a, b) => list[name]({ value: a }, { value: b })]
  return [instance, Object.fromEntries(operationsOf(list).map(asField))]
}

/** Runs `check` on a new instance, and on one that has turned hot on right values. */
function coldAndHot(entry, make, right, check) {
  formsOf(entry, make(entry)).forEach(check)
  if (entry === mini) return
  const [instance, asField] = formsOf(entry, make(entry))
  heat(() => operationsOf(asField).forEach(name => asField[name](right(1), right(2))))
  check(instance)
  check(asField)
}

describe.each(inBothEntries(SUBJECTS))(
  '%s of %s',
  (name, _, entry, expected, make, right, wrong) => {
    const message = got => new TypeError(`${name}: expected ${expected}, but got ${got}`)

    test('refuses values of the wrong kind', () =>
      coldAndHot(entry, make, right, it => {
        for (const [got, value] of wrong.split(' ').map(key => WRONG[key])) {
          for (const operation of operationsOf(it)) {
            expect(() => it[operation](value(1), value(2))).toThrow(message(`${got}.`))
          }
          if (it.compare) expect(() => it.compare(right(1), value(2))).toThrow(message(`${got}.`))
        }
      }))

    test('says what to do about null and undefined', () =>
      coldAndHot(entry, make, right, it => {
        for (const missing of [null, undefined]) {
          const error = message(`${missing}. ${NULLS}`)
          for (const operation of operationsOf(it)) {
            expect(() => it[operation](missing, right(1))).toThrow(error)
            if (operation !== 'hash') expect(() => it[operation](right(1), missing)).toThrow(error)
          }
        }
      }))

    test('finds even a wrong value equal to itself', () => {
      const value = Promise.resolve()
      coldAndHot(entry, make, right, it => expect(it.equals(value, value)).toBe(true))
    })
  },
)

test.each([
  ['arrayOf', eqby, () => arrayOf(item)],
  ['tupleOf', eqby, () => tupleOf(item)],
  ["mini's arrayOf", mini, () => mini.arrayOf(item)],
])('%s reads array-likes, and finds an array unequal to a Set', (_, entry, make) =>
  coldAndHot(
    entry,
    make,
    n => [n],
    ({ equals, hash, compare }) => {
      for (const like of [n => Int8Array.of(n), n => ({ length: 1, 0: n })]) {
        expect([equals(like(1), [1]), equals(like(1), like(2))]).toEqual([true, false])
        expect(compare(like(1), like(2))).toBe(-1)
        expect(hash(like(1))).toBe(hash([1]))
      }
      expect([equals([1], new Set([1])), equals(new Set(), [undefined])]).toEqual([false, false])
    },
  ),
)

test('recordOf reads any object whose content is its properties', () => {
  class Dictionary {}
  const { equals } = recordOf(item)
  const records = [
    n => new Box(n),
    n => Object.assign(Object.create(null), { n }),
    n => runInNewContext('({ n })', { n }),
    n => Int8Array.of(n),
    n => Object.assign(Object.create({ [Symbol.toStringTag]: 'Row', kind: 1 }), { n }),
  ]
  for (const record of records) {
    expect([equals(record(1), record(1)), equals(record(1), record(2))]).toEqual([true, false])
  }
  expect(equals(new Dictionary(), {})).toBe(true)
  expect(equals({ a: 1 }, new Map([['a', 1]]))).toBe(false)
  expect(() => equals({}, new Map([['a', 1]]))).toThrow('but got a Map.')
})

test('mapOf reads any collection of pairs', () => {
  const { equals } = mapOf(item, item)
  const pairs = [[1, 2]]
  for (const it of [pairs, new Set(pairs), new HashMap(item, pairs), new Map(pairs).entries()]) {
    expect(equals(it, new Map(pairs))).toBe(true)
  }
})

test.each([
  ['textOrder', eqby.textOrder('en', { numeric: true })],
  ['textOrder', mini.textOrder('en', { numeric: true })],
  ['collated', eqby.collated(new Intl.Collator('en', { numeric: true }))],
])('%s refuses what a collator would turn into a meaningless text', (name, { compare }) => {
  const expected = `${name}: expected a string, but got`
  expect(() => compare({ n: 1 }, { n: 2 })).toThrow(`${expected} an object.`)
  expect(() => compare('null', null)).toThrow(`${expected} null. ${NULLS}`)
  expect(() => compare(undefined, 'a')).toThrow(`${expected} undefined. ${NULLS}`)
  expect(compare(2, 10)).toBe(-1)
})

test.each([
  ['optionOf', eqby.optionOf(item)],
  ['optionOf', mini.optionOf(item)],
  ['eitherOf', eqby.eitherOf(item, item)],
  ['sumOf', eqby.sumOf('_tag', { None: item })],
])('%s says what to do about null', (name, instance) => {
  for (const operation of operationsOf(instance)) {
    expect(() => instance[operation](null, O.none)).toThrow(
      new RegExp(`^${name}: .* null. ${NULLS}`),
    )
  }
})

test('uniq and sort pass the error on', () => {
  const rows = [{ tags: new Set([1]) }, { tags: new Set([2]) }]
  const byTags = eqby.derive(field(row => row.tags, { using: arrayOf(item) }))
  expect(() => eqby.uniq(byTags)(rows)).toThrow('arrayOf: expected an array, but got a Set.')
  expect(() => eqby.sort(byTags)(rows)).toThrow('arrayOf: expected an array, but got a Set.')
  expect(() => eqby.sort(eqby.ignoreCase)(['a', null])).toThrow(NULLS)
})
