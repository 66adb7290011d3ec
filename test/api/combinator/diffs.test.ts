import { derive, field, ignoreCase, mapOf, recordOf, setOf, tupleOf, unordered } from 'eqby'
import { diff } from 'eqby/report'
import { expect, test } from 'vitest'

const pairs = values => values.map((value, i) => ['ab'[i], value])

test.each([
  ['setOf', setOf(ignoreCase), values => new Set(values)],
  ['unordered', unordered(ignoreCase), values => values],
  ['mapOf', mapOf(ignoreCase, ignoreCase), values => new Map(pairs(values))],
  ['recordOf', recordOf(ignoreCase), values => Object.fromEntries(pairs(values))],
  ['tupleOf', tupleOf(ignoreCase, ignoreCase), values => values],
])(
  'diff goes inside %s, and lists only the part that its instance tells apart',
  (_, inner, wrap) => {
    const using = derive(field(e => e.v, { using: inner }))
    const changes = diff({ v: wrap(['tea', 'jam']) }, { v: wrap(['TEA', 'ham']) }, { using })
    const values = changes.flatMap(({ first, second }) => [first, second]).filter(Boolean)
    expect(values).toEqual(['jam', 'ham'])
  },
)

test('maps whose values have no hash still pair off by their keys', () => {
  const { equals } = mapOf(ignoreCase, { equals: (a, b) => a === b })
  const map = entries => new Map(Object.entries(entries))
  expect(equals(map({ a: 1, b: 2 }), map({ B: 2, A: 1 }))).toBe(true)
  expect(equals(map({ a: 1, b: 2 }), map({ B: 1, A: 2 }))).toBe(false)
})
