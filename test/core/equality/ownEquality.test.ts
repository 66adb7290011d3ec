// Which of an object's own methods decide its equality and its hash.
import { ObjectId } from 'bson'
import { caseClass, structural } from 'eqby'
import { describe, expect, test } from 'vitest'
import { Effect3, Effect4 } from '../../support/effect.js'

const { equals, hash } = structural()

const inBothOrders = (a, b) => [equals(a, b), equals(b, a)]

test('an object of a case class that has its own equals is called, on either side', () => {
  class Tag {
    label = 'a'
    static {
      caseClass(this, t => t.label)
    }
  }
  const withAnswer = answer => Object.defineProperty(new Tag(), 'equals', { value: () => answer })
  expect(inBothOrders(new Tag(), withAnswer(false))).toEqual([false, false])
  expect(inBothOrders(new Tag(), withAnswer(true))).toEqual([true, true])
})

describe.each([
  ['Effect 3', Effect3],
  ['Effect 4', Effect4],
])('an Equal of %s', (_, { Equal, Hash }) => {
  class Lenient {
    constructor(
      public n,
      public other = 0,
    ) {}
    [Equal.symbol]() {
      return true
    }
    [Hash.symbol]() {
      return this.n
    }
    hashCode() {
      return this.other
    }
  }

  test('must also have the same hash, as in Effect', () => {
    const others = [new Lenient(1), new Lenient(2)]
    expect(others.map(other => Equal.equals(new Lenient(1), other))).toEqual([true, false])
    expect(others.map(other => equals(new Lenient(1), other))).toEqual([true, false])
  })

  test('is not hashed by a hashCode that has no equals beside it', () => {
    expect(hash(new Lenient(1, 5))).toBe(hash(new Lenient(1, 6)))
  })

  test('is not equal to an object of its class that also has an equals', () => {
    const withEquals = Object.assign(new Lenient(1), { equals: () => true })
    expect(inBothOrders(new Lenient(1), withEquals)).toEqual([false, false])
  })
})

test('an ObjectId is compared by its text if the other has a different equals, or both have none', () => {
  const id = (digit, own = {}) => Object.assign(new ObjectId(digit.repeat(24)), own)
  const [never, none] = [{ equals: () => false }, { equals: undefined }]
  expect(inBothOrders(id('1'), id('1', never))).toEqual([true, true])
  expect(['1', '2'].map(digit => equals(id('1', none), id(digit, none)))).toEqual([true, false])
})
