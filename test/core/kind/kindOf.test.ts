import { allFields, derive, structural } from 'eqby'
import moment from 'moment'
import { expect, test } from 'vitest'

const S = structural()

test("moment's durations are equal if their months, days and milliseconds are", () => {
  const make = () => [{ days: 1 }, { hours: 24 }, { days: 2 }].map(it => moment.duration(it))
  const same = make().map(a => make().map(b => S.equals(a, b)))
  expect(same).toEqual([0, 1, 2].map(i => [0, 1, 2].map(j => i === j)))
})

test('getters count as fields if they are asked for, and methods never', () => {
  class Circle {
    radius = 2
    get width() {
      return 2 * this.radius
    }
    grow() {}
  }
  expect(derive(allFields({ getters: true })).show(new Circle())).toBe(
    'Circle(radius = 2, width = 4)',
  )
})

test('an object with no properties may still print itself', () => {
  class Token {
    toString() {
      return 'a token'
    }
  }
  expect(S.show([new Token()])).toBe('[a token]')
})
