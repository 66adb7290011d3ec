import * as mini from 'eqby/mini'
import { expect, test } from 'vitest'
import { crowdedFamiliesIn } from '../support/families.js'

test('no family of small nested values hashes alike', () => {
  expect(crowdedFamiliesIn(mini)).toEqual([])
})

const team = mini.hashBy(
  it => it.owner,
  it => it.members,
)

test.each([
  ['a value and a list of it', mini.structural(), x => [x, [x]]],
  ['a map from a key to a list of it', mini.structural(), x => new Map([[x, [x]]])],
  ['an owner who is the only member', team, x => ({ owner: x, members: [x] })],
])('the hash of %s is well spread', (_, { hash }, valueFor) => {
  const hashes = Array.from({ length: 1000 }, (_, i) => hash(valueFor(`user${i}`)))
  expect(new Set(hashes).size).toBe(1000)
})
