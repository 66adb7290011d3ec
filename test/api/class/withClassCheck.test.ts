// Options and errors of classes that the main tests do not meet.
import { CaseClass, caseClass, copy, withClassCheck } from 'eqby'
import { expect, test, vi } from 'vitest'
import { Effect3 } from '../../support/effect.js'

test('an undeclared class names CaseClass in its errors', () => {
  class Job extends CaseClass {}
  expect(() => new Job().compareTo(null)).toThrow(/^CaseClass/)
})

test('exactClass holds objects apart that name one base class', () => {
  class Shape extends CaseClass {
    size = 1
    equalsBaseClass() {
      return Shape
    }
  }
  caseClass(Shape, { exactClass: true }, s => s.size)
  class Square extends Shape {}
  expect([new Shape().equals(new Square()), new Shape().compareTo(new Square()) === 0]).toEqual([
    false,
    false,
  ])
})

test('withClassCheck takes a value for equal to itself, and asks nothing', () => {
  const equals = vi.fn()
  const value = {}
  expect(withClassCheck({ equals }).equals(value, value)).toBe(true)
  expect(equals).not.toHaveBeenCalled()
})

test("copy keeps a property of the user's under Effect 3's key for the hash", () => {
  const key = Effect3.Hash.symbol
  const hash = () => 7
  class Keyed {
    [key] = hash
  }
  const record = Object.defineProperty({}, key, { value: hash })
  expect([copy(new Keyed(), {})[key], copy(record, {})[key]]).toEqual([hash, hash])
})

test('a parent may be declared after a subclass that inherits no fields', () => {
  class Parent extends CaseClass {
    id = 1
    name = 'Ada'
  }
  class Child extends Parent {}
  caseClass(Child, { inherit: false }, c => c.name)
  caseClass(Parent, p => p.id)
  expect([new Parent(), new Child()].join()).toBe('Parent(id = 1),Child(name = Ada)')
})
