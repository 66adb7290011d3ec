// What happens at the limit on depth, and when the stack runs out before it.
import { arrayOf, isEqual, structural } from 'eqby'
import { describe, expect, test } from 'vitest'
import { Box, nest, Point, thrownBy } from '../../support/values.js'
import { expectNoWalkLeft } from '../../support/walk.js'

const it = structural()

const forever = () => forever()

test('the limit is exact', () => {
  const chain = depth => nest(depth, v => [v])
  for (const operation of [it.compare, it.show]) {
    expect(() => operation(chain(2048), chain(2048))).not.toThrow()
    expect(() => operation(chain(2049), chain(2049))).toThrow(RangeError)
  }
})

test("an overflow in the user's own code, and any error from deep down, pass unchanged", () => {
  expect(() =>
    it.hash([
      {
        get x() {
          return forever()
        },
      },
    ]),
  ).toThrow('Maximum call stack')
  for (const error of [new RangeError('mine'), null, { message: 1 }]) {
    expect(
      thrownBy(() =>
        it.hash(
          nest(50, v => [v], {
            get x() {
              throw error
            },
          }),
        ),
      ),
    ).toBe(error)
  }
})

let failing = false
const flaky = n => ({
  get n() {
    if (failing) throw new Error()
    return n
  },
})

test('an error that is caught inside a walk leaves no assumption behind', () => {
  failing = true
  const retrying = {
    equals(a, b) {
      thrownBy(() => it.equals(a, b))
      failing = false
      return it.equals(a, b)
    },
  }
  const [a, b] = [1, 2].map(n => [nest(40, v => [v], flaky(n))])
  expect(arrayOf(retrying).equals(a, b)).toBe(false)
})

test('a stack that runs out deep in a value gives the error that names the limit', () => {
  const failing = attempt =>
    nest(40, v => [v], {
      get x() {
        return attempt()
      },
    })
  const inFirefox = () => {
    throw new Error('too much recursion')
  }
  for (const attempt of [forever, inFirefox])
    expect(() => it.hash(failing(attempt))).toThrow('The limit is')
})

test('a stack that runs out in the class check is not taken for another class', () => {
  const other = new Proxy({}, { getPrototypeOf: forever })
  expect(() => isEqual(new Box(1), other, b => b.content)).toThrow(RangeError)
})

test('printing an object through its own toString is one level', () => {
  expect(
    it.show(
      nest(
        2040,
        v => [v],
        nest(8, v => new Point(v)),
      ),
    ),
  ).toContain('Point(x = 0')
})

/** Compares by a hand-written method, which needs its answer at once. */
class Link {
  constructor(public next) {}
  equals(other) {
    return it.equals(this.next, other.next)
  }
}

const throwing = error => ({
  get x() {
    throw error
  },
})

const overflow = new RangeError('Maximum call stack size exceeded')

describe.each([
  [
    'equals',
    v => new Link(v),
    'hand-written equals methods, or members of sets that look alike, are',
  ],
  ['hash', v => [v], 'the value to hash is'],
  ['compare', v => [v], 'the values to order are'],
  ['show', v => [v], 'the value to print is'],
])('a full stack in %s', (operation, wrap, culprit) => {
  const errorAt = (depth, error) =>
    thrownBy(() => it[operation](...[0, 1].map(() => nest(depth, wrap, throwing(error)))))

  test('is put down to the depth of the value, if that is deep', () => {
    expect(errorAt(70, overflow)).toEqual(
      new RangeError(
        `eqby: ${culprit} nested or linked too deeply. The limit is 2048 levels, or the call stack.`,
      ),
    )
    expectNoWalkLeft()
  })

  test("is the user's own, near the top", () => {
    expect(errorAt(8, overflow)).toBe(overflow)
  })
})

test('equality has no limit on depth for plain data', () => {
  const [a, b, c] = [0, 0, 1].map(core => nest(3000, v => ({ v }), core))
  expect([it.equals(a, b), it.equals(a, c)]).toEqual([true, false])
})

test('the limit is on depth, and not on the number of parts', () => {
  const [a, b] = [0, 1].map(() => Array.from({ length: 2100 }, () => [[]]))
  expect([it.compare(a, b), it.show(a).length]).toEqual([0, 2100 * 6])
})

test('an error that is caught inside an order leaves no assumption behind', () => {
  failing = true
  const retrying = {
    equals: it.equals,
    compare(a, b) {
      thrownBy(() => it.compare(a, b))
      failing = false
      return it.compare(a, b)
    },
  }
  const [a, b] = [1, 2].map(n => [nest(2000, v => [v], flaky(n))])
  expect(arrayOf(retrying).compare(a, b)).toBe(-1)
})
