// The values that `eqby/mini` knows. The domains are tiny, so that equal values and near misses are common.
import fc from 'fast-check'
import { primitive, small } from '../support/values.js'

/** It has all three methods, and only `amount` counts. */
export class Money {
  constructor(
    public amount,
    public note = '',
  ) {}
  equals(other) {
    return other.amount === this.amount
  }
  hashCode() {
    return `#${this.amount}`
  }
  compareTo(other) {
    return (this.amount - other.amount) * 10
  }
}

export class Coin extends Money {}

/** Its `equals` would accept a `Money`, and it has no `hashCode`. */
export class Price {
  constructor(public amount) {}
  equals(other) {
    return other.amount === this.amount ? 'yes' : 0
  }
}

class Day extends Date {}
class Tags extends Set {
  has() {
    return true
  }
}
class Index extends Map {}

const of = (...classes) => fc.constantFrom(...classes)
const made = (classes, content) => fc.tuple(classes, content).map(([Class, it]) => new Class(it))

const date = made(of(Date, Day), fc.constantFrom(0, 1, NaN))
const money = made(of(Money, Coin), small)
const byIdentity = fc.constantFrom(
  () => 1,
  () => 1,
  Symbol('s'),
  Symbol('s'),
)

const { equals, hashCode } = Money.prototype
const selfEquating = fc.oneof(
  money,
  made(of(Price), small),
  small.map(amount => ({ amount, equals, hashCode })),
  small.map(amount => ({ amount, equals: it => it.amount === amount, hashCode })),
  small.map(amount => Object.assign(new Money(amount), { hashCode: undefined })),
  // Without a `hashCode`, this `equals` is data.
  small.map(amount => ({ amount, equals })),
)

const key = fc.constantFrom('a', 'b', 'equals', '__proto__', 'constructor', '$$typeof')

/** Arrays, records, sets and maps, nested, with these values at the ends. */
export const containersOf = leaf =>
  fc.letrec(tie => {
    const value = tie('value')
    const some = fc.array(value, { maxLength: 3 })
    const record = fc
      .array(fc.tuple(key, value), { maxLength: 2 })
      .map(Object.fromEntries)
      .filter(it => typeof it.$$typeof !== 'symbol')
    return {
      value: fc.oneof(
        { maxDepth: 3, depthSize: 'small' },
        { arbitrary: leaf, weight: 4 },
        some,
        some.map(items => items.concat(new Array(1))),
        record,
        record.map(it => Object.setPrototypeOf(it, null)),
        made(of(Set, Tags), some),
        made(of(Map, Index), fc.array(fc.tuple(value, value), { maxLength: 2 })),
      ),
    }
  }).value

const listsOf = leaf =>
  fc.letrec(tie => ({
    value: fc.oneof({ maxDepth: 2 }, leaf, fc.array(tie('value'), { maxLength: 2 })),
  })).value

/** Every value for which the table says yes to `equals` and `hash`. */
export const knownValue = containersOf(fc.oneof(primitive, date, selfEquating, byIdentity))

/** The two sorts of value for which it says yes to `compare`. */
export const sortableValue = listsOf(fc.oneof(primitive, date))
export const sortableObject = listsOf(fc.oneof(primitive, money)).map(it => [it].flat(2))

/** The same sets, maps and records, each in the opposite order. */
export function backwards(value) {
  if (Array.isArray(value)) return value.map(backwards)
  if (value instanceof Set) return new Set([...value].map(backwards).reverse())
  if (value instanceof Map) return new Map([...value].map(backwards).reverse())
  if (Object(value) !== value || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(backwards).reverse())
}

/** Two values: unrelated, built twice, or built twice in opposite orders. */
export const pairOf = value =>
  fc.oneof(
    fc.tuple(value, value),
    fc.clone(value, 2),
    fc.clone(value, 2).map(([a, b]) => [a, backwards(b)]),
  )
