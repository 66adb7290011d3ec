// Generated code costs memory and time, so there are limits on what one place learns.
import { allFields, derive, field, lazy, nullable, structural } from 'eqby'
import { describe, expect, test, vi } from 'vitest'
import { canCompile, compileAfter, spyOnFunction } from '../../support/tiers.js'
import { nest } from '../../support/values.js'

const recordOfSize = (size, valueAt = () => 0) =>
  Object.fromEntries(Array.from({ length: size }, (_, i) => [`key${i}`, valueAt(i)]))

/** Gives a function that tells whether `run` generates code. */
function watchCompiling(hot) {
  compileAfter(hot)
  const sources = spyOnFunction()
  return run => {
    const before = sources.length
    run()
    return sources.length > before
  }
}

function sourcesFor(make, sample) {
  compileAfter(0)
  const sources = spyOnFunction()
  make().hash(sample)
  return sources.length
}

describe.runIf(canCompile)('a field', () => {
  const make = () => derive(e => e.v)
  const isLearnt = v => sourcesFor(make, { v }) > sourcesFor(make, { v: new Map() })

  const tenObjects = () => ({ items: recordOfSize(8, () => ({})) })
  const hundredAnd = more => recordOfSize(18 + more, i => (i < 9 ? tenObjects() : {}))
  test.each([
    ['32 keys', recordOfSize(32), recordOfSize(33)],
    ['12 levels', nest(12, v => [v]), nest(13, v => [v])],
    ['100 objects', hundredAnd(0), hundredAnd(1)],
  ])('learns a value of %s, and no larger one', (_, largest, larger) => {
    expect([isLearnt(largest), isLearnt(larger)]).toEqual([true, false])
  })

  test('learns five layouts, and goes the general way for any other', () => {
    const compiles = watchCompiling(0)
    const it = make()
    const values = [...'abcdefg'].map(key => ({ v: { [key]: 1 } }))
    const learnt = values.filter(value => compiles(() => it.hash(value)))
    expect(learnt).toEqual(values.slice(0, 5))
    expect(values.map(it.hash)).toEqual(values.map(make().hash))
  })

  test('learns a second layout after a sixteenth of the calls that the first took', () => {
    const compiles = watchCompiling(160)
    const it = make()
    const callsToLearn = v => {
      let calls = 1
      while (calls < 1000 && !compiles(() => it.hash({ v }))) calls++
      return calls
    }
    expect([callsToLearn({ a: 1 }), callsToLearn({ b: 1 })]).toEqual([161, 11])
  })
})

describe.runIf(canCompile)('allFields', () => {
  test('learns an object of 32 keys, and no larger one', () => {
    const [largest, larger] = [32, 33].map(size =>
      sourcesFor(() => derive(allFields()), recordOfSize(size)),
    )
    expect(largest).toBeGreaterThan(larger)
  })
})

describe.runIf(canCompile)('structural()', () => {
  async function cold() {
    vi.resetModules()
    return (await import('eqby')).structural()
  }

  test('learns more than five types, as long as their last keys differ', async () => {
    const it = await cold()
    const compiles = watchCompiling(0)
    const values = [...'abcdefgh'].map(key => ({ id: 1, [key]: 1 }))
    expect(values.filter(value => compiles(() => it.hash(value)))).toEqual(values)
  })

  test('learns a type once it is hot, and then no more', async () => {
    const it = await cold()
    const compiles = watchCompiling(2)
    expect([1, 2, 3, 4].map(id => compiles(() => it.hash({ id })))).toEqual([
      false,
      false,
      true,
      false,
    ])
  })

  test('stops learning when keys turn out to be data', async () => {
    const it = await cold()
    const compiles = watchCompiling(1)
    for (let i = 0; i < 999; i++) it.hash({ [`user${i}`]: 1 })
    const isLearnt = value => compiles(() => [1, 2].map(() => it.hash(value)))
    expect([isLearnt({ a: 1 }), isLearnt({ b: 1 })]).toEqual([true, false])
    expect(it.hash({ b: 1 })).toBe(structural().hash({ b: 1 }))
  })

  test('takes a value for equal to itself, and level with it, without a look at it', async () => {
    const it = await cold()
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    expect([it.equals(proxy, proxy), it.compare(proxy, proxy)]).toEqual([true, 0])
  })
})

test.runIf(canCompile)('a deep value is compiled for early, and a shallow one is not', () => {
  const compiles = watchCompiling(10_000)
  const make = () => {
    const node = derive(field(n => n.next, { using: nullable(lazy(() => node)) }))
    return node
  }
  const list = length => nest(length, next => ({ next }), null)
  const [shallow, deep] = [make(), make()]
  expect(compiles(() => nest(100, () => shallow.compare(list(10), list(10))))).toBe(false)
  expect(compiles(() => deep.compare(list(90), list(90)))).toBe(false)
  expect(compiles(() => deep.compare(list(90), list(90)))).toBe(true)
})
