import {
  arrayOf,
  byReference,
  collated,
  derive,
  eitherOf,
  eqBy,
  field,
  hashBy,
  ignoreCase,
  lazy,
  mapOf,
  nullable,
  optionOf,
  recordOf,
  setOf,
  structural,
  sumOf,
  tupleOf,
  unordered,
} from 'eqby'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as S from 'fp-ts/lib/string.js'
import { describe, expect, test } from 'vitest'

const named = i => derive(field(s => s.name, { using: i }))
const pair = (a, b) => ({ a, b })

/** For each combinator: how to apply it, how to build a value around two items, and how that prints. */
const COMBINATORS = {
  nullable: [nullable, (a, b) => (b === '' ? null : b === 'A' ? undefined : a), 'a'],
  arrayOf: [arrayOf, (a, b) => [a, b].filter(Boolean), '[a, b]'],
  tupleOf: [i => tupleOf(i, i), (a, b) => [a, b], '[a, b]'],
  recordOf: [recordOf, (a, b) => (b ? pair(a, b) : { a }), '{a = a, b = b}'],
  setOf: [setOf, (a, b) => new Set([a, b]), 'Set(a, b)'],
  mapOf: [
    i => mapOf(i, i),
    (a, b) =>
      new Map([
        [a, b],
        [b, a],
      ]),
    'Map(a = b, b = a)',
  ],
  unordered: [unordered, (a, b) => [a, b].filter(Boolean), '[a, b]'],
  optionOf: [optionOf, (a, b) => (b ? O.some(a) : O.none), 'some(a)'],
  eitherOf: [i => eitherOf(i, i), (a, b) => (b ? E.right(a) : E.left(a)), 'right(a)'],
  sumOf: [i => sumOf('kind', { One: i, Two: i }), undefined, undefined],
  lazy: [i => lazy(() => i), a => a, 'a'],
}
const WORDS = ['', 'a', 'A', 'b']

describe.each(Object.entries(COMBINATORS).filter(([, [, build]]) => build))(
  '%s',
  (_, [apply, build, text]) => {
    const samples = WORDS.flatMap(a => WORDS.map(b => build(a, b)))

    test.each(Object.entries({ ignoreCase, 'an Eq': S.Eq, 'an Ord': S.Ord }))(
      'is lawful over %s',
      (_, item) => {
        expect(() => verifyLaws(apply(item), samples)).not.toThrow()
      },
    )

    test('uses its instance', () => {
      const it = apply(ignoreCase)
      expect([
        it.equals(build('a', 'b'), build('A', 'B')),
        it.equals(build('a', 'b'), build('c', 'b')),
      ]).toEqual([true, false])
      expect([it.compare(build('a', 'z'), build('B', 'z')), it.show(build('a', 'b'))]).toEqual([
        -1,
        text,
      ])
      expect(it.hash(build('a', 'b'))).not.toBe(it.hash(build('c', 'b')))
    })

    test('agrees with structural when given it', () => {
      const it = apply(structural())
      const unlike = samples.flatMap(a =>
        samples.filter(b => it.equals(a, b) !== structural().equals(a, b)),
      )
      expect(unlike.length > 0).toBe(apply === unordered)
    })
  },
)

test.each(Object.entries(COMBINATORS).filter(([name]) => name !== 'lazy'))(
  '%s has the abilities of its argument, and rejects a non-instance',
  (name, [apply]) => {
    const keys = [S.Eq, S.Ord, S.Show, hashBy(s => s), ignoreCase].map(i =>
      Object.keys(apply(i)).join(),
    )
    expect(keys).toEqual([
      'equals',
      'equals,compare',
      'show',
      'equals,hash',
      'equals,hash,compare,show',
    ])
    expect(() => apply(undefined)).toThrow(new RegExp(`^${name}: .* must be an instance`))
  },
)

test('several arguments give the abilities that all have', () => {
  for (const combine of [tupleOf, mapOf, eitherOf, (a, b) => sumOf('_tag', { a, b })]) {
    expect(Object.keys(combine(ignoreCase, S.Ord))).toEqual(['equals', 'compare'])
  }
})

