import { structural } from 'eqby'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { anyValue, orderedValue } from '../../support/values.js'

const { equals, hash, compare, show } = structural()

test.each([1, 2, 3, 4, 5])('all laws hold over every kind of value (seed %i)', seed => {
  const samples = fc.sample(fc.clone(anyValue, 2), { seed, numRuns: runs(100) }).flat()
  expect(() => verifyLaws(structural(), samples)).not.toThrow()
})

test('values made the same way are equal, compare as 0 and hash alike', () => {
  fc.assert(
    fc.property(fc.clone(anyValue, 2), ([a, b]) => {
      expect([equals(a, b), compare(a, b), hash(a)]).toEqual([true, 0, hash(b)])
    }),
    { numRuns: runs(1000) },
  )
})

test('values with an order are never refused one', () => {
  fc.assert(
    fc.property(orderedValue, orderedValue, (a, b) => {
      expect(compare(a, b) === 0).toBe(equals(a, b))
    }),
    { numRuns: runs(1000) },
  )
})

test("on JSON, equality is Node's, and unequal values hash apart", () => {
  const json = fc.jsonValue({ maxDepth: 2 }).map(value => JSON.parse(JSON.stringify(value)))
  const values = fc.sample(json, 150)
  const hashes = values.map(value => hash(value))
  const wrong = values.flatMap((a, i) =>
    values.filter((b, j) => {
      const same = isDeepStrictEqual(a, b)
      // An empty object and zero are the same sum.
      return equals(a, b) !== same || (a && b && (hashes[i] === hashes[j]) !== same)
    }),
  )
  expect(wrong).toEqual([])
})

test('printing gives one line', () => {
  const anything = fc.anything({ withMap: true, withSet: true, stringUnit: 'binary' })
  fc.assert(
    fc.property(fc.oneof(anyValue, anything), value => {
      expect(show(value)).not.toMatch(/[\p{Cc}\u2028\u2029]/u)
    }),
  )
})
