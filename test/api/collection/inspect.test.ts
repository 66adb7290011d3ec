import { inspect } from 'node:util'
import { buildToString, derive, field, HashMap, HashSet, structural } from 'eqby'
import { expect, test } from 'vitest'

const any = structural()

test('the tag names the class', () => {
  const tags = [new HashMap(any), new HashSet(any)].map(it => Object.prototype.toString.call(it))
  expect(tags).toEqual(['[object HashMap]', '[object HashSet]'])
})

test("inspect's depth and options reach the content", () => {
  const set = new HashSet(any, [{ a: { b: 1 } }, 2, 3])
  expect(inspect(set, { depth: 1, maxArrayLength: 2 })).toBe(
    'HashSet(3) { { a: [Object] }, 2, ... 1 more item }',
  )
})

test('a collection prints in full each time', () => {
  const set = new HashSet(any, [1])
  expect([inspect(set), inspect(set)]).toEqual(['HashSet(1) { 1 }', 'HashSet(1) { 1 }'])
})

test('a secret of the keys is hidden in keys and values, and other values print as usual', () => {
  const user = derive(
    u => u.name,
    field(u => u.pin, { show: false }),
  )
  const ada = { name: 'Ada', pin: 1815 }
  const map = new HashMap(user, [
    [ada, { owner: ada }],
    [{ name: 'Bo', pin: 7 }, { a: 'b' }],
  ])
  expect(inspect(map, { breakLength: Infinity })).toBe(
    "HashMap(2) { {name = Ada} => {owner = {name = Ada}}, {name = Bo} => { a: 'b' } }",
  )
})

test('console.log keeps the secret of a one-line toString, in keys and in values', () => {
  class User {
    name = 'Ada'
    pin = 'hunter2'
    toString() {
      return buildToString(
        this,
        u => u.name,
        field(u => u.pin, { show: false }),
      )
    }
  }
  expect(inspect(new HashSet(structural(), [new User()]))).toBe('HashSet(1) { User(name = Ada) }')
  expect(inspect(new HashMap(structural(), [[1, [new User()]]]))).toBe(
    'HashMap(1) { 1 => [User(name = Ada)] }',
  )
})