test('arrays and options are ordered as by fp-ts', () => {
  const option = fc.option(fc.string()).map(O.fromNullable)
  fc.assert(
    fc.property(
      option,
      option,
      (a, b) => optionOf(S.Ord).compare(a, b) === O.getOrd(S.Ord).compare(a, b),
    ),
  )
  const array = fc.array(fc.constantFrom('a', 'b'), { maxLength: 3 })
  fc.assert(
    fc.property(
      array,
      array,
      (a, b) => arrayOf(S.Ord).compare(a, b) === RA.getOrd(S.Ord).compare(a, b),
    ),
  )
})

test('the empty cases print and sort as stated', () => {
  expect([optionOf(S.Show).show(O.none), eitherOf(S.Show, S.Show).show(E.left('a'))]).toEqual([
    'none',
    'left("a")',
  ])
  expect([null, undefined].map(nullable(ignoreCase).show)).toEqual(['null', 'undefined'])
  expect([nullable(S.Ord).compare('z', null), nullable(S.Ord).compare(undefined, null)]).toEqual([
    -1, 1,
  ])
  expect(eitherOf(S.Ord, S.Ord).compare(E.left('z'), E.right('a'))).toBe(-1)
})

test('members pair off one to one', () => {
  expect(unordered(S.Eq).equals(['a', 'a', 'b'], ['a', 'b', 'b'])).toBe(false)
  expect(unordered(S.Eq).equals(['a', 'a', 'b'], ['b', 'a', 'a'])).toBe(true)
  expect(setOf(ignoreCase).equals(new Set(['a', 'A', 'b']), new Set(['a', 'b', 'B']))).toBe(false)
  expect(setOf(lazy(() => S.Eq)).equals(new Set('ab'), new Set('ba'))).toBe(true)
})

test('a map whose keys alone can be hashed takes a linear number of comparisons', () => {
  let asked = 0
  const key = { equals: (a, b) => (asked++, a === b), hash: a => a }
  const entries = Array.from({ length: 1000 }, (_, i) => [i, 'v'])
  expect([mapOf(key, S.Eq).equals(new Map(entries), new Map(entries.toReversed())), asked]).toEqual(
    [true, 1000],
  )
})

describe('sumOf', () => {
  const it = sumOf('kind', {
    Square: named(ignoreCase),
    Circle: derive({ name: 'Round' }, c => c.name),
  })
  const samples = ['Square', 'Circle'].flatMap(kind => WORDS.map(name => ({ kind, name })))

  test('is lawful, and sorts by the order of its cases', () => {
    verifyLaws(it, samples)
    expect([
      it.equals(samples[1], samples[2]),
      it.equals(samples[1], samples[5]),
      it.compare(samples[3], samples[4]),
    ]).toEqual([true, false, -1])
  })

  test('prints the tag of a member that has no name', () => {
    expect([it.show(samples[1]), it.show(samples[5])]).toEqual([
      'Square(name = a)',
      'Round(name = a)',
    ])
  })

  test('rejects a tag that it does not know', () => {
    expect(() => it.hash({ kind: 'constructor' })).toThrow(
      `sumOf: a value's "kind" is none of: Square, Circle.`,
    )
    expect(() => sumOf('kind', {})).toThrow('no cases')
  })
})

test('lazy asks once, on first use, and says what its target lacks', () => {
  let asked = 0
  const it = lazy(() => (asked++, eqBy(x => x)))
  expect(asked).toBe(0)
  expect([it.equals(1, 1), it.equals(1, 2), asked]).toEqual([true, false, 1])
  expect(() => it.hash(1)).toThrow('lazy: its instance has no hash')
  expect(() => lazy(() => undefined).equals(1, 1)).toThrow(
    "lazy: its function's result must be an instance",
  )
})

test('byReference is identity', () => {
  const value = Object.freeze([1])
  verifyLaws(byReference, [value, [1], NaN, 0, -0, null])
  expect([byReference.equals(value, value), byReference.equals(value, [1])]).toEqual([true, false])
})

