// The law: mini gives the answer that eqby gives, or it throws.
import * as main from 'eqby'
import * as mini from 'eqby/mini'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import * as S from 'fp-ts/lib/string.js'
import { runInNewContext } from 'node:vm'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { runs } from '../support/runs.js'
import { anyValue, primitive, small, word } from '../support/values.js'
import { containersOf, knownValue, pairOf, sortableObject, sortableValue } from './values.js'

const THROWS = Symbol('throws')

function outcomeOf(run, entry) {
  try {
    return run(entry)
  } catch (error) {
    expect(error).toBeInstanceOf(TypeError)
    return THROWS
  }
}

function expectLaw(run) {
  const answer = outcomeOf(run, mini)
  if (answer !== THROWS) expect(answer).toBe(outcomeOf(run, main))
  return answer
}

const expectSameAnswer = run => void expect(run(mini)).toBe(run(main))

const holds = (...args) => fc.assert(fc.property(...args), { numRuns: runs(5000) })

class Level {
  constructor(public n) {}
  equals(other) {
    return this.n === other.n
  }
  // It ties 1 with 2, though they are unequal.
  compareTo(other) {
    return Math.sign(this.n) - Math.sign(other.n)
  }
}

const oddValue = fc.oneof(
  fc
    .tuple(
      fc.constantFrom('new Date(n)', 'new Set([n])', 'new Map([[n, n]])', '[n]', '({ n })'),
      small,
    )
    .map(([code, n]) => runInNewContext(code, { n })),
  small.map(n => createElement('b', { n })),
  small.map(n => ({ n, $$typeof: Symbol.for('other') })),
  small.map(n => new Level(n)),
  small.map(n => ({ n, compareTo: Level.prototype.compareTo })),
  small.map(n => Object.create({ n })),
)

const everyValue = fc.oneof(anyValue, knownValue, sortableValue, containersOf(oddValue), oddValue)

describe('structural()', () => {
  test('keeps the law on every kind of value', () =>
    holds(pairOf(everyValue), ([a, b]) => {
      const areEqual = expectLaw(it => it.structural().equals(a, b))
      expectLaw(it => it.structural().compare(a, b))
      const hashAlike = outcomeOf(it => it.structural().hash(a) === it.structural().hash(b), mini)
      if (areEqual === true) expect(hashAlike).not.toBe(false)
    }))

  test('finds any value equal to itself', () =>
    holds(everyValue, a => mini.structural().equals(a, a)))

  test('answers equals and hash where the table says yes', () =>
    holds(pairOf(knownValue), ([a, b]) => {
      expectSameAnswer(it => it.structural().equals(a, b))
      const { hash } = mini.structural()
      const hashAlike = hash(a) === hash(b)
      return hashAlike || !main.structural().equals(a, b)
    }))

  test.each([
    ['primitives, dates and arrays', sortableValue],
    ['objects that share a compareTo', sortableObject],
  ])('answers compare for %s', (_, value) =>
    holds(pairOf(value), ([a, b]) => expectSameAnswer(it => it.structural().compare(a, b))),
  )
})

/** It takes null for the empty string, and its results are out of range. */
const blankForNull = {
  equals: (a, b) => ((a ?? '') === (b ?? '') ? 1 : 0),
  hash: a => (a ?? '').length + 0.5,
  compare(a, b) {
    return this.scale * S.Ord.compare(a ?? '', b ?? '')
  },
  scale: 7,
}

const maybeWord = fc.oneof(word, fc.constantFrom(null, undefined))

const optionOf = value => fc.oneof(fc.constant(O.none), value.map(O.some))

/** Each property of a row: its values, and the instances that may be given for it. */
const COLUMNS = {
  any: [sortableValue, [() => undefined, it => it.structural(), it => ({ ...it.structural() })]],
  text: [maybeWord, [() => undefined, () => blankForNull]],
  list: [
    fc.array(maybeWord, { maxLength: 2 }),
    [it => it.arrayOf(blankForNull), it => it.arrayOf(it.structural())],
  ],
  home: [
    fc.record({ city: primitive }),
    [
      it => it.ordBy(it.desc(h => h.city)),
      it => it.hashBy(h => h.city),
      it => it.eqBy(h => h.city),
    ],
  ],
  name: [word, [() => S.Eq, () => S.Ord, () => main.ignoreCase, it => it.ignoreCase]],
  title: [fc.constantFrom('a2', 'a10', 'A2', 'ä'), [it => it.textOrder('de', { numeric: true })]],
  nick: [
    maybeWord,
    [it => it.nullable(it.ignoreCase), it => it.nullable(S.Eq), it => it.nullable(blankForNull)],
  ],
  option: [
    optionOf(maybeWord),
    [it => it.optionOf(blankForNull), it => it.optionOf(it.nullable(S.Ord))],
  ],
}

const rowOf = columns =>
  fc.record(Object.fromEntries(Object.entries(columns).map(([key, [value]]) => [key, value])))

const maybe = (...choices) => fc.constantFrom(undefined, ...choices)

