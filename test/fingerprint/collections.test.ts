// The members of a collection are not its properties, so recordOf would give all collections one fingerprint.
import { HashMap, HashSet, mapOf, recordOf, setOf, structural } from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { expect, test } from 'vitest'

const S = structural()
const keyOfRecord = fingerprint(recordOf(S))

class Iterable {
  get [Symbol.toStringTag]() {
    return this.constructor.name
  }
  *[Symbol.iterator]() {
    yield* Object.values(this)
  }
}

class Queue extends Iterable {
  #items
  constructor(items) {
    super()
    this.#items = items
  }
  *[Symbol.iterator]() {
    yield* this.#items
  }
}

test.each([
  ['HashMap', n => new HashMap(S, [['a', n]])],
  ['HashSet', n => new HashSet(S, [n])],
  ['Queue', n => new Queue([n])],
])('recordOf refuses a %s, as its equals does', (name, make) => {
  const message = `recordOf: expected a record, but got a ${name}.`
  expect(() => recordOf(S).equals(make(1), make(2))).toThrow(message)
  expect(() => keyOfRecord(make(1))).toThrow(
    new TypeError(`fingerprint: the value, under ${message}`),
  )
})

test('recordOf still reads an iterable whose content is in its properties', () => {
  expect(keyOfRecord(Object.assign(new Iterable(), { x: 1 }))).toBe(keyOfRecord({ x: 1 }))
})

test('mapOf and setOf read a HashMap and a HashSet like the native collections', () => {
  expect(fingerprint(mapOf(S, S))(new HashMap(S, [['a', 1]]))).toBe(
    fingerprint(S)(new Map([['a', 1]])),
  )
  expect(fingerprint(setOf(S))(new HashSet(S, [1]))).toBe(fingerprint(S)(new Set([1])))
})
