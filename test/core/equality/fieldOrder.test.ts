// A list of fields looks for a cheap difference before it compares any two objects.
import { allFields, arrayOf, caseClass, eqBy, field, recordOf } from 'eqby'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { useSettings } from '../../support/tiers.js'

/** The labels of the `Costly` objects that have been compared. */
let compared
beforeEach(() => void (compared = []))

class Costly {
  constructor(public label) {}
  equals(other) {
    compared.push(this.label)
    return this.label === other.label
  }
  hashCode() {
    return 0
  }
}

describe.each([
  ['cold', { hot: 1000 }],
  ['hot', { hot: 0 }],
  ['without code generation', { jit: false }],
])('%s', (_, settings) => {
  beforeEach(() => useSettings(settings))

  const withCostly = rest => ({ costly: new Costly('costly'), ...rest })

  test('two values of which at most one is an object are compared first', () => {
    const values = [1, 2, NaN, 'a', undefined, () => 1, {}]
    for (const [i, left] of values.entries()) {
      for (const right of values.toSpliced(i, 1)) {
        const { equals } = eqBy(
          e => e.costly,
          e => e.v,
        )
        expect(equals(withCostly({ v: left }), withCostly({ v: right }))).toBe(false)
      }
    }
    expect(compared).toEqual([])
  })

  test('primitives under an instance are compared first, and an object under one in its turn', () => {
    const using = { equals: (a, b) => (compared.push('using'), a === b) }
    const { equals } = eqBy(
      e => e.costly,
      field(e => e.v, { using }),
    )
    const orderFor = (left, right) => {
      compared = []
      expect(equals(withCostly({ v: left }), withCostly({ v: right }))).toBe(false)
      return compared
    }
    expect(orderFor(1, 2)).toEqual(['using'])
    expect(orderFor({}, 2)).toEqual(['costly', 'using'])
    expect(orderFor(1, {})).toEqual(['costly', 'using'])
  })

  test('objects are compared by rank, and then in the order of the list', () => {
    const make = () => Object.fromEntries([...'abcd'].map(key => [key, new Costly(key)]))
    const { equals } = eqBy(
      field(e => e.a, { rank: -1 }),
      e => e.b,
      field(e => e.c, { rank: 1 }),
      e => e.d,
    )
    expect(equals(make(), make())).toBe(true)
    expect(compared).toEqual([...'cbda'])
  })

  test('the primitives of allFields are compared before the objects of other fields', () => {
    const { equals } = eqBy(
      field(e => e.costly),
      allFields(),
    )
    expect(equals(withCostly({ id: 1 }), withCostly({ id: 2 }))).toBe(false)
    expect(compared).toEqual([])
  })

  test('the ranks of a class that is held in a field apply', () => {
    class Pair {
      a = new Costly('a')
      b = new Costly('b')
      static {
        caseClass(
          this,
          p => p.a,
          field(p => p.b, { rank: 1 }),
        )
      }
    }
    expect(eqBy(e => e.pair).equals({ pair: new Pair() }, { pair: new Pair() })).toBe(true)
    expect(compared).toEqual(['b', 'a'])
  })

  test.each([1, 2, 3, 4, 5, 6])('each of %i fields counts', length => {
    const zeros = () => Array(length).fill(0)
    const { equals } = eqBy(...zeros().map((_, i) => row => row[i]))
    const missed = [...zeros().keys()].filter(at => equals(zeros(), zeros().with(at, 1)))
    expect([missed, equals(zeros(), zeros())]).toEqual([[], true])
  })

  test('an object that both sides hold is not compared with itself', () => {
    const costly = new Costly('costly')
    const ask = vi.fn(() => false)
    const answers = [
      eqBy(e => e.costly).equals({ costly }, { costly }),
      arrayOf({ equals: ask }).equals([costly], [costly]),
      recordOf({ equals: ask }).equals({ costly }, { costly }),
    ]
    expect([answers, compared, ask.mock.calls]).toEqual([[true, true, true], [], []])
  })
})