describe('ignoreCase', () => {
  // From Unicode's CaseFolding.txt, statuses C and F.
  test.each([
    ['Straße', 'STRASSE'],
    ['ẞ', 'ss'],
    ['ΟΔΟΣ', 'οδοσ'],
    ['ς', 'Σ'],
    ['ǅ', 'ǆ'],
    ['ﬁ', 'FI'],
    ['\u212a', 'k'],
    ['İ', 'i\u0307'],
    ['é', 'E\u0301'],
    ['𐐀', '𐐨'],
    ['ᾳ', 'ΑΙ'],
  ])('%s equals %s', (a, b) =>
    expect([ignoreCase.equals(a, b), ignoreCase.compare(a, b), ignoreCase.hash(a)]).toEqual([
      true,
      0,
      ignoreCase.hash(b),
    ]),
  )

  test.each([
    ['ı', 'i'],
    ['ı', 'I'],
    ['é', 'e'],
  ])('%s is not %s', (a, b) => expect(ignoreCase.equals(a, b)).toBe(false))

  test('every character equals its lower case', () => {
    const odd = []
    for (let code = 0; code < 0x1f000; code++) {
      const character = String.fromCodePoint(code)
      if (!ignoreCase.equals(character, character.toLowerCase())) odd.push(character)
    }
    expect(odd).toEqual([])
  })
})

test('collated follows its collator', () => {
  const order = locale => ['z', 'ä', 'a'].sort(collated(new Intl.Collator(locale)).compare).join('')
  expect([order('sv'), order('de')]).toEqual(['azä', 'aäz'])
  const base = collated(new Intl.Collator('en', { sensitivity: 'base' }))
  verifyLaws(base, ['a', 'Á', 'b'])
  expect(base.equals('a', 'Á')).toBe(true)
  expect(() => collated('sv')).toThrow('collated: the argument must be an Intl.Collator')
})

test('a map whose values have no hash is compared all the same', () => {
  const it = mapOf(ignoreCase, { equals: (a, b) => a % 10 === b % 10 })
  const map = (...values) => new Map(values.map((value, i) => [`key${i}`, value]))
  const many = Array.from({ length: 20 }, (_, i) => i)
  expect(it.equals(map(...many), map(...many.map(n => n + 10)))).toBe(true)
  expect(it.equals(map(...many), map(...many.map(n => n + 1)))).toBe(false)
})

test('a sum gives its tag only to a member that prints as a bare record', () => {
  const printedAs = text => sumOf('type', { a: { show: () => text } }).show({ type: 'a' })
  expect(['{n = 1}', 'A{n = 1}', '{n = 1}!'].map(printedAs)).toEqual([
    'a(n = 1)',
    'A{n = 1}',
    '{n = 1}!',
  ])
})

test('ignoreCase sorts as the folded texts do, wherever ASCII ends', () => {
  // From CaseFolding.txt. The last two are canonically decomposed too.
  const folds = { A: 'a', Z: 'z', ß: 'ss', '\u212a': 'k', É: 'e\u0301', é: 'e\u0301' }
  const text = fc.string({ unit: fc.constantFrom(...'@AZ[`aeksz{ß\u212aÉé\x7f'), maxLength: 3 })
  const folded = it => [...it].map(letter => folds[letter] ?? letter).join('')
  fc.assert(
    fc.property(text, text, text, (start, a, b) => {
      const [x, y] = [folded(a), folded(b)]
      expect(ignoreCase.compare(start + a, start + b)).toBe(x < y ? -1 : x > y ? 1 : 0)
    }),
    { numRuns: 500 },
  )
})

test.each([
  [1, 2],
  ['a', 5],
  [{}, ''],
  [[], []],
])('ignoreCase throws for %o and %o, and does not call them level', (a, b) => {
  expect(() => ignoreCase.compare(a, b)).toThrow(TypeError)
})

test('ignoreCase takes a final sigma for a sigma, and does not drop it', () => {
  expect([ignoreCase.equals('ς', 'Σ'), ignoreCase.equals('ας', 'α')]).toEqual([true, false])
})
