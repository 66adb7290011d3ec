import * as eqby from 'eqby'
import * as mini from 'eqby/mini'
import { describe, expect, test } from 'vitest'

const item = eqby.structural()

describe.each([
  ['setOf', eqby.setOf(item), numbers => new Set(numbers).values()],
  ['unordered', eqby.unordered(item), numbers => numbers.values()],
  ['keyedBy', eqby.keyedBy(n => n, item), numbers => numbers.values()],
  ['mapOf', eqby.mapOf(item, item), numbers => new Map(numbers.map(n => [n, n])).entries()],
])('%s on fresh iterators', (_, { equals, hash, compare }, iteratorOf) => {
  test.each([
    [[1], [2], -1],
    [[3, 1], [1, 2], 1],
    [[], [1], -1],
    [[2, 1], [1, 2], 0],
  ])('compares %j with %j as %i', (a, b, order) => {
    expect(compare(iteratorOf(a), iteratorOf(b))).toBe(order)
    expect(equals(iteratorOf(a), iteratorOf(b))).toBe(order === 0)
    expect(hash(iteratorOf(a)) === hash(iteratorOf(b))).toBe(order === 0)
  })
})

describe.each([
  ['eqby', eqby.textOrder],
  ['eqby/mini', mini.textOrder],
])('textOrder of %s on values that are not strings', (_, textOrder) => {
  const numbers = [0, -0, 1, -1, 2, 10, 1.5, 1.05, NaN, 1n]
  const texts = ['1', '01', '1.5', '1.05', 'NaN', 'true', new String('1'), new String('1')]
  const values = [...numbers, ...texts, true]

  test.each([{}, { numeric: true }, { numeric: true, ignorePunctuation: true }])(
    'is a total order that agrees with equals and hash, with %j',
    options => {
      const { equals, hash, compare } = textOrder('en', options)
      for (const a of values) {
        for (const b of values) {
          expect(compare(a, b) === 0).toBe(equals(a, b))
          expect(compare(a, b) + compare(b, a)).toBe(0)
          if (equals(a, b)) expect(hash(a)).toBe(hash(b))
          if (compare(a, b) > 0) continue
          expect(values.filter(c => compare(b, c) <= 0 && compare(a, c) > 0)).toEqual([])
        }
      }
    },
  )

  test('tells a number from its text, and from other numbers', () => {
    const { equals, hash, compare } = textOrder('en')
    expect(equals(1, '1')).toBe(false)
    expect(compare(1, '1')).toBe(-1)
    expect(hash(1)).not.toBe(hash(2))
  })

  test('sorts numbers as their text, and those that tie by value', () => {
    expect([2, 10, 1].sort(textOrder('en').compare)).toEqual([1, 10, 2])
    const { compare } = textOrder('en', { numeric: true })
    expect([10, 1.5, 2, 1.05].sort(compare)).toEqual([1.05, 1.5, 2, 10])
  })

  test('refuses functions, since two of them can have the same text', () => {
    const [a, b] = [1, 2].map(n => () => n)
    expect(() => textOrder('en').compare(a, b)).toThrow(
      'textOrder: expected a string, but got a function.',
    )
  })
})
