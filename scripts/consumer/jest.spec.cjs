/* global expect, test */
const { CaseClass, caseClass, HashMap, HashSet, structural } = require('eqby')
const { equalityTester } = require('eqby/testing')

class Point extends CaseClass {
  constructor(x, hits) {
    super()
    Object.assign(this, { x, hits })
  }
}
caseClass(Point, p => p.x)

test('equalityTester makes toEqual ask equals', () => {
  expect([new Point(1, 1)]).not.toEqual([new Point(1, 2)])
  expect.addEqualityTesters([equalityTester])
  expect([new Point(1, 1)]).toEqual([new Point(1, 2)])
  expect([new Point(1, 1)]).not.toEqual([new Point(2, 1)])
})

test("values from outside Jest's realm behave as local ones", () => {
  const local = { list: [new Date(0)], map: new Map([[1, new Error('a')]]) }
  const foreign = require('node:v8').deserialize(require('node:v8').serialize(local))
  expect(foreign).not.toBeInstanceOf(Object)
  expect(structural().equals(local, foreign)).toBe(true)
  expect(structural().hash(local)).toBe(structural().hash(foreign))
})

test('matchers work inside such objects', () => {
  expect.addEqualityTesters([equalityTester])
  expect(new Point(1, 1)).toEqual(new Point(expect.any(Number), 1))
  expect(new Point(1, 1)).not.toEqual(new Point(expect.any(String), 1))
  const prices = price => new HashMap(structural(), [['tea', price]])
  expect(prices(0.1 + 0.2)).toEqual(prices(expect.closeTo(0.3)))
  expect(prices(1)).not.toEqual(prices(expect.closeTo(0.3)))
})

test('a failure shows the members of a HashSet', () => {
  const [a, b] = ['left', 'right'].map(text => new HashSet(structural(), [text]))
  expect(() => expect(a).toEqual(b)).toThrow(/right[^]*left/)
})

test('the values of a HashMap go by Jest, as those of a Map do', () => {
  expect.addEqualityTesters([equalityTester])
  const map = value => new HashMap(structural(), [['tea', value]])
  expect(map({ a: 1, b: undefined })).toEqual(map({ a: 1 }))
  expect(map({ a: 1, b: 2 })).not.toEqual(map({ a: 1 }))
})
