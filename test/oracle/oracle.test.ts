import { diff } from 'eqby/report'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../support/runs.js'
import { build, densePlans, nearPlans, plan } from './graphs.js'
import * as oracle from './oracle.js'
import { any, expectAgreement, SUBJECTS } from './subjects.js'

test.each(Object.entries(SUBJECTS))('%s agrees with the oracle', (_, [make, wrap, around]) => {
  fc.assert(
    fc.property(nearPlans, plan, ([first, near], other) => {
      // The first calls teach the instance one shape. The values after them depart from it.
      const it = make()
      const values = [build(first), build(first), build(first, 2), build(near), build(other)].map(
        nodes => nodes[0],
      )
      const hashes = values.map(value => make().hash(wrap(value)))
      const equals = oracle.equalityAmong(values)
      for (const a of values) for (const b of values) expectAgreement(it, wrap, equals, a, b)
      expect(values.map(value => it.hash(wrap(value)))).toEqual(hashes)
      for (const value of [values[0], values[4]]) {
        expect(it.show(wrap(value))).toBe(around.replace('*', oracle.show(value)))
      }
    }),
    { numRuns: runs(150) },
  )
})

test('unequal values with no cycle hash apart, but for a few', () => {
  const pairs = fc
    .sample(nearPlans, 1000)
    .map(plans => plans.map(it => build({ ...it, cyclic: false })[0]))
    .filter(([a, b]) => !oracle.equalityAmong([a, b])(a, b))
  const collisions = pairs.filter(([a, b]) => any.hash(a) === any.hash(b))
  expect(pairs.length).toBeGreaterThan(400)
  expect(collisions.length / pairs.length).toBeLessThan(0.02)
})

test.each(['structural', 'a field', 'lazy'])(
  '%s agrees with the oracle on deep and dense graphs',
  name => {
    const [make, wrap] = SUBJECTS[name]
    fc.assert(
      fc.property(densePlans, ([first, near]) => {
        const using = make()
        const [a, ...others] = [build(first), build(first, 2), build(near)].map(nodes =>
          nodes.slice(-12),
        )
        const roots = [build(first)[0], build(near)[0]]
        // The oracle is too slow for the chains, and needs only the nodes at their ends.
        const equals = oracle.equalityAmong([a, ...others].flat())
        const pairs = others.flatMap(nodes =>
          a.flatMap(x => nodes.slice(-3).map(y => [x, y, equals(x, y)])),
        )
        for (const [x, y, equal] of [...pairs, [...roots, equals(a[0], others[1][0])]]) {
          expect(using.equals(wrap(x), wrap(y))).toBe(equal)
          expect(diff(wrap(x), wrap(y), { using }).length === 0).toBe(equal)
          if (equal) expect(using.hash(wrap(x))).toBe(using.hash(wrap(y)))
        }
      }),
      { numRuns: runs(20) },
    )
  },
)
