// A walk's state begins and ends with the outermost call, whatever is thrown.
import { arrayOf, derive, field, lazy, nullable, setOf, structural, uniq } from 'eqby'
import { diff } from 'eqby/report'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { Box, nest, Point } from '../../support/values.js'
import { expectNoWalkLeft } from '../../support/walk.js'

const S = structural()

const OPERATIONS = [
  (it, a, b) => it.equals(a, b),
  (it, a) => it.hash(a),
  (it, a, b) => it.compare(a, b),
  (it, a) => it.show(a),
  (it, a, b) => uniq(it)([a, b]),
  (using, a, b) => diff(a, b, { using }),
]

const WRAPS = [v => [v], v => ({ v }), v => new Box(v), v => new Point(v), v => new Set([v, [0]])]

/** Fails if a memo has outlived its call: large arrays are given one, and then one is changed. */
function expectNoMemoLeft() {
  const [a, b] = [0, 1].map(() => [Array.from({ length: 200 }, (_, i) => i)])
  const results = () => [S.equals(a, b), S.compare(a, b) === 0, S.hash(a) === S.hash(b)]
  expect(results()).toEqual([true, true, true])
  b[0][7] = -1
  expect(results()).toEqual([false, false, false])
}

test('an error at any read leaves nothing behind', () => {
  const error = new Error('mine')
  const layers = fc.array(fc.constantFrom(...WRAPS), { maxLength: 50, size: 'max' })
  const property = fc.property(
    layers,
    fc.constantFrom(...OPERATIONS),
    fc.nat(3),
    (wraps, run, n) => {
      let readsLeft = n
      const core = () => ({
        get x() {
          if (readsLeft-- <= 0) throw error
          return 1
        },
      })
      try {
        run(S, ...[0, 1].map(() => wraps.reduce((value, wrap) => wrap(value), core())))
      } catch (thrown) {
        expect(thrown).toBe(error)
      }
      expectNoMemoLeft()
    },
  )
  fc.assert(property, { numRuns: runs(200) })
  expectNoWalkLeft()
})

test('a revoked proxy leaves nothing behind', () => {
  const { proxy, revoke } = Proxy.revocable([], {})
  revoke()
  for (const it of [S, arrayOf(S), setOf(S), lazy(() => S)]) {
    for (const run of OPERATIONS) {
      expect(() => run(it, proxy, [1])).toThrow(TypeError)
      expectNoMemoLeft()
    }
  }
})

test('a stack that runs out at any frame of a walk leaves nothing behind', () => {
  const node = derive(field(n => n.v, { using: nullable(lazy(() => node)) }))
  for (const it of [S, node]) {
    for (const run of OPERATIONS) {
      const [a, b] = [0, 1].map(() => nest(3, v => ({ v }), null))
      let overflows = 0
      // On the way back from a full stack, each frame has a little more room than the one before.
      function fromEveryDepth() {
        try {
          fromEveryDepth()
        } catch {
          overflows++
          run(it, a, b)
        }
      }
      fromEveryDepth()
      expect(overflows).toBeGreaterThan(1)
      expectNoMemoLeft()
      expect(S.show([a, a])).toBe(`[${S.show(a)}, ${S.show(a)}]`)
    }
  }
  expectNoWalkLeft()
})
