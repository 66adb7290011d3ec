// Specializing for a layout changes no result, and both the reads and the generated code stay bounded.
import { allFields, derive, field, lazy, nullable } from 'eqby'
import { describe, expect, test, vi } from 'vitest'
import { countReads, meter } from '../../support/reads.js'
import { canCompile, compileAfter, spyOnFunction, useSettings } from '../../support/tiers.js'
import { nest } from '../../support/values.js'

const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i)
const recordOfSize = (size, valueAt) =>
  Object.fromEntries(range(size).map(i => [`key${i}`, valueAt(i)]))

/** Returns a function that tells whether `run` generates code. */
function watchCompiling(hot) {
  compileAfter(hot)
  const sources = spyOnFunction()
  return run => {
    const before = sources.length
    run()
    return sources.length > before
  }
}

/** Returns the result of `run` with code generation off. */
function coldResultOf(run) {
  useSettings({ jit: false })
  const result = run()
  useSettings({ jit: true })
  return result
}

/** A tree of `size` records with up to four children each. It has `last` in its last record. */
function treeOfSize(size, last, index = 0) {
  const children = range(4, 4 * index + 1).filter(child => child < size)
  return Object.fromEntries([
    [`value${index}`, index === size - 1 ? last : 0],
    ...children.map(child => [`child${child}`, treeOfSize(size, last, child)]),
  ])
}

const wide = (size, last) => recordOfSize(size, i => [i === size - 1 ? last : 0])
const deep = (size, last) => nest(size, v => [v], last)
const byField = () => derive(e => e.v)
const byAllFields = () => derive(allFields())

describe.each([
  ['a field, as keys are added', byField, (size, last) => ({ v: wide(size, last) })],
  ['a field, as levels are added', byField, (size, last) => ({ v: deep(size, last) })],
  ['a field, as objects are added', byField, (size, last) => ({ v: treeOfSize(size, last) })],
  ['allFields, as keys are added', byAllFields, wide],
])('%s', (_, make, valueOf) => {
  test.each([1, 2, 5, 10, 20, 50, 100, 200])('hot equals cold, in bounded reads: %i', size => {
    const [a, same, greater] = [1, 1, 2].map(last => valueOf(size, last))
    const resultsOf = it => [
      [it.equals(a, same), it.equals(a, greater)],
      [it.compare(a, same), it.compare(a, greater)],
      [it.hash(a), it.hash(greater)],
    ]
    const hashes = coldResultOf(() => [a, greater].map(value => make().hash(value)))
    const expected = [[true, false], [0, -1], hashes]
    expect(coldResultOf(() => resultsOf(make()))).toEqual(expected)

    compileAfter(0)
    const hot = make()
    expect(resultsOf(hot)).toEqual(expected)

    meter([a, same, greater])
    const coldReads = coldResultOf(() => countReads(1e9, () => resultsOf(make())))
    countReads(2 * coldReads, () => expect(resultsOf(hot)).toEqual(expected))
  })

  test.runIf(canCompile)('a small value gets code of its own, and a large one does not', () => {
    compileAfter(0)
    const [small, large, larger] = [2, 400, 800].map(size => {
      const sources = spyOnFunction()
      make().hash(valueOf(size, 1))
      return sources.length
    })
    expect(small).toBeGreaterThan(large)
    expect(larger).toBe(large)
  })
})

describe.runIf(canCompile)('a field that meets many layouts', () => {
  test('specializes for the first few, and hashes all of them as a cold one does', () => {
    const values = range(200).map(i => ({ v: { [`key${i}`]: 1 } }))
    const hashes = coldResultOf(() => values.map(value => byField().hash(value)))
    const compiles = watchCompiling(0)
    const it = byField()
    const compiled = values.map(value => compiles(() => it.hash(value)))
    expect(compiled.slice(0, 2)).toEqual([true, true])
    expect(compiled.slice(100)).not.toContain(true)
    expect(values.map(value => it.hash(value))).toEqual(hashes)
  })

  test('specializes for a second layout sooner than for the first, but not at once', () => {
    const compiles = watchCompiling(1000)
    const it = byField()
    const callsBeforeCompiling = v => range(5000).findIndex(() => compiles(() => it.hash({ v })))
    const [first, second] = [{ a: 1 }, { b: 1 }].map(callsBeforeCompiling)
    expect(second).toBeGreaterThan(0)
    expect(second).toBeLessThan(first)
  })
})

describe.runIf(canCompile)('structural()', () => {
  async function cold() {
    vi.resetModules()
    return (await import('eqby')).structural()
  }

  test('specializes for each of the many record types in a program', async () => {
    const it = await cold()
    const compiles = watchCompiling(0)
    const values = range(30).map(i => ({ id: 1, [`key${i}`]: 1 }))
    expect(values.filter(value => compiles(() => it.hash(value)))).toEqual(values)
  })

  test('specializes for a type once, when it is hot', async () => {
    const it = await cold()
    const compiles = watchCompiling(2)
    const compiled = range(50).filter(id => compiles(() => it.hash({ id })))
    expect(compiled).toHaveLength(1)
    expect(compiled[0]).toBeGreaterThan(0)
  })

  test('stops specializing when keys turn out to be data', async () => {
    const reference = await cold()
    const hash = coldResultOf(() => reference.hash({ b: 1 }))
    const it = await cold()
    const compiles = watchCompiling(1)
    const specializes = value => compiles(() => range(10).map(() => it.hash(value)))
    expect(specializes({ a: 1 })).toBe(true)
    for (const i of range(10_000)) it.hash({ [`user${i}`]: 1 })
    expect(specializes({ b: 1 })).toBe(false)
    expect(it.hash({ b: 1 })).toBe(hash)
  })

  test('finds a value equal to itself, and compares it as 0, without reading it', async () => {
    const it = await cold()
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    expect([it.equals(proxy, proxy), it.compare(proxy, proxy)]).toEqual([true, 0])
  })
})

test.runIf(canCompile)('a deep value is compiled for early, and a shallow one is not', () => {
  const compiles = watchCompiling(10_000)
  const list = length => nest(length, next => ({ next }), null)
  function compilesFor(length, times) {
    const node = derive(field(n => n.next, { using: nullable(lazy(() => node)) }))
    return compiles(() => range(times).map(() => node.compare(list(length), list(length))))
  }
  // Both compare 2,000 pairs of nodes, which is too few to turn hot.
  expect([compilesFor(10, 200), compilesFor(200, 10)]).toEqual([false, true])
})
