import * as eqby from 'eqby'
import { expect, test } from 'vitest'
import { crowdedFamiliesIn } from '../../support/families.js'

test('no family of small nested values hashes alike', () => {
  expect(crowdedFamiliesIn(eqby)).toEqual([])
})
