import { structural } from 'eqby'
import { expect } from 'vitest'
import { COMPARISONS, HASHES } from '../../src/core/walk/direct.js'
import { nest } from './values.js'

/** Fails if a walk is still open: it would remember old results, or have less depth to give. */
export function expectNoWalkLeft() {
  const { equals, hash, compare, show } = structural()
  const [core, other] = [[1], [1]]
  const [a, b] = [core, other].map(it => nest(40, v => [v], it))
  expect([equals(a, b), compare(a, b), hash(a)]).toEqual([true, 0, hash(b)])
  core[0] = 2
  expect([equals(a, b), compare(a, b), hash(a) === hash(b)]).toEqual([false, 1, false])
  expect([COMPARISONS.depth, HASHES.depth]).toEqual([0, 0])
  const deepest = () => nest(2048, v => [v])
  expect([compare(deepest(), deepest()), show(deepest()).length]).toEqual([0, 4097])
}
