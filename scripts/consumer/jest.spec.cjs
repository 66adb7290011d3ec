/* global expect, test */
const { CaseClass, caseClass, structural } = require('eqby')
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
