// The inputs on which `share` could take far more than linear time.
import * as main from 'eqby'
import * as mini from 'eqby/mini'
import { describe, expect, test } from 'vitest'
import { countReads, meter } from '../../support/reads.js'
import { nest } from '../../support/values.js'

const listOf = (length, make) => Array.from({ length }, (_, i) => make(i))

describe.each([
  ['eqby', main.share],
  ['eqby/mini', mini.share],
])('share from %s', (_, share) => {
  function shareWithin(readsPerLink, previous, next) {
    let result
    countReads(readsPerLink * meter([previous, next]), () => (result = share(previous, next)))
    return result
  }

  const doubled = core => nest(40, it => ({ l: it, r: it }), core)

  test('reads a part that many paths lead to in proportion to the graph', () => {
    const previous = doubled({})
    expect(shareWithin(20, previous, doubled({})) === previous).toBe(true)
  })

  test('copies such a part once', () => {
    const previous = doubled({ n: 1, kept: {} })
    const result = shareWithin(20, previous, doubled({ n: 2, kept: {} }))
    const coreOf = it => (it.l ? coreOf(it.l) : it)
    expect(result.l === result.r).toBe(true)
    expect(coreOf(result).n).toBe(2)
    expect(coreOf(result).kept).toBe(coreOf(previous).kept)
  })

  test('does so where one new part meets two old ones in turn', () => {
    const step = ({ l, r }) => ({ l: { l, r }, r: { l, r } })
    const previous = nest(39, step, { l: {}, r: {} })
    expect(shareWithin(20, previous, doubled({})) === previous).toBe(true)
  })

  const page = Symbol('page')

  test.each([
    ['the order of a Set', () => new Set([1, 2]), () => new Set([2, 1])],
    ['a symbol key', () => ({ [page]: 1 }), () => ({ [page]: 2 })],
  ])('reads equal rows that differ in %s in proportion to their number', (_, before, after) => {
    const [previous, next] = [before, after].map(make => listOf(1000, () => ({ part: make() })))
    expect(shareWithin(100, previous, next) === next).toBe(true)
  })

  test('still finds every moved item that has an equals but no hash', () => {
    class Id {
      constructor(readonly n) {}
      equals(other) {
        return other.n === this.n
      }
    }
    const [previous, next] = [0, 1].map(() => listOf(100, n => new Id(n)))
    const result = share(previous, next.reverse())
    expect(result.map(it => previous.indexOf(it))).toEqual(next.map(it => it.n))
  })
})
