import { allFields, derive } from 'eqby'
import { describe, expect, test } from 'vitest'
import { canCompile, compileAfter, spyOnFunction } from '../../support/tiers.js'

describe.runIf(canCompile).each(['equals', 'hash', 'compare'])('a hot %s', ability => {
  test.each([
    [
      'listed fields',
      () =>
        derive(
          e => e.a,
          e => e.b,
        ),
    ],
    ['allFields', () => derive(allFields())],
  ])('of %s is compiled, with the same results', (_, make) => {
    const others = [
      { a: 1, b: 'x' },
      { a: 1, b: 'y' },
      { a: 0, b: 'x' },
      { b: 'x', a: 1 },
      { a: 1 },
    ]
    const resultsOf = it => others.map(other => it[ability](other, others[0]))
    const plain = resultsOf(make())
    compileAfter(0)
    const sources = spyOnFunction()
    expect(resultsOf(make())).toEqual(plain)
    expect(sources).not.toHaveLength(0)
  })
})
