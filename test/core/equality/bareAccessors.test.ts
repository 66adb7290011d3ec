// Only the one-line overrides pass bare accessors to the equality and hash of a list.
import { buildHashCode, field, isEqual } from 'eqby'
import { expect, test } from 'vitest'

test('bare accessors count beside a field that is not compared', () => {
  const fields = [row => row.id, field(row => row.note, { eq: false })]
  const row = { id: 1, note: 'a' }
  const others = [
    { id: 1, note: 'b' },
    { id: 2, note: 'a' },
  ]
  const hashOf = it => buildHashCode(it, ...fields)
  expect(others.map(other => isEqual(row, other, ...fields))).toEqual([true, false])
  expect(others.map(other => hashOf(row) === hashOf(other))).toEqual([true, false])
})
