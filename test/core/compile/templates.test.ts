// What each form does that the other must do too, and which quick ways the compiled one picks.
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
import { afterEach, describe, expect, test } from 'vitest'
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
  /** The last source compiled for an operation, after its field has held these values. */
  function sourceOf(operation, values, fields = [e => e.v]) {
    const sources = spyOnFunction()
    compileAfter(values.length)
    const run = derive(...fields)[operation]
    for (const v of [...values, values[0]]) run({ v }, { v })
    return sources.at(-1)
  }

  test('is used again once jit is turned back on, but not for a huge list', () => {
    configure({ jit: false })
    configure({ jit: true })
    expect(sourceOf('equals', [1])).toContain('get0')
    expect(
      sourceOf(
        'equals',
        [1],
        new Array(500).fill(e => e.v),
      ),
    ).toBeUndefined()
  })

  test.each([
    [[1], true],
    [[null], false],
    [[1, 'a', null], true],
    [[new Date(0)], false],
    [[[[1]]], false],
    [[1, [1]], true],
    [[[1], 1], false],
    [[{ a: 1 }, { b: 1 }], false],
  ])('takes one comparison for a field that held %j: %s', (values, single) => {
    expect(sourceOf('equals', values).includes('break whilePrimitivesMatch')).toBe(single)
  })

  test('leaves out a field that is not compared', () => {
    const source = sourceOf('compare', [1], [desc(e => e.v), field(e => e.w, { eq: false })])
    expect([source.includes('get0('), source.includes('get1(')]).toEqual([true, false])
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
