import {
  derive,
  difference,
  field,
  groupBy,
  hashBy,
  HashMap,
  HashSet,
  ignoreCase,
  intersection,
  structural,
  union,
  uniq,
} from 'eqby'
import fc from 'fast-check'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as RS from 'fp-ts/lib/ReadonlySet.js'
import * as S from 'fp-ts/lib/string.js'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { Table } from '../../../src/api/collection/Table.js'
import { thrownBy } from '../../support/values.js'

const byN = derive(k => k.n)
const HASHES = {
  'a good hash': byN,
  'a poor hash': { equals: byN.equals, hash: k => k.n % 13 },
  'one hash and an order': { ...byN, hash: () => 0 },
  'a coarse order': { ...byN, hash: k => k.n % 2, compare: (a, b) => (a.n >> 3) - (b.n >> 3) },
  'an order that refuses some keys': {
    ...byN,
    hash: () => 0,
    compare: derive(k => (k.n > 56 ? Symbol.for(k.n) : k.n)).compare,
  },
}

describe.each(Object.entries(HASHES))('with %s', (_, hash) => {
  const step = fc.record({
    action: fc.constantFrom(
      ...'set set set set delete delete delete purge get next next next iterate compute'.split(' '),
    ),
    n: fc.nat(60),
  })

  test('HashMap and HashSet behave as Map and Set, during iteration too', () => {
    fc.assert(
      fc.property(fc.array(step, { minLength: 50, maxLength: 300, size: 'max' }), steps => {
        const [map, set, model] = [new HashMap(hash), new HashSet(hash), new Map()]
        const cursors = [[map.entries(), set.values(), model.entries()]]
        const remove = n => {
          const had = model.delete(n)
          expect([map.delete({ n }), set.delete({ n })]).toEqual([had, had])
        }
        steps.forEach(({ action, n }, time) => {
          if (action === 'set' || action === 'compute') {
            if (action === 'set' || !model.has(n)) model.set(n, time)
            set.add({ n })
            if (action === 'set') map.set({ n }, time)
            else expect(map.getOrInsertComputed({ n }, () => time)).toBe(model.get(n))
          } else if (action === 'delete') remove(n)
          else if (action === 'purge' && n === 0) [map, set, model].forEach(it => it.clear())
          else if (action === 'purge' && n < 12)
            [...model.keys()].filter(k => k % 5).forEach(remove)
          else if (action === 'iterate')
            cursors.push([map.entries(), set.values(), model.entries()])
          else if (action === 'next') {
            const [ours, members, native] = cursors[n % cursors.length].map(cursor => cursor.next())
            expect([ours.done, ours.value?.[0].n, ours.value?.[1], members.value?.n]).toEqual([
              native.done,
              native.value?.[0],
              native.value?.[1],
              native.value?.[0],
            ])
          }
          expect([map.get({ n }), map.has({ n }), set.has({ n }), map.size, set.size]).toEqual([
            model.get(n),
            model.has(n),
            model.has(n),
            model.size,
            model.size,
          ])
        })
        expect([...map].map(([key, value]) => [key.n, value])).toEqual([...model])
      }),
      { numRuns: runs(40) },
    )
  })

  test('the array functions give the results of fp-ts', () => {
    const items = fc.array(fc.nat(60), { maxLength: 40, size: 'max' })
    fc.assert(
      fc.property(fc.oneof(items, fc.constant([])), fc.oneof(items, fc.constant([])), (ns, ms) => {
        const [xs, ys] = [ns, ms].map((list, side) =>
          Object.freeze(list.map((n, at) => ({ n, side, at }))),
        )
        expect(uniq(hash)(xs)).toEqual(RA.uniq(hash)(xs))
        for (const [name, ours] of Object.entries({ union, intersection, difference })) {
          expect(ours(hash)(ys)(xs)).toEqual(RA[name](hash)(ys)(xs))
        }
      }),
      { numRuns: runs(50) },
    )
  })
})

test('the first of equal keys is kept, and -0 is stored as 0', () => {
  expect([
    ...new HashMap(ignoreCase, [
      ['a', 1],
      ['A', 2],
    ]),
  ]).toEqual([['a', 2]])
  expect([...new HashSet(structural(), [-0, undefined, NaN, NaN, undefined])]).toEqual([
    0,
    undefined,
    NaN,
  ])
})

test('groupBy keeps the order of keys and of items', () => {
  expect([...groupBy(ignoreCase)(s => s[0])(['b1', 'a1', 'B2'])]).toEqual([
    ['b', ['b1', 'B2']],
    ['a', ['a1']],
  ])
})

test('getOrInsertComputed survives a callback that changes the map or throws', () => {
  const map = new HashMap(ignoreCase)
  expect(map.getOrInsertComputed('a', key => (map.set('b', 1).set('A', 2), key))).toBe('a')
  thrownBy(() =>
    map.getOrInsertComputed('c', () => {
      throw new Error()
    }),
  )
  expect([...map]).toEqual([
    ['b', 1],
    ['A', 'a'],
  ])
  expect(map.set('u', undefined).getOrInsertComputed('u', () => 1)).toBeUndefined()
})

test('forEach and the iterators are those of the native collections', () => {
  for (const [ours, native] of [
    [new HashSet(ignoreCase, 'ab'), new Set('ab')],
    [new HashMap(ignoreCase, [['a', 1]]), new Map([['a', 1]])],
  ]) {
    const seen = collection => {
      const calls = []
      collection.forEach(function (value, key, owner) {
        calls.push([value, key, owner === collection, this])
      }, 'this')
      const cursor = collection.keys()
      const [first] = cursor
      return [calls, first, [...cursor], [...collection.values()], [...collection.entries()]]
    }
    expect(seen(ours)).toEqual(seen(native))
  }
})

