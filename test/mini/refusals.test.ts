import * as main from 'eqby'
import * as mini from 'eqby/mini'
import * as S from 'fp-ts/lib/string.js'
import { createElement, memo } from 'react'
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
    ['React element', () => createElement('b')],
    ['React object', () => memo(() => null)],
  ])('of the class %s is refused, with both fixes', (name, make) => {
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

test.each([
  ['uniq', (instance, rows) => mini.uniq(instance)(rows).length === 1000],
  ['unordered', (instance, rows) => mini.unordered(instance).equals(rows, [...rows].reverse())],
])('%s takes a number of reads in proportion to the size', (_, run) => {
  let reads = 0
  const instance = mini.hashBy(row => (reads++, row.id))
  expect(
    run(
      instance,
      Array.from({ length: 2000 }, (_, i) => ({ id: i % 1000 })),
    ),
  ).toBe(true)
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
    const inProps = new RegExp(`^props: field "id": .*"${Object.keys(options)}"`)
    expectTypeError(() => mini.props({ id: options }), inProps)
  })

  test('of props must give a choice for each string key', () => {
    for (const choices of [null, [], { [Symbol()]: true }]) {
      expectTypeError(() => mini.props(choices), /^props: give an object/)
    }
    for (const choice of [undefined, 1, id, { ...S.Eq, desc: true }]) {
      expectTypeError(() => mini.props({ id: choice }), /^props: field "id": /)
    }
  })

  test('must be of the right sort', () => {
    for (const options of [null, 1, []]) expectTypeError(() => mini.field(id, options), /^field: /)
    expectTypeError(() => mini.structural({ symbols: true }), /no options.*from eqby/)
    for (const name of ['arrayOf', 'nullable', 'optionOf', 'unordered', 'uniq']) {
      expectTypeError(() => mini[name](id), new RegExp(`^${name}: give an instance`))
    }
    expectTypeError(() => mini.uniq(S.Eq), /^uniq: .* has a hash/)
    expectTypeError(() => mini.uniq(mini.ignoreCase)('ab'), /^uniq: give an array/)
    expectTypeError(() => mini.textOrder(1), /^textOrder: the locales/)
    expectTypeError(() => mini.optionOf(S.Eq).equals({}, {}), /^optionOf: /)
    expectTypeError(() => mini.hashBy(S.Ord), /^hashBy: .*has no hash/)
    expectTypeError(() => mini.ordBy(id, S.Eq), /^ordBy: .*has no compare/)
    expectTypeError(() => mini.ordBy(mini.unordered(S.Ord)), /has no compare/)
    expectTypeError(() => mini.hashBy(mini.field(id, { using: S.Ord })), /has no hash/)
    expectTypeError(() => mini.ordBy(mini.field(id, { using: S.Eq })), /has no compare/)
    expectTypeError(() => mini.buildCompareTo(new Box(1), {}, id), /no Box.*from eqby/)
  })
})

test.each(['arrayOf', 'nullable', 'optionOf'])(
  '%s has the abilities of its item, but prints nothing',
  name => {
    expect(Object.keys(mini[name](S.Eq))).toEqual(['equals'])
    expect(Object.keys(mini[name](S.Ord))).toEqual(['equals', 'compare'])
    expect(Object.keys(mini[name](main.ignoreCase))).toEqual(['equals', 'hash', 'compare'])
  },
)

test('the hash reads the hashed fields, and no others', () => {
  const { hash } = mini.hashBy(
    id,
    mini.field(it => it.tags, { hash: false }),
  )
  expect(hash({ id: 1, tags: /a/ })).toBe(hash({ id: 1, tags: [] }))
  const hashes = Array.from({ length: 1000 }, (_, i) => hash({ id: { at: new Date(i) } }))
  expect(new Set(hashes).size).toBe(1000)
})
