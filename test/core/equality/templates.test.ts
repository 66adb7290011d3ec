import { derive } from 'eqby'
import { expect, test } from 'vitest'
import { compileAfter } from '../../support/tiers.js'

test('a field that is specialized for dates compares their times', () => {
  compileAfter(0)
  const it = derive(e => e.at)
  const equalTo = time => it.equals({ at: new Date(5) }, { at: new Date(time) })
  expect([5, 6, NaN].map(equalTo)).toEqual([true, false, false])
})
