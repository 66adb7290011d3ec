// A combinator must not give one fingerprint to all the values that it cannot read.
import * as eqby from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/values.js'

const { arrayOf, eqBy, field, keyedBy, mapOf, nullable, recordOf, setOf, tupleOf, unordered } = eqby
const S = eqby.structural()

const COMBINATORS = [
  ['arrayOf', 'an array', arrayOf(S)],
  ['tupleOf', 'an array', tupleOf(S)],
  ['recordOf', 'a record', recordOf(S)],
  ['setOf', 'a Set', setOf(S)],
  ['unordered', 'an array', unordered(S)],
  ['keyedBy', 'an array', keyedBy(it => it.id, S)],
  ['mapOf', 'a Map', mapOf(S, S)],
  ['ignoreCase', 'a string', eqby.ignoreCase],
  ['textOrder', 'a string', eqby.textOrder('en')],
]

const keyOfField = options => part => fingerprint(eqBy(field(it => it.part, options)))({ part })

test.each(COMBINATORS)('%s refuses a promise and a number', (name, expected, using) => {
  const start = `fingerprint: field "part", under ${name}: expected ${expected}, but got`
  const errorFor = value => thrownBy(() => keyOfField({ using })(value))
  expect(errorFor(Promise.resolve([]))).toStrictEqual(new TypeError(`${start} a Promise.`))
  expect(errorFor(1815)).toStrictEqual(new TypeError(`${start} a number.`))
})

test.each(COMBINATORS)('%s says how to allow null, and that works', (name, expected, using) => {
  for (const value of [null, undefined]) {
    expect(() => fingerprint(using)(value)).toThrow(
      `${name}: expected ${expected}, but got ${value}. Use the option nulls, or nullable.`,
    )
    expect(keyOfField({ using, nulls: 'last' })(value)).toBe(keyOfField({})(value))
    expect(fingerprint(nullable(using))(value)).toBe(fingerprint(S)(value))
  }
})

class Registry extends Map {
  label = 'hunter2'
}

test.each([
  ['a Map', new Map([['hunter2', 1]])],
  ['a Map', runInNewContext('new Map([[1, 2]])')],
  ['a Registry', new Registry([[1, 2]])],
  ['a Set', new Set(['hunter2'])],
  ['a Date', new Date(0)],
  ['a WeakMap', new WeakMap()],
  ['a RegExp', /hunter2/],
  ['a URL', new URL('https://a.example/hunter2')],
  ['a URLSearchParams', new URLSearchParams('a=hunter2')],
  ['a Headers', new Headers({ a: 'hunter2' })],
  ['an Error', new Error('hunter2')],
  ['an ArrayBuffer', new ArrayBuffer(1)],
  ['a DataView', new DataView(new ArrayBuffer(1))],
  ['a Number', Object(1815)],
  ['an array', ['hunter2']],
])('recordOf refuses %s', (type, value) => {
  expect(() => fingerprint(recordOf(S))(value)).toThrow(
    new TypeError(`fingerprint: the value, under recordOf: expected a record, but got ${type}.`),
  )
})

test('recordOf reads any object whose content is in its properties', () => {
  class Scores {}
  const keyOf = fingerprint(recordOf(S))
  for (const empty of [{}, Object.create(null), new Scores(), new Uint8Array()])
    expect(keyOf(empty)).toBe(fingerprint(S)({}))
  for (const one of [Object.assign(new Scores(), { 0: 7 }), Uint8Array.of(7)])
    expect(keyOf(one)).toBe(fingerprint(S)({ 0: 7 }))
})

test.each([
  ['a number', new Set([1815])],
  ['a string', ['hunter2']],
  ['an object', [{ key: 1, value: 2 }]],
  ['null', [null]],
])('mapOf refuses %s as an entry', (type, value) => {
  expect(thrownBy(() => fingerprint(mapOf(S, S))(value)).message).toBe(
    `fingerprint: the value, under mapOf: expected a [key, value] entry, but got ${type}.`,
  )
})

test('setOf, unordered and mapOf read any iterable', () => {
  const keyOf = fingerprint(S)
  expect(fingerprint(setOf(S))([1, 2])).toBe(keyOf(new Set([1, 2])))
  expect(fingerprint(unordered(S))(Uint8Array.of(1, 2))).toBe(keyOf(new Set([1, 2])))
  expect(fingerprint(mapOf(S, S))([[1, 2]])).toBe(keyOf(new Map([[1, 2]])))
})
