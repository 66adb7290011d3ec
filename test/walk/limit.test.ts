// What happens at the limit on depth, and when the stack runs out before it.
import { arrayOf, isEqual, structural } from 'eqby'
import { expect, test } from 'vitest'
import { Box, nest, Point, thrownBy } from '../support/values.js'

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

test('an error that is caught inside a walk leaves no assumption behind', () => {
  let failing = true
  const flaky = n => ({
    get n() {
      if (failing) throw new Error()
      return n
    },
  })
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
