// What `isEqual` does with an object of another class.
import { isEqual } from 'eqby'
import { expect, test, vi } from 'vitest'

test.each([1, 2, 6, 7])(
  'isEqual passes no value of another class to any of %i accessors',
  count => {
    const read = vi.fn(p => p.x)
    class Point {
      x = 1
      equals(other) {
        return isEqual(this, other, ...Array(count).fill(read))
      }
    }
    const others = [{ x: 1 }, new Date(), 'text', 1, null, undefined]
    expect(others.filter(other => new Point().equals(other))).toEqual([])
    expect(read).not.toHaveBeenCalled()
  },
)

test('an equalsBaseClass that overflows the stack is not taken for a difference', () => {
  class Shape {
    x = 1
    equalsBaseClass() {
      return this.equalsBaseClass()
    }
    equals(other) {
      return isEqual(this, other, s => s.x)
    }
  }
  class Square extends Shape {}
  expect(() => new Shape().equals(new Square())).toThrow(RangeError)
})
