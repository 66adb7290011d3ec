// Values that are alike in all but one detail.
import * as Data3 from 'effect3/Data'
import * as Option3 from 'effect3/Option'
import Big from 'big.js'
import { derive, field, ignoreCase, nullable, structural } from 'eqby'
import { createElement } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { Effect3 } from '../../support/effect.js'
import { compileAfter } from '../../support/tiers.js'
import { nest } from '../../support/values.js'

const { equals, hash } = structural()

const mapOf = (...entries) => new Map(entries)

const UNEQUAL = [
  ['sets of primitives', new Set([1, 2]), new Set([1, 3])],
  ['maps of undefined', mapOf(['a', undefined]), mapOf(['b', undefined])],
  ['bytes and their start', new Uint8Array([1, 2]), new Uint8Array([1, 2, 0])],
  ['a decimal and its start', Big('1.5'), Big('1.51')],
  ['decimals of one length', Big('1.52'), Big('1.51')],
  ['NaN and a number', NaN, 1],
  ['a number and its text', 1, '1'],
  ['dates', new Date(1), new Date(2)],
  ['headers', new Headers({ a: '1' }), new Headers({ a: '2' })],
]

describe.each([
  ['cold', 1000],
  ['hot', 0],
])('a %s field', (_, calls) => {
  test.each(UNEQUAL)('tells %s apart', (_, x, y) => {
    compileAfter(calls)
    const it = derive(e => e.v)
    const [a, b] = [{ v: x }, { v: y }]
    expect([it.equals(a, b), it.equals(b, a), it.equals(a, { v: x })]).toEqual([false, false, true])
    expect(it.hash(a)).not.toBe(it.hash(b))
  })

  test('keeps null from the instance inside nullable, on either side', () => {
    compileAfter(calls)
    const it = derive(field(e => e.v, { using: nullable(ignoreCase) }))
    const values = ['a', 'b', null, undefined].map(v => ({ v }))
    for (const a of values) expect(values.filter(b => it.equals(a, { ...b }))).toEqual([a])
    expect(new Set(values.map(it.hash)).size).toBe(values.length)
  })
})

test.each([Uint8Array, Uint16Array, Float64Array])('each element of a long %o counts', Elements => {
  const make = () => new Elements(259).fill(1)
  const missed = [...make().keys()].filter(at => equals(make(), make().fill(2, at, at + 1)))
  expect([missed, equals(make(), make())]).toEqual([[], true])
})

test('a subclass of Set or Map is compared by what it lists, and not by what it says it has', () => {
  class Yes extends Set {
    has() {
      return true
    }
  }
  class Defaults extends Map {
    get(key) {
      return super.get(key) ?? 0
    }
  }
  expect(equals(new Set([1]), new Yes([2]))).toBe(false)
  expect(equals(mapOf(['a', 0]), new Defaults([['b', 0]]))).toBe(false)
})

test('members that differ only far down are paired off by trial', () => {
  class Unhashed {
    constructor(public n) {}
    equals(other) {
      return this.n === other.n
    }
  }
  const setOf = (...ns) =>
    nest(40, v => [v], new Set(ns.map(n => nest(40, v => [v], new Unhashed(n)))))
  expect([equals(setOf(1, 2, 3), setOf(3, 1, 2)), equals(setOf(1, 2), setOf(1, 3))]).toEqual([
    true,
    false,
  ])
})

test("a class's equals is believed, even where its hashCode disagrees", () => {
  class Sloppy {
    constructor(public n) {}
    equals() {
      return true
    }
    hashCode() {
      return this.n
    }
  }
  expect(equals(new Sloppy(1), new Sloppy(2))).toBe(true)
})

describe('Effect 3 writes its hash to a value', () => {
  const frozen = n => Object.freeze(Option3.some(Object.freeze(Data3.struct({ n }))))

  test('and a frozen one inside a frozen one hashes as usual', () => {
    expect(hash(frozen(1))).toBe(hash(Option3.some(Data3.struct({ n: 1 }))))
    expect(hash(frozen(1))).not.toBe(hash(frozen(2)))
  })

  test.each([new TypeError('mine'), new Error('not extensible')])(
    'and %o is no such fault',
    error => {
      class Failing {
        [Effect3.Equal.symbol]() {
          return true
        }
        [Effect3.Hash.symbol]() {
          throw error
        }
      }
      expect(() => hash(new Failing())).toThrow(error)
      expect(() => hash(Object.freeze(Option3.some(new Failing())))).toThrow(error)
    },
  )
})

test('a hashCode of the user that writes to a frozen object fails as it would by hand', () => {
  class Caching {
    equals() {
      return true
    }
    hashCode() {
      return (this.cache = 1)
    }
  }
  expect(() => hash(Object.freeze(new Caching()))).toThrow('not extensible')
})

test('a subclass of Set or Map may have a look-up that is no use to others', () => {
  class Hidden extends Set {
    has() {
      return false
    }
  }
  class Empty extends Map {
    get() {}
  }
  const pairs = [
    [new Set([1]), new Hidden([1])],
    [new Hidden([1]), new Hidden([1])],
    [new Empty([['a', 1]]), new Empty([['a', 1]])],
  ]
  expect(pairs.map(([a, b]) => [equals(a, b), equals(b, a)])).toEqual(Array(3).fill([true, true]))
})

test('React elements hash apart by their props', () => {
  expect(hash(createElement('li', { value: 1 }))).not.toBe(hash(createElement('li', { value: 2 })))
})

describe.each([
  ['cold', 1000],
  ['hot', 0],
])('a %s instance', (_, calls) => {
  test('reads nothing of a value that it compares with itself', () => {
    compileAfter(calls)
    const read = vi.fn(e => e.v)
    const value = { v: 1 }
    const it = derive(read)
    it.equals(value, { v: 2 })
    read.mockClear()
    expect([it.equals(value, value), read.mock.calls]).toEqual([true, []])
  })

  test('does not read a field that is only shown', () => {
    compileAfter(calls)
    const note = vi.fn(e => e.note)
    const it = derive(e => e.id, field(note, { eq: false }))
    const [a, b] = [1, 2].map(n => ({ id: 1, note: n }))
    expect([it.equals(a, b), it.hash(a) === it.hash(b)]).toEqual([true, true])
    expect(note).not.toHaveBeenCalled()
  })

  test('compares long and cyclic lists after it has met short ones', () => {
    compileAfter(calls)
    const it = derive(e => e.items)
    const listOf = (length, last) => ({
      items: Array.from({ length }, (_, i) => ({ n: i === length - 1 ? last : 0 })),
    })
    for (const length of [2, 2, 2, 5000]) {
      const answers = [1, 2].map(last => it.equals(listOf(length, 1), listOf(length, last)))
      expect(answers).toEqual([true, false])
    }
    const ringOf = last => {
      const list = listOf(3, last)
      list.items[0].n = list.items
      return list
    }
    expect([1, 2].map(last => it.equals(ringOf(1), ringOf(last)))).toEqual([true, false])
  })
})

test('a Map equals one of a subclass whose get gives something else', () => {
  class Doubling extends Map {
    get(key) {
      return 2 * super.get(key)
    }
  }
  const [plain, doubling] = [Map, Doubling].map(Class => new Class([['a', 1]]))
  expect([equals(plain, doubling), equals(doubling, plain)]).toEqual([true, true])
})
