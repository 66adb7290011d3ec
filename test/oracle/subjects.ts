// Instances that must give the structural results, and what it is to agree with the oracle.
import {
  allFields,
  arrayOf,
  derive,
  field,
  lazy,
  nullable,
  optionOf,
  recordOf,
  structural,
  sumOf,
  tupleOf,
} from 'eqby'
import * as O from 'fp-ts/lib/Option.js'
import { expect } from 'vitest'
import * as oracle from './oracle.js'

export const any = structural()
const inner = () => derive(e => e.v)

/** How to make the instance, how to put a value in its reach, and what prints around the value. */
export const SUBJECTS = {
  structural: [() => any, v => v, '*'],
  'a field': [inner, v => ({ v }), '{v = *}'],
  allFields: [() => derive(allFields()), v => ({ n: 1, v, f() {} }), '{n = 1, v = *}'],
  'a list in a list': [
    () => derive(field(e => e.w, { using: inner() })),
    v => ({ w: { v } }),
    '{w = {v = *}}',
  ],
  arrayOf: [() => arrayOf(any), v => [0, v], '[0, *]'],
  tupleOf: [() => tupleOf(any, nullable(any)), v => [0, v], '[0, *]'],
  recordOf: [() => recordOf(any), v => ({ v }), '{v = *}'],
  optionOf: [() => optionOf(any), O.some, 'some(*)'],
  sumOf: [() => sumOf('is', { A: any, B: inner() }), v => ({ is: 'B', v }), 'B(v = *)'],
  lazy: [() => lazy(inner), v => ({ v }), '{v = *}'],
}

export function orderOrNone(attempt) {
  try {
    return attempt()
  } catch (error) {
    if (error === oracle.NO_ORDER || /no order/.test(error.message)) return oracle.NO_ORDER
    throw error
  }
}

export function expectAgreement(it, wrap, equals, a, b) {
  const equal = equals(a, b)
  expect(it.equals(wrap(a), wrap(b))).toBe(equal)
  const order = orderOrNone(() => it.compare(wrap(a), wrap(b)))
  if (equal) return expect([order, it.hash(wrap(a))]).toEqual([0, it.hash(wrap(b))])
  const expected = orderOrNone(() => oracle.compare(equals, a, b))
  if (order === expected) return
  // Whether a sort meets two members with no order depends on which ones it compares.
  expect([order, expected]).toContain(oracle.NO_ORDER)
  expect([order !== 0, oracle.mayLackOrder([a, b])]).toEqual([true, true])
}
