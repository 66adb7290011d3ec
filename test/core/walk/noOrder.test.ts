// Values that are cyclic or very deep may have no order. The error then names the true cause.
import { buildCompareTo, HashSet, isEqual, structural } from 'eqby'
import { expect, test } from 'vitest'
import { nest } from '../../support/values.js'
import { expectNoWalkLeft } from '../../support/walk.js'
import { Declared } from './nodes.js'

const S = structural()

/** Its order sees none of what its equality sees. */
class Level {
  constructor(public name) {}
  equals(other) {
    return this.name === other.name
  }
  compareTo() {
    return 0
  }
}

test('compareTo names the cycle when two trees with parent links have no order', () => {
  const tree = name => {
    const parent = new Declared([], '')
    parent.next.push(...['a', name].map(name => new Declared([parent], name)))
    return parent
  }
  expect(() => tree('b').compareTo(tree('c'))).toThrow('cyclic values that are unequal')
  expectNoWalkLeft()
})

test('a compareTo that gives 0 for unequal values is blamed, if there is no cycle', () => {
  const shared = () => nest(40, v => [v])
  const [a, b] = ['a', 'b'].map(name => {
    const part = shared()
    return [part, part, new Level(name)]
  })
  expect(() => S.compare(a, b)).toThrow('has a compareTo that gives 0 for unequal values')
})

test('keys that hash alike and are too deep to order still go into a HashSet', () => {
  const keys = Array.from({ length: 12 }, (_, n) => nest(3000, v => [v], n))
  expect(new HashSet(S, [...keys, nest(3000, v => [v], 3)]).size).toBe(12)
})

test.each([new RangeError('mine'), new Error('The limit is 2048 levels, or the call stack.')])(
  "a HashSet passes on an error of the user's own order: %s",
  error => {
    const compare = () => {
      throw error
    }
    const keys = Array.from({ length: 12 }, (_, n) => n)
    const failing = { equals: S.equals, hash: () => 0, compare }
    expect(() => new HashSet(failing, keys)).toThrow(error)
  },
)

test.each([
  ['the links', [it => it.parent, it => it.children, it => it.name]],
  ['the children', [it => it.children, it => it.parent, it => it.name]],
])('buildCompareTo names the cycle in two unequal families, %s first', (_, fields) => {
  class Person {
    children = []
    constructor(
      public name,
      public parent = null,
    ) {
      parent?.children.push(this)
    }
    equals(other) {
      return isEqual(this, other, ...fields)
    }
    compareTo(other) {
      return buildCompareTo(this, other, ...fields)
    }
  }
  const family = name => new Person(name, new Person('a', new Person('parent')).parent).parent
  const compare = () => family('b').compareTo(family('c'))
  expect(compare).toThrow(TypeError)
  expect(compare).toThrow(/^buildCompareTo: field "\w+" holds cyclic values that are unequal/)
  expect(family('b').compareTo(family('b'))).toBe(0)
  expectNoWalkLeft()
})
