// What the one-line methods do with an object that is not of their class.
import { buildCompareTo, CaseClass, copy, eqBy, isEqual, showBy, withClassCheck } from 'eqby'
import { runInThisContext } from 'node:vm'
import { expect, test, vi } from 'vitest'

test('withClassCheck takes an Eq, and nothing less', () => {
  class Point {
    x = 1
  }
  const { equals } = withClassCheck(eqBy(p => p.x))
  expect([equals(new Point(), new Point()), equals(new Point(), { x: 1 })]).toEqual([true, false])
  expect(() => withClassCheck(showBy(p => p.x))).toThrow('the argument must be an Eq')
})

test.each([1, 2, 6, 7])('isEqual gives no stranger to any of %i accessors', count => {
  const read = vi.fn(p => p.x)
  class Point {
    x = 1
    equals(other) {
      return isEqual(this, other, ...Array(count).fill(read))
    }
  }
  const strangers = [{ x: 1 }, new Date(), 'text', 1, null, undefined]
  expect(strangers.filter(other => new Point().equals(other))).toEqual([])
  expect(read).not.toHaveBeenCalled()
})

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

test('objects of one class with the same fields are level', () => {
  class Name {
    constructor(
      public text,
      public rank,
    ) {}
    compareTo(other) {
      return buildCompareTo(
        this,
        other,
        n => n.text,
        n => n.rank,
      )
    }
  }
  const orderOf = (a, b) => new Name(...a).compareTo(new Name(...b))
  expect([orderOf(['a', 0], ['a', -0]), orderOf(['a', NaN], ['a', NaN])]).toEqual([0, 0])
})

test.each([
  'return `${ { a }.a } #n = 1; }`',
  'return `${ { a: `}` }.a }` + "{"',
  'for await (const b of a) /[{]/.test(b)',
  'a.for; await /[{]/.test(a)',
  'return a.if(1) / 2 + "/{"',
  'return a++ / 2 + "/{"',
  'return 10. / 2 + "/{"',
  'return /a/ / 2 + "/{"',
  'return a -- /2 + "/{"',
  'return "privateAdd(this" + /privateAdd(this)/',
])('a method that says %s hides no private field, and passes for none', statement => {
  const define = member =>
    runInThisContext(`Base => class extends Base { async m(a) { ${statement} } ${member} }`)(
      CaseClass,
    )
  const [Hidden, Open] = ['#n = 1; get() { return this.#n }', 'n = 1'].map(define)
  expect(() => copy(new Hidden(), {})).toThrow('has #private members')
  expect(copy(new Open(), { n: 2 }).n).toBe(2)
})
