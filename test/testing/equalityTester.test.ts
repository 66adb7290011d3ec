import Decimal from 'decimal.js'
import { HashMap, HashSet, structural } from 'eqby'
import { equalityTester } from 'eqby/testing'
import { expect, test } from 'vitest'
import { ColorPoint, Point, TrackedPoint } from '../support/values.js'

test('with the tester, Vitest asks objects that have an equals, and no others', () => {
  expect([new Point(1)]).not.toEqual([new TrackedPoint(1)])
  expect.addEqualityTesters([equalityTester])
  expect({ in: [new Point(1)] }).toEqual({ in: [new TrackedPoint(1)] })
  expect([new Point(1)]).toContainEqual(new TrackedPoint(1))
  expect(new Point(1, 2)).not.toEqual(new ColorPoint(1, 2, undefined))
  expect(new Decimal(0)).toEqual(new Decimal('-0'))
  expect(new HashSet(structural(), [1, 2])).toEqual(new HashSet(structural(), [2, 1]))
  expect(new Point(1)).toMatchObject({ x: expect.any(Number) })
  expect({ a: 1, b: undefined }).toEqual({ a: 1 })
})

test('matchers inside such objects work as they do without the tester', () => {
  expect.addEqualityTesters([equalityTester])
  expect(new Point(1, 2)).toEqual(new Point(expect.any(Number), 2))
  expect(new Point(1, 2)).not.toEqual(new Point(expect.any(String), 2))
  const prices = price => new HashMap(structural(), [['tea', price]])
  expect(prices(0.1 + 0.2)).toEqual(prices(expect.closeTo(0.3)))
  expect(prices(1)).not.toEqual(prices(expect.closeTo(0.3)))
})

test('what is in a HashMap or a HashSet is compared by the runner, as in a Map or a Set', () => {
  expect.addEqualityTesters([equalityTester])
  const map = value => new HashMap(structural(), [[{ id: 1 }, value]])
  const set = (...members) => new HashSet(structural(), members)
  expect(map({ a: 1, b: undefined })).toEqual(map({ a: 1 }))
  expect(map({ a: 1, b: 2 })).not.toEqual(map({ a: 1 }))
  expect(set({ a: 1, b: undefined }, 2)).toEqual(set(2, { a: 1 }))
  expect(set({ a: 1 })).not.toEqual(set({ a: 2 }))
  expect(map(new Point(1))).toEqual(map(new TrackedPoint(1)))
  expect(map(0)).toEqual(map(-0))
  expect(new HashMap(structural())).not.toEqual(set())
  const looped = last => {
    const it = new HashMap(structural())
    return it.set('self', it).set('last', last)
  }
  expect(looped({ a: undefined })).toEqual(looped({}))
  expect(looped(1)).not.toEqual(looped(2))
  expect(equalityTester(map(1), map(2))).toBe(false)
})
