import { CaseClass, copy, structural } from 'eqby'
import { Data, Value } from 'eqby/io-ts'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { Effect3 } from '../support/effect.js'
import { ColorPoint } from '../support/values.js'

test('gives an object of the same class, and leaves the original', () => {
  const red = new ColorPoint(1, 2, 'red')
  expect(copy(red, { x: 5 })).toStrictEqual(new ColorPoint(5, 2, 'red'))
  expect(red.x).toBe(1)
  expect(Object.entries(copy({ a: 1, b: 2 }, { a: undefined, c: 3 }))).toEqual([
    ['a', undefined],
    ['b', 2],
    ['c', 3],
  ])
})

test('does not run the constructor, and is frozen if the original is', () => {
  let made = 0
  class Tag extends CaseClass {
    n = ++made
  }
  const [loose, frozen] = [new Tag(), Object.freeze(new Tag())].map(tag => copy(tag, { n: 0 }))
  expect([made, frozen.n, Object.isFrozen(frozen), Object.isFrozen(loose)]).toEqual([
    2,
    0,
    true,
    false,
  ])
  loose.n = 7
  expect(loose.n).toBe(7)
})

test('keeps hidden properties hidden, and takes __proto__ as data', () => {
  const value = Object.defineProperty({}, 'id', { value: 1 })
  const result = copy(value, JSON.parse('{"id": 2, "__proto__": {"a": 1}}'))
  expect([result.id, Object.keys(result), result.a]).toEqual([2, ['__proto__'], undefined])
})

test.each([Value, Data])('is with, on a class from a codec: %#', Base => {
  class Pay extends Base(t.type({ amount: t.number })) {}
  expect(copy(Pay.of({ amount: 1 }), { amount: 2 }).equals(Pay.of({ amount: 2 }))).toBe(true)
  expect(() => copy(Pay.of({ amount: 1 }), { amount: '' })).toThrow('"amount" must be number')
})

test('leaves behind the hash that Effect has kept on the original', () => {
  const { equals } = structural()
  const original = Effect3.Data.struct({ x: 1 })
  expect(equals(original, Effect3.Data.struct({ x: 1 }))).toBe(true)
  expect(equals(copy(original, { x: 2 }), Effect3.Data.struct({ x: 2 }))).toBe(true)
})

class Branded {
  #check() {}
  check() {
    this.#check()
  }
}
class Safe {
  n = 1
  #code = 1
  get code() {
    return this.#code
  }
}
class Circle {
  r = 1
  get area() {
    return this.r ** 2
  }
}

test.each([
  [new Safe(), {}, 'Safe has #private members, which only its constructor can make'],
  [new (class Sub extends Safe {})(), {}, 'Sub has #private members'],
  [new Branded(), {}, 'Branded has #private members'],
  [
    new (class Tags extends Set {
      equals() {}
    })(),
    {},
    'the state of Tags is not in its properties',
  ],
  [new Date(), {}, 'the state of Date is not in its properties'],
  [new Circle(), { area: 4 }, '"area" is a getter or a method'],
  [[1], {}, 'the first argument must be an object'],
  [{}, null, 'the changes must be an object'],
])('rejects %#', (value, changes, message) => expect(() => copy(value, changes)).toThrow(message))
