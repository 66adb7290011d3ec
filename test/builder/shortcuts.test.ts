// Quick paths that the general tests pass by. Each must give what the slow way gives.
import { allFields, CaseClass, caseClass, configure, derive, eqBy, memoize, structural } from 'eqby'
import { expect, test } from 'vitest'
import { heat, isJitOn } from '../support/tiers.js'

const it = structural()

test.each([1, 2, 3, 4, 5])('with no code generation, each of %i fields counts', count => {
  const jit = isJitOn()
  configure({ jit: false })
  const { equals } = eqBy(...Array.from({ length: count }, (_, i) => row => row[i]))
  configure({ jit })
  const row = new Array(count).fill(0)
  expect([equals(row, [...row]), equals(row.with(0, NaN), row.with(0, NaN))]).toEqual([true, true])
  for (const i of row.keys()) expect(equals(row, row.with(i, 1))).toBe(false)
})

test.each([Uint8Array, Int16Array, Float64Array])(
  'a long %o differs wherever one element does',
  Type => {
    const a = new Type(303).fill(7).subarray(1)
    expect(it.equals(a, a.slice())).toBe(true)
    for (const i of a.keys()) expect(it.equals(a, a.with(i, 8))).toBe(false)
  },
)

test('records with many keys go by keys and values, in any order', () => {
  const entries = Array.from({ length: 150 }, (_, i) => [`k${i}`, i % 2 ? [i] : undefined])
  const others = [
    entries.toReversed(),
    entries.with(9, ['k9', 0]),
    entries.with(8, ['other', undefined]),
    [...entries, ['more', 1]],
  ]
  expect(
    others.map(other => it.equals(Object.fromEntries(entries), Object.fromEntries(other))),
  ).toEqual([true, false, false, false])
})

test('a map entry that is undefined is not a missing one', () => {
  const map = key => new Map([[key, undefined]])
  expect([it.equals(map('a'), map('a')), it.equals(map('a'), map('b'))]).toEqual([true, false])
})

test.each(['a', 1])('a field that held only %j takes any other value later', first => {
  const hot = derive(e => e.v)
  const hash = derive(e => e.v).hash({ v: first })
  heat(() => expect(hot.compare({ v: first }, { v: first })).toBe(0))
  heat(() => expect(hot.hash({ v: first })).toBe(hash))
  const values = [true, 1, 2, NaN, '1', 'a', [0], null]
  for (const [i, a] of values.entries()) {
    expect(hot.hash({ v: a })).toBe(derive(e => e.v).hash({ v: a }))
    for (const [j, b] of values.entries())
      expect(hot.compare({ v: a }, { v: b })).toBe(Math.sign(i - j))
  }
})

test('allFields notices a property that turns into a function, or out of one', () => {
  const { equals } = derive(allFields())
  const row = (n, f) => ({ n, f, $skipped: Math.random() })
  heat(() =>
    expect(
      equals(
        row(1, () => 1),
        row(1, () => 2),
      ),
    ).toBe(true),
  )
  expect([
    equals(row(1, 1), row(1, 2)),
    equals(
      row(() => 1, isNaN),
      row(() => 2, isNaN),
    ),
  ]).toEqual([false, true])
})

test('a subclass with its own equals and hashCode may call the hashCode of its parent', () => {
  class Own extends CaseClass {
    n = 1
    equals(other) {
      return this.n === other.n
    }
    hashCode() {
      return super.hashCode()
    }
  }
  expect(new Own().hashCode()).toBe(new Own().hashCode())
})

test('callSuper under a declared parent takes its fields alone, and its order comes first', () => {
  class Base extends CaseClass {}
  caseClass(Base, b => b.id)
  class Child extends Base {}
  caseClass(Child, { callSuper: true, inherit: false }, c => c.n)
  const child = (id, n) => Object.assign(new Child(), { id, n, unlisted: Math.random() })
  expect([child(1, 1).equals(child(1, 1)), child(2, 0).compareTo(child(1, 1))]).toEqual([true, 1])
})

test('memoize leaves a thenable alone, and a rejection after clear harms nothing', async () => {
  const query = { then: expect.unreachable }
  expect(memoize(() => query, { max: Infinity })() === query).toBe(true)
  let calls = 0
  const load = memoize(() => (++calls > 1 ? Promise.resolve() : Promise.reject(new Error('down'))))
  const failed = load()
  load.clear()
  const second = load()
  await expect(failed).rejects.toThrow('down')
  expect(load()).toBe(second)
})
