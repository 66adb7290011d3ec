// A value is equal to itself and ties with it, and nothing inside it is compared.
import { arrayOf, mapOf, recordOf, setOf, structural, unordered } from 'eqby'
import { expect, test, vi } from 'vitest'

test.each([
  ['arrayOf', arrayOf, [{}]],
  ['unordered', unordered, [{}, {}]],
  ['setOf', setOf, new Set([{}, {}])],
  ['recordOf', recordOf, { a: {} }],
  ['mapOf', item => mapOf(structural(), item), new Map([[1, {}]])],
])('%s', (_, combinator, value) => {
  const ask = vi.fn(() => 1)
  const it = combinator({ equals: ask, hash: ask, compare: ask })
  expect([it.equals(value, value), it.compare(value, value)]).toEqual([true, 0])
  expect(ask).not.toHaveBeenCalled()
})
