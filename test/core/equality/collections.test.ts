// Sets and maps that list their members in unusual ways, or are too large to read in full.
import { structural } from 'eqby'
import { expect, test } from 'vitest'

const { equals, hash } = structural()

test('a subclass of Set that lists a member twice does not equal a Set of the same size', () => {
  class Repeating extends Set {
    *[Symbol.iterator]() {
      yield* [1, 1]
    }
  }
  const [repeating, plain] = [new Repeating([1, 2]), new Set([1, 2])]
  expect([equals(repeating, plain), equals(plain, repeating)]).toEqual([false, false])
})

test.each([
  [Set, child => child],
  [Map, (child, i) => [i, child]],
])('the hash of a large cyclic %o reads few of its members', (Collection, memberFor) => {
  let reads = 0
  class Counting extends Collection {
    *[Symbol.iterator]() {
      for (const member of super[Symbol.iterator]()) {
        reads++
        yield member
      }
    }
  }
  const parent = {}
  parent.children = new Counting(Array.from({ length: 1000 }, () => ({ parent })).map(memberFor))
  hash(parent)
  expect(reads).toBeGreaterThan(0)
  expect(reads).toBeLessThan(50)
})
