import { buildCompareTo, caseClass, CaseClass, ordBy } from 'eqby'
import { expect, test } from 'vitest'

const VALUES = ['a', 'b', '', 1, 2, -Infinity, NaN, 1n, true, null, undefined, new Date(0)]

test('buildCompareTo orders any two values as ordBy does', () => {
  const { compare } = ordBy(e => e.v)
  for (const a of VALUES.map(v => ({ v }))) {
    for (const b of VALUES.map(v => ({ v }))) {
      expect([a, b, buildCompareTo(a, b, e => e.v)]).toEqual([a, b, compare(a, b)])
    }
  }
})

test('buildCompareTo names the field whose values have no order', () => {
  const [a, b] = [
    { id: 1, run() {} },
    { id: 1, run() {} },
  ]
  expect(() =>
    buildCompareTo(
      a,
      b,
      e => e.id,
      e => e.run,
    ),
  ).toThrow(/buildCompareTo.*run/)
})

test("buildCompareTo lets an accessor's own error through, from one call", () => {
  let calls = 0
  const failing = () => {
    throw new RangeError(`Call ${++calls}.`)
  }
  expect(() => buildCompareTo({}, {}, failing)).toThrow('Call 1.')
})

test("with callSuper, the parent's compareTo decides before the child's fields", () => {
  class Money {
    constructor(cents) {
      this.cents = cents
    }
    equals(other) {
      return this.cents === other.cents
    }
    hashCode() {
      return this.cents
    }
    compareTo(other) {
      return this.cents - other.cents
    }
  }
  class Price extends Money {
    static {
      caseClass(this, { callSuper: true }, p => p.currency)
    }
  }
  const price = (cents, currency) => Object.assign(new Price(cents), { currency })
  expect(price(1, 'USD').compareTo(price(2, 'EUR'))).toBe(-1)
  expect(price(1, 'USD').compareTo(price(1, 'EUR'))).toBe(1)
  expect(price(1, 'USD').hashCode()).not.toBe(price(2, 'USD').hashCode())
})

test('an undeclared class with no order for a property names the property', () => {
  class Job extends CaseClass {
    key = Symbol()
  }
  expect(() => new Job().compareTo(new Job())).toThrow(/field "key" holds a symbol/)
})

test('buildCompareTo takes an object for level with itself without reading it', () => {
  const self = {}
  expect(buildCompareTo(self, self, () => expect.unreachable())).toBe(0)
})

test('buildCompareTo names the field that has no order', () => {
  expect(() => buildCompareTo({ run: () => 1 }, { run: () => 2 }, e => e.run)).toThrow(
    'buildCompareTo: field "run"',
  )
})

test('an undeclared class names CaseClass in its errors', () => {
  class Job extends CaseClass {}
  expect(() => new Job().compareTo(null)).toThrow(/^CaseClass/)
})

test('objects of one class with the same fields compare as 0', () => {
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
