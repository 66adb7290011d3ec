import * as main from 'eqby'
import * as mini from 'eqby/mini'
import fc from 'fast-check'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { knownValue, Money, pairOf } from '../../mini/values.js'
import { countReads, meter } from '../../support/reads.js'
import { runs } from '../../support/runs.js'
import { anyValue, Box, nest, small } from '../../support/values.js'

const { equals } = main.structural()

const holds = (...args) => fc.assert(fc.property(...args), { numRuns: runs(3000) })

const isRecord = it =>
  Object(it) === it && [Object.prototype, null].includes(Object.getPrototypeOf(it))

/** Freezes the arrays and records, so that a write to one throws or is lost. */
function frozen(value) {
  if (Array.isArray(value) || isRecord(value)) Object.values(Object.freeze(value)).forEach(frozen)
  return value
}

/** Sets and maps as lists, so that `equals` sees their order. */
function ordered(value) {
  if (Array.isArray(value)) return Array.from(value, ordered)
  if ([Set, Map, main.HashSet, main.HashMap].some(Class => value instanceof Class)) {
    return { members: [...value].map(ordered), isMap: 'get' in value }
  }
  if (!isRecord(value) || typeof value.hashCode === 'function') return value
  return Object.fromEntries(Object.entries(value).map(ordered))
}

const isSame = (a, b) => equals(a, b) && equals(ordered(a), ordered(b))

/** What equality ignores but `share` does not: classes, holes and the sign of zero. */
function details(value) {
  if (Object(value) !== value) return Object.is(value, -0)
  if (value instanceof Set || value instanceof Map)
    return [value.constructor.name, details([...value])]
  if (!Array.isArray(value) && !isRecord(value)) return value.constructor.name
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, details(it)]))
}

const isUnchanged = (a, b) => isSame(a, b) && equals(details(a), details(b))

const row = id => ({ id, due: new Date(id), tags: [`t${id}`] })
const rows = (...ids) => ids.map(row)

/** For each item of the result, where it was in `previous`. */
const origins = (result, previous) => result.map(item => previous.indexOf(item))