test('the set methods judge both sides by the Hash', () => {
  const [set, other] = [new HashSet(ignoreCase, 'ab'), new Set('Bc')]
  const results = ['union', 'intersection', 'difference', 'symmetricDifference'].map(name =>
    [...set[name](other)].join(''),
  )
  expect(results).toEqual(['abc', 'b', 'a', 'ac'])
  expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([
    false,
    false,
    false,
  ])
  expect([
    set.isSubsetOf(new Set('ABC')),
    set.isSupersetOf(new Set('A')),
    set.isDisjointFrom(new Set('c')),
  ]).toEqual([true, true, true])
})

test("they work in fp-ts's functions on sets and maps", () => {
  expect(RS.toReadonlyArray(S.Ord)(new HashSet(ignoreCase, 'bAa'))).toEqual(['A', 'b'])
  expect(RM.map(n => n + 1)(new HashMap(ignoreCase, [['a', 1]]))).toEqual(new Map([['a', 2]]))
})

test('as fields they are compared, hashed and shown by value', () => {
  const it = derive(
    e => e.set,
    e => e.map,
  )
  const make = text => ({
    set: new HashSet(ignoreCase, text),
    map: new HashMap(ignoreCase, [['k', [1]]]),
  })
  expect([
    it.equals(make('ab'), make('ba')),
    it.equals(make('ab'), make('ac')),
    it.hash(make('ab')),
  ]).toEqual([true, false, it.hash(make('ba'))])
  expect(it.show(make('ab'))).toBe('{set = HashSet(a, b), map = HashMap(k = [1])}')
})

test('console.log prints them like native ones, but for secrets', () => {
  const user = hashBy(
    u => u.id,
    field(u => u.pin, { show: false }),
  )
  const users = new HashSet(user, [{ id: 1, pin: 1234 }])
  expect(inspect(new HashMap(ignoreCase, [['a', { b: 1 }]]))).toBe("HashMap(1) { 'a' => { b: 1 } }")
  expect([inspect(users), String(users)]).toEqual(['HashSet(1) { {id = 1} }', 'HashSet({id = 1})'])
  const loop = new HashMap(ignoreCase)
  expect(inspect(loop.set('me', loop), { depth: null })).toBe("HashMap(1) { 'me' => [Circular] }")
})

test.each(['hash', 'equals', 'compare'])('a %s that throws leaves the table whole', name => {
  const error = new Error()
  for (let fuse = 0; fuse < 200; fuse++) {
    let left = fuse
    const base = { ...byN, hash: k => k.n % 2 }
    const map = new HashMap({
      ...base,
      [name]: (a, b) => {
        if (left-- === 0) throw error
        return base[name](a, b)
      },
    })
    const model = new Map()
    for (let n = 0; n < 40; n++) {
      try {
        map.set({ n }, n)
        model.set(n, n)
        if (n % 4 === 3 && map.delete({ n: n - 2 })) model.delete(n - 2)
      } catch (thrown) {
        expect(thrown).toBe(error)
      }
    }
    left = -1
    expect([...map.keys()].map(key => [key.n, map.get(key)])).toEqual([...model])
  }
})

test('adding and deleting without end takes no more room', () => {
  const table = new Table('test', byN)
  for (let n = 0; n < 10_000; n++) table.intern({ n })
  for (let n = 0; n < 9_990; n++) table.delete({ n })
  for (let n = 10_000; n < 100_000; n++) {
    table.intern({ n })
    table.delete({ n: n - 10 })
  }
  expect(table.size).toBe(10)
  expect(table.keys.length + table.slots.length).toBeLessThan(200)
})

test.each([
  ['rising', n => n],
  ['falling', n => -n],
  ['scattered', n => (n * 7919) % 20_011],
])('20,000 %s keys with one hash take O(n log n) comparisons', (_, keyAt) => {
  let comparisons = 0
  const set = new HashSet({
    hash: () => 1,
    equals: (a, b) => (comparisons++, a === b),
    compare: (a, b) => (comparisons++, a - b),
  })
  const keys = Array.from({ length: 20_000 }, (_, n) => keyAt(n + 1))
  for (const key of keys) set.add(key)
  expect([set.size, keys.every(key => set.has(key)), keys.every(key => set.delete(key))]).toEqual([
    20_000,
    true,
    true,
  ])
  expect(comparisons).toBeLessThan(3 * 20_000 * (Math.log2(20_000) + 3))
})

test('a key that is changed is lost to look-ups, but stays in the collection', () => {
  const key = { n: 1 }
  const set = new HashSet(byN, [key])
  key.n = -1
  for (let n = 2; n < 100; n++) set.add({ n })
  expect([set.has(key), set.has({ n: 1 }), [...set][0], set.size]).toEqual([false, false, key, 99])
})

test.each([
  ...[
    () => new HashSet(S.Eq),
    () => new HashSet([1]),
    () => new HashMap(),
    ...[uniq, union, intersection, difference, groupBy].map(f => () => f(S.Ord)),
  ].map(call => [call, 'the first argument must be a Hash']),
  [() => new HashSet(byN, 5), 'HashSet: the items must be an array or another iterable'],
  [() => new HashMap(byN, ['ab']), 'HashMap: each entry must be a [key, value] pair'],
  [() => new HashSet(byN).union([1]), 'the other set must be a set'],
  [() => uniq(byN)(null), 'uniq: the items must be an array'],
])('rejects a bad argument: %#', (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})
