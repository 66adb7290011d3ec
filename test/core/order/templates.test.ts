import { derive, field, ignoreCase, nullable } from 'eqby'
import { expect, test } from 'vitest'
import { compileAfter } from '../../support/tiers.js'

const dates = times => times.map(time => new Date(time))

/** In each list, the instance specializes for the first value. */
test.each([
  ['numbers', [-1, 2, 10, NaN, '1'], {}],
  ['strings', ['', 'B', 'a', 'ab'], {}],
  ['dates', dates([1, 2, 10, NaN]), {}],
  ['arrays', [[1], [1, 1], [2]], {}],
  ['strings, and nulls last', ['a', 'B', null, undefined], { using: ignoreCase, nulls: 'last' }],
  ['nullable strings', ['a', 'B', null, undefined], { using: nullable(ignoreCase) }],
])('a hot order sorts %s', (_, ascending, options) => {
  compileAfter(0)
  const it = derive(field(e => e.v, options))
  ascending.forEach((a, i) => {
    const orders = ascending.map(b => it.compare({ v: a }, { v: structuredClone(b) }))
    expect(orders).toEqual(ascending.map((_, j) => Math.sign(i - j)))
  })
})
