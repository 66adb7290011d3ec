import { allFields, derive, desc, props, structural } from 'eqby'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'

test('an item with one key like an option is no options, where structural is a callback', () => {
  const [it] = [{ symbols: true, id: 1 }].map(structural)
  expect(it.equals({ [Symbol.for('a')]: 1 }, {})).toBe(true)
})

test('symbol keys count only if they are asked for', () => {
  const key = Symbol('key')
  class Tagged {
    constructor(value) {
      this[key] = value
    }
  }
  const equalBy = options => structural(options).equals(new Tagged(1), new Tagged(1))
  expect([equalBy({ symbols: true }), equalBy({ ignoreUndefined: true })]).toEqual([true, false])
})

test('records sort by their keys, whichever an instance has met first', () => {
  const { compare } = structural({ ignoreUndefined: true })
  expect([compare({ b: 1 }, { a: 1 }), compare({ a: 1 }, { 'a ': 1 })]).toEqual([1, -1])
})

test("an override for a user's class does not take in a built-in of its name", () => {
  const { Date: Mine } = { Date: class Date {} }
  const { equals } = structural({ overrides: [[Mine, { equals: () => true, hash: () => 0 }]] })
  const [a, b] = runInNewContext('[new Date(1), new Date(2)]')
  expect(equals(a, b)).toBe(false)
})

test('allFields alone sorts downwards if it is told to', () => {
  expect(derive(desc(allFields())).compare({ n: 1 }, { n: 2 })).toBe(1)
})

test('props with every key left out finds all values equal', () => {
  const it = derive(props({ id: false }))
  expect([it.equals({ id: 1 }, { id: 2 }), it.show({ id: 1 })]).toEqual([true, '{}'])
})