/** A function from an entry to one of its fields. */
const fieldOf = columns =>
  fc.constantFrom(...Object.keys(columns)).chain(key =>
    fc
      .record({
        form: fc.constantFrom('field', 'field', 'desc', 'bare', 'bare desc'),
        using: fc.constantFrom(...columns[key][1]),
        eq: maybe(true, true, false),
        hash: maybe(true, false),
        desc: maybe(true, false),
        nulls: maybe('first', 'last'),
      })
      .map(({ form, using, ...options }) => it => {
        const get = row => row[key]
        const isBare = form.startsWith('bare') && key !== 'home' && key !== 'option'
        const field = isBare ? get : it.field(get, { ...options, using: using(it) })
        return form.endsWith('desc') ? it.desc(field) : field
      }),
  )

/** A function from an entry to a `props` of some of the keys. */
function propsOf(columns) {
  const choiceOf = usings =>
    fc
      .record({
        form: fc.constantFrom('false', 'instance', 'options'),
        using: fc.constantFrom(...usings),
        eq: maybe(true, false),
        hash: maybe(true, false),
        desc: maybe(true, false),
        nulls: maybe('first', 'last'),
      })
      .map(({ form, using, ...options }) => it => {
        if (form === 'false') return false
        return form === 'instance' ? (using(it) ?? true) : { ...options, using: using(it) }
      })
  const entry = fc.oneof(
    ...Object.entries(columns).map(([key, [, usings]]) =>
      fc.tuple(fc.constant(key), choiceOf(usings)),
    ),
  )
  return fc
    .tuple(fc.array(entry, { maxLength: 3 }), fc.boolean())
    .map(([entries, isDesc]) => it => {
      const group = it.props(Object.fromEntries(entries.map(([key, choice]) => [key, choice(it)])))
      return isDesc ? it.desc(group) : group
    })
}

const listOf = columns =>
  fc
    .array(fc.oneof(fieldOf(columns), propsOf(columns)), { minLength: 1, maxLength: 3 })
    .map(list => it => list.map(f => f(it)))

const OPERATIONS = {
  eqBy: (it, fields, a, b) => it.eqBy(...fields).equals(a, b),
  hashBy: (it, fields, a, b) => it.hashBy(...fields).equals(a, b),
  'ordBy equals': (it, fields, a, b) => it.ordBy(...fields).equals(a, b),
  'ordBy compare': (it, fields, a, b) => it.ordBy(...fields).compare(a, b),
  'eqBy of instances': (it, fields, a, b) => it.eqBy(...fields.map(f => it.eqBy(f))).equals(a, b),
  'ordBy of an instance and fields': (it, [first, ...rest], a, b) =>
    it.ordBy(it.ordBy(first), ...rest).compare(a, b),
  'nullable compare': (it, fields, a, b) => it.nullable(it.ordBy(...fields)).compare(a, b),
  'optionOf compare': (it, fields, a, b) =>
    it.optionOf(it.ordBy(...fields)).compare(O.some(a), O.some(b)),
  'unordered by an Eq': (it, fields, a, b) =>
    it.unordered(it.eqBy(...fields)).equals([a, a, b], [b, a, b]),
  'unordered by a Hash': (it, fields, a, b) =>
    it.unordered(it.hashBy(...fields)).equals([a, a, b], [b, a, b]),
  uniq: (it, fields, a, b) => it.uniq(it.hashBy(...fields))([a, b, a]).length,
  'arrayOf equals': (it, fields, a, b) => it.arrayOf(it.eqBy(...fields)).equals([a, a], [a, b]),
  'arrayOf compare': (it, fields, a, b) => it.arrayOf(it.ordBy(...fields)).compare([a, a], [b]),
  isEqual: (it, fields, a, b) => it.isEqual(a, b, ...fields),
  buildCompareTo: (it, fields, a, b) => it.buildCompareTo(a, b, ...fields),
}

describe.each(Object.entries(OPERATIONS))('%s', (_, operation) => {
  test('answers as eqby does with any options, and refuses the lists that it refuses', () =>
    holds(listOf(COLUMNS), pairOf(rowOf(COLUMNS)), (fieldsOf, [a, b]) => {
      const run = it => operation(it, fieldsOf(it), a, b)
      expect(outcomeOf(run, mini)).toBe(outcomeOf(run, main))
    }))

  const columns = { x: [everyValue, [() => undefined]], y: [small, [() => undefined]] }
  test('keeps the law on every kind of value', () =>
    holds(listOf(columns), pairOf(rowOf(columns)), (fieldsOf, [a, b]) => {
      expectLaw(it => operation(it, fieldsOf(it), a, b))
    }))
})

