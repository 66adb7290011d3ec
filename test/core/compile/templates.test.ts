// The plain form and the compiled form of a field list behave alike.
import {
  caseClass,
  CaseClass,
  configure,
  derive,
  desc,
  eqBy,
  field,
  ignoreCase,
  showBy,
  structural,
} from 'eqby'
import { fromCodec } from 'eqby/io-ts'
import * as t from 'io-ts'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  canCompile,
  compileAfter,
  isJitOn,
  resetSettings,
  spyOnFunction,
} from '../../support/tiers.js'

afterEach(resetSettings)

describe.each([true, false])('with jit: %s', jit => {
  test('options, identity and the class rule hold', () => {
    configure({ jit })
    const it = derive(
      field(e => e.a, { eq: false }),
      field(e => e.b, { hash: false }),
      desc(e => e.c),
    )
    const make = (a, b, c) => ({ a, b, c })
    expect([
      it.compare(make(1, 0, 0), make(2, 0, 0)),
      it.compare(make(0, 0, 1), make(0, 0, 2)),
    ]).toEqual([0, 1])
    expect(it.hash(make(1, 1, 0))).toBe(it.hash(make(2, 2, 0)))
    const fickle = derive(() => Math.random())
    expect([fickle.equals(make, make), fickle.compare(make, make)]).toEqual([true, 0])
    class Unit extends CaseClass {
      static {
        caseClass(this, () => 1)
      }
    }
    expect([new Unit().equals(new Unit()), new Unit().equals({})]).toEqual([true, false])
  })

  test('a list may be empty, or read by key', () => {
    configure({ jit })
    expect(fromCodec(t.type({})).equals({ a: 1 }, { a: 2 })).toBe(true)
    const { equals } = fromCodec(t.type({ 'a"]': t.number }))
    expect([equals({ 'a"]': 1 }, { 'a"]': 1 }), equals({ 'a"]': 1 }, { 'a"]': 2 })]).toEqual([
      true,
      false,
    ])
  })
})

test('a first field with no order is an error too', () => {
  const it = derive(field(e => e.a, { using: { equals: Object.is, hash: () => 0 } }))
  expect(() => it.compare({}, {})).toThrow('the instance of field "a" has no compare')
})

test('a null is kept from a mask only by nulls, and a structural using places nulls', () => {
  const masked = showBy(field(e => e.v, { using: ignoreCase, nulls: 'last', show: () => '*' }))
  expect([masked.show({ v: null }), masked.show({ v: 'a' })]).toEqual(['{v = null}', '{v = *}'])
  const it = derive(field(e => e.v, { using: structural(), desc: true }))
  expect(it.compare({ v: null }, { v: 1 })).toBe(1)
})

describe.runIf(canCompile)('the compiled form', () => {
  /** Returns `equals` after its field has held these values, and whether it was compiled. */
  function equalsAfter(values, fields = [e => e.v]) {
    const sources = spyOnFunction()
    compileAfter(values.length)
    const { equals } = derive(...fields)
    for (const v of [...values, values[0]]) equals({ v }, { v })
    return { equals, isCompiled: sources.length > 0 }
  }

  test('is used again once jit is turned back on, but not for a huge list', () => {
    configure({ jit: false })
    configure({ jit: true })
    expect(equalsAfter([1]).isCompiled).toBe(true)
    expect(
      equalsAfter(
        [1],
        new Array(5000).fill(e => e.v),
      ).isCompiled,
    ).toBe(false)
  })

  test.each([
    [[1]],
    [[null]],
    [[1, 'a', null]],
    [[new Date(0)]],
    [[[[1]]]],
    [[1, [1]]],
    [[[1], 1]],
    [[{ a: 1 }, { b: 1 }]],
  ])('compares any values correctly in a field that held %j', values => {
    const { equals, isCompiled } = equalsAfter(values)
    expect(isCompiled).toBe(true)
    const distinct = () => [
      1,
      2,
      NaN,
      'a',
      null,
      undefined,
      new Date(0),
      [1],
      [[1]],
      { a: 1 },
      { b: 1 },
    ]
    for (const [i, a] of distinct().entries()) {
      for (const [j, b] of distinct().entries()) expect(equals({ v: a }, { v: b })).toBe(i === j)
    }
  })

  test('leaves out a field that is not compared', () => {
    compileAfter(0)
    const sources = spyOnFunction()
    const read = vi.fn(e => e.w)
    const { compare } = derive(
      desc(e => e.v),
      field(read, { name: 'w', eq: false }),
    )
    expect([1, 2].map(v => compare({ v: 1, w: 1 }, { v, w: 2 }))).toEqual([0, 1])
    expect(sources).not.toHaveLength(0)
    expect(read).not.toHaveBeenCalled()
    expect(isJitOn()).toBe(true)
  })
})

test.each([1, 2, 3, 4, 5])('with no code generation, each of %i fields counts', count => {
  const jit = isJitOn()
  configure({ jit: false })
  const { equals } = eqBy(...Array.from({ length: count }, (_, i) => row => row[i]))
  configure({ jit })
  const row = new Array(count).fill(0)
  expect([equals(row, [...row]), equals(row.with(0, NaN), row.with(0, NaN))]).toEqual([true, true])
  for (const i of row.keys()) expect(equals(row, row.with(i, 1))).toBe(false)
})
