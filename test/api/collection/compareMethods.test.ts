// A table sorts the keys that collide. A method named `compare` may be no order, and must do no harm.
import { groupBy, hashBy, HashSet, ordBy, derive, structural, uniq } from 'eqby'
import fc from 'fast-check'
import { Money } from 'ts-money'
import { expect, test } from 'vitest'

const S = structural()

const classWith = order =>
  class {
    static calls = 0
    constructor(public n) {}
    equals(other) {
      this.constructor.calls++
      return this.n === other.n
    }
    compare(other) {
      return order(this.n, other.n)
    }
  }

const NO_ORDERS = {
  'gives a distance': (x, y) => Math.abs(x - y),
  'gives a test for more': (x, y) => Number(x > y),
  'gives a distance between odd and even': (x, y) => ((x - y) % 2 ? Math.abs(x - y) : y - x),
  'throws between odd and even'(x, y) {
    if ((x - y) % 2) throw new Error('They do not mix.')
    return x - y
  },
}

test('money in two currencies', () => {
  const nine = Array.from({ length: 9 }, (_, i) => new Money(i, i % 2 ? 'EUR' : 'USD'))
  const twice = [...nine, ...nine.map(it => new Money(it.amount, it.currency))]
  expect(uniq(S)(twice)).toEqual(nine)
  expect(new HashSet(S, twice).size).toBe(9)
  expect(groupBy(S)(it => it)(twice).size).toBe(9)
  expect(() => S.compare(nine[0], nine[1])).toThrow('Different currencies')
})

test.each(Object.entries(NO_ORDERS))('a compare that %s keeps no duplicate', (_, order) => {
  const Item = classWith(order)
  const instances = [S, derive(row => row.item), hashBy(row => row.item)]
  fc.assert(
    fc.property(fc.array(fc.nat(49), { minLength: 40, maxLength: 200 }), numbers => {
      const rows = numbers.map(n => ({ item: new Item(n) }))
      for (const instance of instances) {
        expect(uniq(instance)(rows).map(row => row.item.n)).toEqual([...new Set(numbers)])
      }
    }),
    { numRuns: 10 },
  )
})

test('answers that are not opposite are no order', () => {
  const Item = classWith(NO_ORDERS['gives a distance'])
  expect(() => S.compare(new Item(1), new Item(2))).toThrow('which has no order')
  class Place {
    constructor(public n) {}
    compare(other) {
      return Math.abs(this.n - other.n)
    }
  }
  const { compare } = ordBy(it => it)
  const [near, far] = [new Place(1), new Place(2)]
  expect([compare(near, far), compare(far, near)]).toEqual([-1, 1])
})

test('a sound compare keeps a look-up logarithmic', () => {
  const Item = classWith((x, y) => x - y)
  const items = Array.from({ length: 4000 }, (_, i) => new Item((i * 7919) % 2000))
  expect(uniq(S)(items)).toHaveLength(2000)
  expect(Item.calls).toBeLessThan(items.length * 20)
})
