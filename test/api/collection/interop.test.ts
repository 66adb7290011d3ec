import { HashMap, HashSet, ignoreCase, structural } from 'eqby'
import assert from 'node:assert'
import { expect, test } from 'vitest'
import { thrownBy } from '../../support/values.js'

const set = (...items) => new HashSet(structural(), items)
const map = (...entries) => new HashMap(structural(), entries)

test.each([assert.deepStrictEqual, assert.deepEqual])(
  "Node's assert compares the members: %#",
  same => {
    same(set(1, [2]), set([2], 1))
    same(map(['a', 1], ['b', 2]), map(['b', 2], ['a', 1]))
    expect(() => same(set(1), set(2, 3))).toThrow(assert.AssertionError)
    expect(() => same(map(['a', 1]), map(['a', 2]))).toThrow(assert.AssertionError)
  },
)

test('Vitest shows the members', () => {
  const { message } = thrownBy(() => expect(set('left')).toEqual(set('right')))
  expect(message).toMatch(/left.*right/)
})

test('JSON has the members or the entries', () =>
  expect(JSON.stringify([set(1, 2), map(['a', 1])])).toBe('[[1,2],[["a",1]]]'))

test('a set-like that cannot list its keys is read through its has', () => {
  const has = text => text.length === 1
  const words = new HashSet(ignoreCase, ['a', 'bb'])
  for (const letters of [
    { size: 26, has, keys: expect.unreachable },
    { size: Infinity, has, keys: () => ({ next: () => ({ value: 'a' }) }) },
  ]) {
    expect([
      words.isSubsetOf(letters),
      set('a').isSubsetOf(letters),
      words.isDisjointFrom(letters),
    ]).toEqual([false, true, false])
    expect([...words.intersection(letters), ...words.difference(letters)]).toEqual(['a', 'bb'])
  }
  expect(words.isSupersetOf({ size: Infinity, has, keys: expect.unreachable })).toBe(false)
})

test.each([HashSet, HashMap])('a subclass may have a member called content: %o', Base => {
  class WithField extends Base {
    content = 'own'
  }
  class WithGetter extends Base {
    get content() {
      return 'own'
    }
  }
  class WithMethod extends Base {
    content() {
      return 'own'
    }
  }
  class WithDefault extends Base {
    constructor(hash, items) {
      super(hash, items)
      this.content ??= 'own'
    }
  }
  expect(new WithMethod(ignoreCase).content()).toBe('own')
  for (const Class of [WithField, WithGetter, WithDefault]) {
    expect(new Class(ignoreCase).content).toBe('own')
    const of = key => new Class(ignoreCase, [Base === HashSet ? key : [key, 1]])
    assert.deepStrictEqual(of('a'), of('a'))
    assert.notDeepStrictEqual(of('a'), of('b'))
  }
})
