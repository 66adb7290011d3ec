// One instance turns hot on small values, and then meets larger and cyclic ones. Its specialized code
// must change neither an answer nor, by much, the number of reads.
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { countReads, meter } from '../support/reads.js'
import { isFullRun, runs } from '../support/runs.js'
import { compileAfter, heat } from '../support/tiers.js'
import { build, densePlans, nearPlans, plan } from './graphs.js'
import { SPECIALIZED, RECURSIVE } from './growing.js'
import * as oracle from './oracle.js'
import { expectAgreement, orderOrNone, SUBJECTS } from './subjects.js'

const OPERATIONS = ['equals', 'hash', 'compare']

/** The other subjects specialize as one of these does, and are left to the full run. */
const NAMES = isFullRun ? Object.keys(SUBJECTS) : ['structural', 'a field', 'allFields', 'lazy']

/** For a dozen objects. It is this high because members of cyclic sets are hashed many times. */
const MOST_READS = 1_000_000

/** A copy of the library has one `structural()`, so a cold one needs a new copy. */
async function cold(name) {
  if (name !== 'structural') return SUBJECTS[name][0]()
  vi.resetModules()
  return (await import('eqby')).structural()
}

async function heatedOn(name, pairs) {
  const [it, [, wrap]] = [await cold(name), SUBJECTS[name]]
  // `structural()` spreads the calls for many pairs over many places. The quick run spares the calls.
  if (!isFullRun || pairs.length > 1) compileAfter(200)
  const wrapped = pairs.map(pair => pair.map(value => wrap(value)))
  for (const operation of OPERATIONS) heat(i => it[operation](...wrapped[i % wrapped.length]))
  return it
}

describe.each(NAMES)('%s', name => {
  const [, wrap] = SUBJECTS[name]

  const hasCodeAround = name !== 'structural' && name !== 'recordOf'
  const growing = { ...SPECIALIZED, ...(hasCodeAround && RECURSIVE) }

  for (const [values, [small, large]] of Object.entries(growing)) {
    test(`reads about as much hot as cold: ${values}`, async () => {
      const [hot, other] = [await heatedOn(name, [[small(), small()]]), await cold(name)]
      const [a, same, changed] = ['a', 'a', 'b'].map(large)
      const links = meter([a, same, changed])
      for (const operation of OPERATIONS) {
        for (const b of [same, changed]) {
          const answers = []
          const ask = it => () => answers.push(orderOrNone(() => it[operation](wrap(a), wrap(b))))
          const reads = countReads(50 * links, ask(other))
          expect(() => countReads(4 * reads + 1000, ask(hot)), operation).not.toThrow()
          expect(answers[1], operation).toBe(answers[0])
          if (operation === 'equals') expect(answers[1]).toBe(b === same)
          if (operation === 'compare') expect(answers[1] === 0).toBe(b === same)
        }
      }
    })
  }

  test('agrees with the oracle once hot', async () => {
    const smallPairs = fc
      .sample(plan, 20)
      .map(first => [0, 1].map(() => build({ ...first, cyclic: false })[0]))
    const [hot, other] = [await heatedOn(name, smallPairs), await cold(name)]

    function expectAll(values, expectPair) {
      const equals = oracle.equalityAmong(values)
      const hashes = values.map(value => other.hash(wrap(value)))
      meter(values)
      for (const a of values) {
        for (const b of values) countReads(MOST_READS, () => expectPair(equals, a, b))
      }
      countReads(MOST_READS, () =>
        expect(values.map(value => hot.hash(wrap(value)))).toEqual(hashes),
      )
    }

    fc.assert(
      fc.property(nearPlans, ([first, near]) =>
        expectAll(
          [build(first), build(first, 3), build(near)].map(nodes => nodes[0]),
          (equals, a, b) => expectAgreement(hot, wrap, equals, a, b),
        ),
      ),
      { numRuns: runs(50), endOnFailure: true },
    )
    // The oracle's order is too slow for these, and its equality for the chains above them.
    fc.assert(
      fc.property(densePlans, ([first, near]) =>
        expectAll(
          [build(first), build(first, 2), build(near)].map(nodes => nodes.at(-1)),
          (equals, a, b) => expect(hot.equals(wrap(a), wrap(b))).toBe(equals(a, b)),
        ),
      ),
      { numRuns: runs(20), endOnFailure: true },
    )
  })
})