test.each([
  ['hashBy', (it, fields) => it.hashBy(...fields).hash],
  ['buildHashCode', (it, fields) => a => it.buildHashCode(a, ...fields)],
  ['arrayOf', (it, fields) => a => it.arrayOf(it.hashBy(...fields)).hash([a])],
  ['unordered', (it, fields) => a => it.unordered(it.hashBy(...fields)).hash([a])],
  ['nullable', (it, fields) => it.nullable(it.hashBy(...fields)).hash],
  ['optionOf', (it, fields) => a => it.optionOf(it.hashBy(...fields)).hash(O.some(a))],
  ['hashBy of an instance', (it, fields) => it.hashBy(it.hashBy(...fields)).hash],
])('%s hashes alike the rows that eqby hashes alike for being equal', (_, hashOf) =>
  holds(listOf(COLUMNS), pairOf(rowOf(COLUMNS)), (fieldsOf, [a, b]) => {
    const areEqual = outcomeOf(it => it.hashBy(...fieldsOf(it)).equals(a, b), main)
    const hashes = outcomeOf(it => [a, b].map(row => hashOf(it, fieldsOf(it))(row)), mini)
    expect(hashes === THROWS).toBe(areEqual === THROWS)
    if (areEqual === true) expect(hashes).toEqual([hashes[1] | 0, hashes[0]])
  }),
)

describe.each([
  ['structural()', it => it.structural(), knownValue],
  ['ignoreCase', it => it.ignoreCase, word],
  ['a foreign instance', () => blankForNull, maybeWord],
])('with %s', (_, itemOf, item) => {
  const items = fc.array(item, { maxLength: 4 })
  const shuffled = items.chain(a =>
    fc.tuple(fc.constant(a), fc.shuffledSubarray(a, { minLength: a.length })),
  )

  test('unordered answers as eqby does, and hashes equal arrays alike', () =>
    holds(fc.oneof(pairOf(items), shuffled), ([a, b]) => {
      expectSameAnswer(it => it.unordered(itemOf(it)).equals(a, b))
      const { equals, hash } = mini.unordered(itemOf(mini))
      return !equals(a, b) || hash(a) === hash(b)
    }))

  test('uniq keeps the very items that eqby keeps', () =>
    holds(items, items, (a, b) => {
      const [kept, expected] = [mini, main].map(it => it.uniq(itemOf(it))([...a, ...b, ...a]))
      return kept.length === expected.length && kept.every((it, i) => Object.is(it, expected[i]))
    }))
})

test.each([
  ['ignoreCase', it => it.ignoreCase],
  ['textOrder', it => it.textOrder('sv', { sensitivity: 'base' })],
])('%s answers as eqby does', (_, instanceOf) => {
  const text = fc.string({ unit: fc.constantFrom(...'aAäzßsSςΣı', '\u0308'), maxLength: 3 })
  const instances = new Map([main, mini].map(it => [it, instanceOf(it)]))
  holds(text, text, (a, b) => {
    expectSameAnswer(it => instances.get(it).equals(a, b))
    expectSameAnswer(it => instances.get(it).compare(a, b))
  })
  verifyLaws(instanceOf(mini), text)
})

test('the overrides hold classes apart as eqby does', () => {
  function samplesFor(it) {
    class Shape {
      constructor(public x) {}
      equals(other) {
        return it.isEqual(this, other, p => p.x)
      }
      compareTo(other) {
        return it.buildCompareTo(this, other, p => p.x)
      }
    }
    class Strict extends Shape {}
    class Base extends Shape {
      equalsBaseClass() {
        return Base
      }
    }
    class Alike extends Base {}
    class Apart extends Base {
      equalsBaseClass() {
        return Apart
      }
    }
    class Richer extends Base {
      equals(other) {
        return it.isEqual(this, other, p => p.x)
      }
    }
    const classes = [Shape, Strict, Base, Alike, Apart, Richer]
    const objects = classes.flatMap(Class => [undefined, 1, 1].map(x => new Class(x)))
    return [objects, [...objects, Base.prototype, { x: 1 }, null, undefined, 1, () => {}]]
  }
  const samples = new Map([main, mini].map(it => [it, samplesFor(it)]))
  const [objects, others] = samples.get(mini)
  for (const i of objects.keys()) {
    for (const j of others.keys()) {
      const call = method => it => samples.get(it)[0][i][method](samples.get(it)[1][j])
      expectSameAnswer(call('equals'))
      const order = expectLaw(call('compareTo'))
      if (objects[i].equals(others[j])) expect(order).toBe(0)
    }
  }
  expect(objects[7].compareTo(objects[9])).toBe(-1)
})

test('verifyLaws passes mini', () => {
  const { equals, hash } = mini.structural()
  verifyLaws({ equals, hash }, knownValue)
  verifyLaws(mini.structural(), sortableValue)
  verifyLaws(mini.structural(), sortableObject)
  verifyLaws(mini.arrayOf(mini.structural()), fc.array(sortableValue, { maxLength: 2 }))
  verifyLaws(mini.nullable(mini.ignoreCase), maybeWord)
  verifyLaws(mini.optionOf(mini.ignoreCase), optionOf(word))
  verifyLaws(mini.unordered(mini.ignoreCase), fc.array(word, { maxLength: 3 }))
  const fields = [
    mini.desc(row => row.any),
    mini.field(row => row.name, { using: main.ignoreCase, nulls: 'first' }),
  ]
  const row = fc.record({ any: primitive, name: maybeWord })
  for (const builder of [mini.eqBy, mini.hashBy, mini.ordBy]) verifyLaws(builder(...fields), row)
})