describe.each([
  ['eqby', main.share, fc.oneof(knownValue, anyValue)],
  ['eqby/mini', mini.share, knownValue],
])('share from %s', (_, share, comparable) => {
  test('gives a value equal to next, with its sets and maps in their order', () =>
    holds(pairOf(fc.oneof(anyValue, knownValue)), ([previous, next]) =>
      isSame(share(frozen(previous), frozen(next)), next),
    ))

  test('changes neither input', () =>
    holds(fc.clone(fc.tuple(knownValue, knownValue), 2), ([pair, twin]) => {
      share([pair[0], pair[1]], [pair[1], pair[0], 0])
      share(pair[0], pair[1])
      return isSame(pair, twin)
    }))

  test('gives previous if nothing has changed', () =>
    holds(fc.clone(comparable, 2), ([previous, next]) =>
      Object.is(share(previous, next), previous),
    ))

  test('keeps each unchanged part of a changed record', () =>
    holds(pairOf(knownValue), pairOf(knownValue), ([a, newA], [b, newB]) => {
      const result = share(frozen({ a, inner: { b }, n: 0 }), { n: 1, inner: { b: newB }, a: newA })
      if (isUnchanged(a, newA)) expect(result.a).toBe(a)
      if (isUnchanged(b, newB)) expect(result.inner.b).toBe(b)
      expect(Object.keys(result)).toEqual(['n', 'inner', 'a'])
    }))

  test('finds each row that has moved', () => {
    const ids = fc.uniqueArray(fc.nat(9))
    holds(ids, ids, fc.clone(comparable, 2), (before, after, [content, same]) => {
      const previous = before.map(id => ({ id, content }))
      const result = share(
        previous,
        after.map(id => ({ id, content: same })),
      )
      expect(origins(result, previous)).toEqual(after.map(id => before.indexOf(id)))
    })
  })

  test('keeps a row for each of several equal ones', () =>
    holds(fc.array(small), before => {
      const previous = rows(...before)
      return !origins(share(previous, rows(...before.toReversed())), previous).includes(-1)
    }))

  test('shares the parts of a changed item with the item at its index', () => {
    const previous = rows(1, 2, 3)
    const result = share(previous, [row(3), { ...row(2), id: 9 }, row(1)])
    expect(origins(result, previous)).toEqual([2, -1, 0])
    expect(result[1].due).toBe(previous[1].due)
    expect(result[1].tags).toBe(previous[1].tags)
  })

  test('leaves alone an item that is from previous already, even one that it cannot hash', () => {
    const previous = [1, 2].map(id => ({ id, tags: [], pattern: /a/ }))
    for (const item of previous) item.self = item
    expect(origins(share(previous, previous.toReversed()), previous)).toEqual([1, 0])
  })

  test('tells a missing item or key from undefined', () => {
    expect(share([undefined], [])).toStrictEqual([])
    expect(share([], [undefined])).toStrictEqual([undefined])
    expect(share({ a: undefined }, { b: undefined })).toStrictEqual({ b: undefined })
    expect(share(undefined, rows(1))).toEqual(rows(1))
  })

  test("takes the order of a record's keys for no change, but not that of a set or a map", () => {
    const previous = { a: 1, b: 2 }
    expect(share(previous, { b: 2, a: 1 })).toBe(previous)
    const lists = [{ ids: new Set([1, 2]) }, new Map([[0, new Set([1, 2])]])]
    const result = share(lists, [new Map([[0, new Set([2, 1])]]), { ids: new Set([2, 1]) }])
    expect([...result[0].get(0), ...result[1].ids]).toEqual([2, 1, 2, 1])
  })

  test('keeps an object with its own equals whole, or not at all', () => {
    const previous = [new Money(1, 'old')]
    expect(share(previous, [new Money(1, 'new')])).toBe(previous)
    const { equals, hashCode } = Money.prototype
    const next = { amount: 2, tags: [], equals, hashCode }
    expect(share({ ...next, amount: 1, tags: [] }, next)).toBe(next)
  })

  test('copies a record with its prototype, its symbols and any key', () => {
    const mark = Symbol()
    const make = n => JSON.parse(`{ "__proto__": { "admin": true }, "n": ${n} }`)
    const previous = make(1)
    const result = share(previous, Object.assign(make(2), { [mark]: 1 }))
    expect(Object.values(result)[0]).toBe(Object.values(previous)[0])
    expect([result.admin, result[mark]]).toEqual([undefined, 1])
    const bare = Object.setPrototypeOf(make(2), null)
    expect(Object.getPrototypeOf(share(previous, bare))).toBe(null)
  })

  test('takes from next what it cannot compare, and still keeps the rest', () => {
    class Touchy {
      equals() {
        throw new Error('No.')
      }
    }
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const previous = [new Touchy(), {}, row(1)]
    const next = [new Touchy(), proxy, row(1)]
    const result = share(previous, next)
    expect([result[0] === next[0], result[1] === proxy]).toEqual([true, true])
    expect(result[2]).toBe(previous[2])
  })

  test('takes any depth', () => {
    const make = core => ({ deep: nest(50_000, it => [{}, it], core), row: row(1) })
    const [previous, next] = [make(1), make(2)]
    const result = share(previous, next)
    expect(equals(result, next)).toBe(true)
    expect(result.row).toBe(previous.row)
  })

  test('reads a dense cyclic graph in proportion to its links, and keeps what lies beside it', () => {
    function make() {
      const people = Array.from({ length: 30 }, (_, id) => ({ id }))
      for (const person of people) person.friends = [...people]
      return { people, row: row(1) }
    }
    const [previous, next] = [make(), make()]
    let result
    countReads(10 * meter([previous, next]), () => (result = share(previous, next)))
    expect(equals(result, next)).toBe(true)
    expect(result.row).toBe(previous.row)
  })

  test('reads a reversed list in proportion to its length', () => {
    const ids = Array.from({ length: 2000 }, (_, i) => i)
    const [previous, next] = [rows(...ids), rows(...ids.toReversed())]
    let result
    countReads(10 * meter([previous, next]), () => (result = share(previous, next)))
    expect(origins(result, previous)).toEqual(ids.toReversed())
  })
})

test('each entry uses its own structural()', () => {
  const make = () => [new Box(1), /a/, createElement('b')]
  const [previous, next] = [make(), make()]
  expect(main.share(previous, next)).toBe(previous)
  expect(mini.share(previous, next)).toBe(next)
})
