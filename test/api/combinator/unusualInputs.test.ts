import * as eqby from 'eqby'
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
