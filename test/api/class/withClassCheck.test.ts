import { eqBy, showBy, withClassCheck } from 'eqby'
import { expect, test, vi } from 'vitest'

test('withClassCheck takes a value for equal to itself, and calls nothing', () => {
  const equals = vi.fn()
  const value = {}
  expect(withClassCheck({ equals }).equals(value, value)).toBe(true)
  expect(equals).not.toHaveBeenCalled()
})

test('withClassCheck takes an Eq, and nothing less', () => {
  class Point {
    x = 1
  }
  const { equals } = withClassCheck(eqBy(p => p.x))
  expect([equals(new Point(), new Point()), equals(new Point(), { x: 1 })]).toEqual([true, false])
  expect(() => withClassCheck(showBy(p => p.x))).toThrow('the argument must be an Eq')
})

test('withClassCheck names an argument that is no Eq', () => {
  expect(() => withClassCheck({ show: String })).toThrow(/^withClassCheck: .* an Eq/)
})
