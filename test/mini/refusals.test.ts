import * as main from 'eqby'
import * as mini from 'eqby/mini'
import * as S from 'fp-ts/lib/string.js'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { Box, nest, thrownBy } from '../support/values.js'
import { Money, Price } from './values.js'

const { compare, equals, hash } = mini.structural()
const id = it => it.id

function expectTypeError(run, pattern) {
  const error = thrownBy(run)
  expect(error).toBeInstanceOf(TypeError)
  expect(error.message).toMatch(pattern)
}

const naming = name => new RegExp(`this ${name}\\. .*using.*import from eqby`)

describe('a value', () => {
  test.each([
    ['Box', () => new Box(1)],
    ['RegExp', () => /a/],
    ['Error', () => new Error('a')],
    ['Uint8Array', () => new Uint8Array(1)],
    ['Buffer', () => Buffer.from('a')],
    ['ArrayBuffer', () => new ArrayBuffer(1)],
    ['Object', () => createElement('b')],
  ])('of the class %s is refused, with both mends', (name, make) => {
    expectTypeError(() => equals([make()], [make()]), naming(name))
    expectTypeError(() => hash({ it: make() }), naming(name))
    expectTypeError(() => compare(make(), make()), naming(name))
  })

  test.each([
    ['Object', () => ({ constructor: { name: 'data' } })],
    ['Object', () => Object.create(null)],
    ['Set', () => new Set()],
    ['Map', () => new Map()],
    ['Function', () => () => {}],
    ['Symbol', () => Symbol()],
    ['Price', () => new Price(1)],
  ])('of the class %s has no order', (name, make) => {
    expectTypeError(() => compare(make(), make()), naming(name))
  })

  test('whose compareTo ties it with an unequal one has no order', () => {
    class Tied extends Money {
      compareTo() {
        return 0
      }
    }
    expect(compare(new Tied(1), new Tied(1))).toBe(0)
    expectTypeError(() => compare(new Tied(1), new Tied(2)), naming('Tied'))
    expectTypeError(() => compare(new Tied(1), new Money(2)), naming('Tied'))
  })

  test.each([
    ['cyclic', () => (ring => (ring.push(ring, ring), ring))([])],
    ['too deep', () => nest(100_000, it => [it])],
  ])("that is %s ends in the engine's own error", (_, make) => {
    for (const operation of [equals, hash, compare]) {
      expect(() => operation(make(), make())).toThrow(RangeError)
    }
  })
})

test('sets of records take a number of reads in proportion to their size', () => {
  let reads = 0
  const rows = () =>
    Array.from({ length: 2000 }, (_, i) => ({
      get id() {
        reads++
        return i % 1000
      },
    }))
  expect(equals(new Set(rows()), new Set(rows().reverse()))).toBe(true)
  expect(reads).toBeLessThan(10 * 2000)
})

describe('an argument', () => {
  const takers = {
    eqBy: (it, ...fields) => it.eqBy(...fields),
    hashBy: (it, ...fields) => it.hashBy(...fields),
    ordBy: (it, ...fields) => it.ordBy(...fields),
    isEqual: (it, ...fields) => it.isEqual({}, {}, ...fields),
    buildHashCode: (it, ...fields) => it.buildHashCode({}, ...fields),
    buildCompareTo: (it, ...fields) => it.buildCompareTo({}, {}, ...fields),
  }

  test.each(Object.entries(takers))('of %s must be an accessor or a field', (name, take) => {
    for (const fields of [[], ['id'], [id, null], [{ name: 'A' }, id]]) {
      expectTypeError(() => take(mini, ...fields), new RegExp(`^${name}: give an accessor`))
    }
  })

  test.each(Object.entries(takers))('of %s must not come from the other entry', (name, take) => {
    const where = new RegExp(`^${name}: `)
    for (const [one, other] of [
      [mini, main],
      [main, mini],
    ]) {
      expectTypeError(() => take(one, other.field(id)), where)
      expectTypeError(() => take(one, id, other.desc(id)), where)
      expectTypeError(() => one.desc(other.field(id)), /^desc: /)
      expectTypeError(() => one.field(other.field(id)), /^field: /)
    }
  })

  test.each([
    { show: false },
    { show: undefined },
    { name: 'id' },
    { format: String },
    { rank: 1 },
    { desc: 1 },
    { eq: 'no' },
    { hash: null },
    { nulls: 'middle' },
    { using: S.Show },
    { using: null },
  ])('such as the option %o is refused by name', options => {
    expectTypeError(() => mini.field(id, options), new RegExp(`"${Object.keys(options)}"`))
  })

  test('must be of the right sort', () => {
    for (const options of [null, 1, []]) expectTypeError(() => mini.field(id, options), /^field: /)
    expectTypeError(() => mini.structural({ symbols: true }), /no options.*from eqby/)
    expectTypeError(() => mini.arrayOf(id), /^arrayOf: give an instance/)
    expectTypeError(() => mini.hashBy(mini.field(id, { using: S.Ord })), /has no hash/)
    expectTypeError(() => mini.ordBy(mini.field(id, { using: S.Eq })), /has no compare/)
    expectTypeError(() => mini.buildCompareTo(new Box(1), {}, id), /no Box.*from eqby/)
  })
})

test('arrayOf has the abilities of its item, but prints nothing', () => {
  expect(Object.keys(mini.arrayOf(S.Eq))).toEqual(['equals'])
  expect(Object.keys(mini.arrayOf(S.Ord))).toEqual(['equals', 'compare'])
  expect(Object.keys(mini.arrayOf(main.ignoreCase))).toEqual(['equals', 'hash', 'compare'])
})

test('the hash reads the hashed fields, and no others', () => {
  const { hash } = mini.hashBy(
    id,
    mini.field(it => it.tags, { hash: false }),
  )
  expect(hash({ id: 1, tags: /a/ })).toBe(hash({ id: 1, tags: [] }))
  const hashes = Array.from({ length: 1000 }, (_, i) => hash({ id: { at: new Date(i) } }))
  expect(new Set(hashes).size).toBe(1000)
})
