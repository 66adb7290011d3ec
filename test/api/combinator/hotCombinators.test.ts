import { arrayOf, eitherOf, nullable, optionOf, reverse, sumOf } from 'eqby'
import { describe, expect, test } from 'vitest'
import { canCompile, compileAfter, spyOnFunction } from '../../support/tiers.js'

// Written by hand, so that whatever is compiled is the combinator's own.
const number = { equals: (a, b) => a === b, hash: a => a, compare: (a, b) => Math.sign(a - b) }
const item = {
  equals: (a, b) => a.n === b.n,
  hash: a => a.n,
  compare: (a, b) => Math.sign(a.n - b.n),
}

const CASES = [
  ['arrayOf', () => arrayOf(number), n => [n]],
  ['nullable', () => nullable(number), n => n],
  ['optionOf', () => optionOf(number), value => ({ _tag: 'Some', value })],
  ['eitherOf', () => eitherOf(number, number), right => ({ _tag: 'Right', right })],
  ['sumOf', () => sumOf('type', { a: item, b: item }), n => ({ type: 'b', n })],
]

describe.runIf(canCompile)('a hot combinator gets code of its own, with the same results', () => {
  describe.each(CASES)('%s', (_, make, valueOf) => {
    test.each(['equals', 'hash', 'compare'])('%s', ability => {
      compileAfter(3)
      const sources = spyOnFunction()
      const it = make()
      const results = () => [0, 1, 2].map(n => it[ability](valueOf(n), valueOf(1)))
      const plain = results()
      expect(sources).toHaveLength(0)
      expect(results()).toEqual(plain)
      const compiled = sources.length
      expect(compiled).toBeGreaterThan(0)
      expect(results()).toEqual(plain)
      expect(sources).toHaveLength(compiled)
    })
  })

  test('reverse', () => {
    compileAfter(0)
    const sources = spyOnFunction()
    expect(reverse(number).compare(1, 2)).toBe(1)
    expect(sources).not.toHaveLength(0)
  })
})
