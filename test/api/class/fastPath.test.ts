// Up to six bare accessors take a quick path. The same list as fields takes the general one.
import { buildCompareTo, buildHashCode, field, isEqual } from 'eqby'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { anyValue, primitive } from '../../support/values.js'

class Base {
  compareTo() {}
}
class Sub extends Base {}
class OwnOrder extends Base {
  compareTo() {}
}
class Flexible extends Base {
  equalsBaseClass() {
    return Flexible
  }
}
class Flexed extends Flexible {}
class Unrelated {}

const PROTOTYPES = [
  ...[Base, Base, Base, Sub, OwnOrder, Flexible, Flexed, Unrelated, Object].map(it => it.prototype),
  Object.create(Base.prototype),
  null,
]

const values = fc.array(fc.oneof(primitive, primitive, anyValue), { minLength: 8, maxLength: 8 })

function outcome(run) {
  try {
    return run()
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

test('both paths give the same results and the same errors', () => {
  const prototypes = fc.constantFrom(...PROTOTYPES)
  const pairs = fc
    .tuple(fc.clone(values, 2), values, fc.subarray([0, 1, 2, 3, 4, 5, 6, 7], { maxLength: 2 }))
    .map(([[xs, ys], others, changed]) => [
      xs,
      ys.map((y, i) => (changed.includes(i) ? others[i] : y)),
    ])
  const others = fc.constantFrom('same class', 'same class', 'any class', 'itself', null, 1)
  const property = fc.property(
    pairs,
    prototypes,
    prototypes,
    others,
    fc.nat(8),
    ([xs, ys], p, q, other, count) => {
      const make = (prototype, v) => Object.assign(Object.create(prototype), { v })
      const a = make(p, xs)
      const b = { 'same class': make(p, ys), 'any class': make(q, ys), itself: a }[other] ?? other
      const accessors = Array.from({ length: count }, (_, i) => it => it.v[i])
      const [quick, general] = [accessors, accessors.map(get => field(get))].map(fields => [
        outcome(() => isEqual(a, b, ...fields)),
        outcome(() => buildHashCode(a, ...fields)),
        outcome(() => buildCompareTo(a, b, ...fields)),
      ])
      expect(quick).toEqual(general)
    },
  )
  fc.assert(property, { numRuns: runs(3000) })
})

test.each([0, 1, 2, 3, 4, 5, 6])('a missing accessor at position %i is an error', at => {
  const fields = new Array(7)
    .fill(() => 0)
    .with(at, undefined)
    .slice(0, at + 1)
  const [a, b] = [new Base(), new Base()]
  const message = `field ${at + 1} is undefined`
  expect(() => isEqual(a, b, ...fields)).toThrow(message)
  expect(() => buildHashCode(a, ...fields)).toThrow(message)
  expect(() => buildCompareTo(a, b, ...fields)).toThrow(message)
})

test('no accessor is given an object of another class, and an object waits for the primitives', () => {
  expect(isEqual(new Base(), new Unrelated(), expect.unreachable)).toBe(false)
  const make = id =>
    Object.assign(new Base(), { id, part: { equals: expect.unreachable, hashCode() {} } })
  expect(
    isEqual(
      make(1),
      make(2),
      it => it.part,
      it => it.id,
    ),
  ).toBe(false)
})
