import { allFields, derive, field, ignoreCase } from 'eqby'
import { describe, expect, test } from 'vitest'

/** What each operation makes of two values: whether they are the same to it. */
const verdicts = (it, a, b) => [it.equals(a, b), it.hash(a) === it.hash(b), it.compare(a, b) === 0]
const SAME = [true, true, true]
const APART = [false, false, false]

class Circle {
  #radius
  constructor(radius) {
    this.#radius = radius
  }
  get radius() {
    return this.#radius
  }
}

describe('every operation', () => {
  test.each([
    ['an excluded key', { exclude: ['seen'] }, { seen: 1 }, { seen: 2 }],
    ['a key that starts with $', {}, { $cache: 1 }, { $cache: 2 }],
    ['a function', {}, { run: () => 1 }, { run: () => 2 }],
    ['a function that only one has', {}, { run: () => 1 }, {}],
  ])('leaves out %s', (_, options, a, b) => {
    const it = derive(allFields(options))
    expect(verdicts(it, { ...a, id: 1 }, { ...b, id: 1 })).toEqual(SAME)
    expect(verdicts(it, { ...a, id: 1 }, { ...b, id: 2 })).toEqual(APART)
  })

  test('reads getters only if it is asked to', () => {
    const [a, b] = [new Circle(1), new Circle(2)]
    expect(verdicts(derive(allFields()), a, b)).toEqual(SAME)
    expect(verdicts(derive(allFields({ getters: true })), a, b)).toEqual(APART)
  })

  test('reads getters for an object of a class after one of another', () => {
    const it = derive(allFields({ getters: true }))
    expect(verdicts(it, {}, {})).toEqual(SAME)
    expect(verdicts(it, new Circle(1), new Circle(2))).toEqual(APART)
  })

  test('reads the keys of each pair, whichever the pair before had', () => {
    const it = derive(allFields())
    for (const key of 'bcb') {
      expect(verdicts(it, { a: 1, [key]: 1 }, { a: 1, [key]: 1 })).toEqual(SAME)
      expect(verdicts(it, { a: 1, [key]: 1 }, { a: 1, [key]: 2 })).toEqual(APART)
    }
  })
})

test('two allFields in a list count as one, with the options of both', () => {
  const it = derive(
    allFields({ exclude: ['a'], getters: true }),
    allFields({ exclude: ['b'], using: ignoreCase }),
  )
  const circle = (radius, rest) => Object.assign(new Circle(radius), rest)
  expect(verdicts(it, circle('x', { a: '1', b: '1' }), circle('X', { a: '2', b: '2' }))).toEqual(
    SAME,
  )
  expect(verdicts(it, circle('x'), circle('y'))).toEqual(APART)
  expect(it.show(circle('x', { a: '1', b: '1' }))).toBe('Circle(radius = x)')
})

test('allFields takes its place in the order of a list', () => {
  const [a, b] = [
    { a: 1, z: 2 },
    { a: 2, z: 1 },
  ]
  const byZ = field(e => e.z)
  expect(derive(allFields(), byZ).compare(a, b)).toBe(-1)
  expect(derive(byZ, allFields()).compare(a, b)).toBe(1)
  expect(derive(allFields(), byZ).compare(a, { a: 1, z: 3 })).toBe(-1)
})
