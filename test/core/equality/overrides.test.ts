// The one-line overrides, and the option `overrides` of `structural`.
import { buildHashCode, field, hashBy, isEqual, structural } from 'eqby'
import { expect, test } from 'vitest'
import { Box } from '../../support/values.js'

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

test('an object of an overridden class is hashed by its instance', () => {
  const { hash } = structural({ overrides: [[Box, hashBy(box => box.content % 10)]] })
  const [one, eleven, two] = [1, 11, 2].map(n => hash(new Box(n)))
  expect(one).toBe(eleven)
  expect(one).not.toBe(two)
})
