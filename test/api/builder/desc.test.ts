import { allFields, derive, desc } from 'eqby'
import { expect, test } from 'vitest'

test('allFields alone sorts downwards if it is told to', () => {
  expect(derive(desc(allFields())).compare({ n: 1 }, { n: 2 })).toBe(1)
})
