import { arrayOf, ignoreCase } from 'eqby'
import { assertEquals, diff, diffReport } from 'eqby/report'
import fc from 'fast-check'
import * as N from 'fp-ts/lib/number.js'
import { expect, test } from 'vitest'
import { family } from '../../support/graphs.js'
import { small } from '../../support/values.js'

const aligned = (a, b, using?) => diff(a, b, { arrays: 'aligned', using })
const upTo = (length, from = 0) => Array.from({ length }, (_, i) => from + i)

test.each([
  [[0, 0, 0], [9, 0, 0], undefined, [{ path: '[0]', first: 0, second: 9 }]],
  [[1, 2, 3], [0, 1, 2, 3], undefined, [{ path: '[0]', second: 0 }]],
  [[1, 2, 3], [1, 3], arrayOf(N.Eq), [{ path: '[1]', first: 2 }]],
  [['a', 'b'], ['x', 'A', 'B'], arrayOf(ignoreCase), [{ path: '[0]', second: 'x' }]],
  [
    { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] },
    { rows: [{ n: 1 }, { n: 5 }, { n: 3 }, { n: 4 }] },
    undefined,
    [
      { path: 'rows[1].n', first: 2, second: 5 },
      { path: 'rows[3]', second: { n: 4 } },
    ],
  ],
])('lines up case %#', (a, b, using, expected) =>
  expect(aligned(a, b, using)).toStrictEqual(expected),
)

test('the differences turn the first array into the second', () =>
  fc.assert(
    fc.property(fc.array(small), fc.array(small), (a, b) => {
      const result = [...a]
      const found = aligned(a, b).map(it => ({ ...it, at: JSON.parse(it.path)[0] }))
      for (const { at, second } of found.filter(it => 'first' in it)) result[at] = second
      const kept = result.filter(item => item !== undefined)
      for (const { at, second } of found.filter(it => !('first' in it))) kept.splice(at, 0, second)
      expect(kept).toEqual(b)
    }),
  ))

test('one insertion in a long array is one difference, also among linked entities', () => {
  expect(aligned(upTo(100_000), upTo(100_000).toSpliced(5, 0, -1))).toEqual([
    { path: '[5]', second: -1 },
  ])
  const [a, b] = [family(1000), family(1000)]
  b.children.splice(5, 1)
  expect(aligned(a, b).map(it => it.path)).toEqual(['children[5]'])
})

test('arrays with too little in common are compared by position', () => {
  const [a, b] = [upTo(3000), upTo(3000, 1500)]
  expect(aligned(a, b)).toEqual(diff(a, b))
})

test('the reports take the option, and check it', () => {
  expect(diffReport([1, 2], [0, 1, 2], { arrays: 'aligned' })).toMatch(
    /\[0\] +\| \(missing\) +\| +0 \|\n\+[^]*Matching/,
  )
  expect(() => assertEquals([1, 2], [0, 1, 2], { arrays: 'aligned' })).toThrow('(missing)')
  expect(() => diff([], [], { arrays: true })).toThrow(
    `diff: option "arrays" must be 'aligned' or 'positional'`,
  )
})
