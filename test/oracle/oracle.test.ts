// Each instance here must give the structural results. vitest.config.ts runs them on every tier.
import {
  allFields,
  arrayOf,
  derive,
  field,
  lazy,
  nullable,
  optionOf,
  recordOf,
  structural,
  sumOf,
  tupleOf,
} from 'eqby'
import { diff } from 'eqby/report'
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { runs } from '../support/runs.js'
import { build, densePlans, nearPlans, plan } from './graphs.js'
import * as oracle from './oracle.js'

const any = structural()
const inner = () => derive(e => e.v)

/** How to make the instance, how to put a value in its reach, and what prints around the value. */
const SUBJECTS = {
  structural: [() => any, v => v, '*'],
  'a field': [inner, v => ({ v }), '{v = *}'],
  allFields: [() => derive(allFields()), v => ({ n: 1, v, f() {} }), '{n = 1, v = *}'],
  'a list in a list': [
    () => derive(field(e => e.w, { using: inner() })),
    v => ({ w: { v } }),
    '{w = {v = *}}',
  ],
  arrayOf: [() => arrayOf(any), v => [0, v], '[0, *]'],
  tupleOf: [() => tupleOf(any, nullable(any)), v => [0, v], '[0, *]'],
  recordOf: [() => recordOf(any), v => ({ v }), '{v = *}'],
  optionOf: [() => optionOf(any), O.some, 'some(*)'],
  sumOf: [() => sumOf('is', { A: any, B: inner() }), v => ({ is: 'B', v }), 'B(v = *)'],
  lazy: [() => lazy(inner), v => ({ v }), '{v = *}'],
}

function orderOrNone(attempt) {
  try {
    return attempt()
  } catch (error) {
    if (error === oracle.NO_ORDER || /no order/.test(error.message)) return oracle.NO_ORDER
    throw error
  }
}

function expectAgreement(it, wrap, equals, a, b) {
  const equal = equals(a, b)
  expect(it.equals(wrap(a), wrap(b))).toBe(equal)
  const order = orderOrNone(() => it.compare(wrap(a), wrap(b)))
  if (equal) return expect([order, it.hash(wrap(a))]).toEqual([0, it.hash(wrap(b))])
  const expected = orderOrNone(() => oracle.compare(equals, a, b))
  if (order === expected) return
  // Whether a sort meets two members with no order depends on which ones it compares.
  expect([order, expected]).toContain(oracle.NO_ORDER)
  expect([order !== 0, oracle.mayLackOrder([a, b])]).toEqual([true, true])
}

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
