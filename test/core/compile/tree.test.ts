// Hot equality writes the parts of a type into one function, until that is full, and calls the rest.
import { arrayOf, eqBy, field, nullable, structural, sumOf } from 'eqby'
import { expect, test } from 'vitest'
import { compileAfter } from '../../support/tiers.js'

const instanceOf = levels =>
  levels === 0
    ? structural()
    : eqBy(
        field(it => it.items, { using: arrayOf(instanceOf(levels - 1)) }),
        field(it => it.sum, { using: nullable(sumOf('tag', { one: eqBy(it => it.n) })) }),
        field(it => it.next, { using: nullable(instanceOf(levels - 1)) }),
        it => it.id,
        it => it.free,
      )

/** `leaf` gives each number in the value. */
const valueOf = (levels, leaf) =>
  levels === 0
    ? leaf()
    : {
        items: [valueOf(levels - 1, leaf), valueOf(levels - 1, leaf)],
        sum: { tag: 'one', n: leaf() },
        next: valueOf(levels - 1, leaf),
        id: leaf(),
        free: { list: [{ n: leaf() }] },
      }

test.each([1, 2, 4])('a tree of %i levels sees a change in any one place', levels => {
  compileAfter(0)
  const { equals } = instanceOf(levels)
  let places = 0
  const usual = valueOf(levels, () => places++)
  function withAt(place, value) {
    let at = -1
    return valueOf(levels, () => (++at === place ? value : at))
  }
  expect(equals(usual, withAt(-1))).toBe(true)
  for (let place = 0; place < places; place++) {
    expect([
      equals(usual, withAt(place, -1)),
      equals(withAt(place, NaN), withAt(place, NaN)),
      equals(withAt(place, [1]), withAt(place, [1])),
      equals(withAt(place, [1]), withAt(place, [2])),
    ]).toEqual([false, true, true, false])
  }
})
