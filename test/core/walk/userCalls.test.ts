// A call from the user's code on an acyclic value gives the answer that it would give at the top.
import {
  arrayOf,
  buildHashCode,
  CaseClass,
  caseClass,
  derive,
  field,
  hashBy,
  isEqual,
  lazy,
  memoize,
  nullable,
  structural,
  tupleOf,
  unordered,
} from 'eqby'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { nest } from '../../support/values.js'

const S = structural()

/** Runs `ask` whenever one of its methods is called. */
class Asking {
  constructor(public ask) {}
  equals() {
    return (this.ask(), true)
  }
  hashCode() {
    return (this.ask(), 0)
  }
  compareTo() {
    return (this.ask(), 0)
  }
}

/** Ways to put the asking object beside the very value that it asks about. */
const SURROUNDINGS = [
  (asking, value) => [asking, value],
  (asking, value) => [value, asking],
  (asking, value) => [value, [[asking]], value],
  (asking, value) => new Set([{ asking, value }, [value]]),
  (asking, value) => {
    const cyclic = { asking, value }
    return Object.assign(cyclic, { z: cyclic })
  },
]

test('an answer does not depend on the caller', () => {
  const depth = fc.constantFrom(0, 1, 29, 30, 31, 32, 40, 150)
  const around = fc.constantFrom(...SURROUNDINGS)
  const property = fc.property(depth, depth, around, fc.nat(1), (inner, outer, surround, end) => {
    const wide = Array.from({ length: 200 }, (_, i) => i)
    const [x, y] = [0, end].map(last => nest(inner, v => [v, [...wide]], [last]))
    const answer = () => [S.equals(x, y), S.hash(x), S.compare(x, y)].join()
    const atTop = answer()
    const answers = new Set()
    const asking = () => new Asking(() => answers.add(answer()))
    const [a, b] = [x, y].map(value => nest(outer, v => [v], surround(asking(), value)))
    expect(S.equals(a, b)).toBe(end === 0)
    S.hash(a)
    S.hash(surround(asking(), x))
    if (end === 0) S.compare(a, b)
    expect([...answers]).toEqual([atTop])
  })
  fc.assert(property, { numRuns: runs(100) })
})

test('a memoized hash inside an accessor is not spoilt by pairing off', () => {
  const etag = memoize(S.hash)
  const file = hashBy(f => etag(f.body))
  const make = n => ({ body: { lines: [[n]] } })
  expect(unordered(file).equals([make(1), make(2)], [make(2), make(1)])).toBe(true)
  expect([file.equals(make(1), make(2)), etag(make(1).body)]).toEqual([false, S.hash(make(1).body)])
})

class Cached {
  #hash
  constructor(public next) {}
  equals(o) {
    return isEqual(this, o, n => n.next)
  }
  hashCode() {
    return (this.#hash ??= buildHashCode(this, n => n.next))
  }
}

test.each([150, 1000])(
  'a list of %i cached hash codes does not depend on when each was asked',
  n => {
    const asBuilt = nest(n, next => {
      const node = new Cached(next)
      return (node.hashCode(), node)
    })
    expect(nest(n, next => new Cached(next)).hashCode()).toBe(asBuilt.hashCode())
  },
)

test('a subclass that wraps hashCode pairs off with its parent, in a cycle too', () => {
  class Parent extends CaseClass {
    constructor(public parts) {
      super()
    }
  }
  caseClass(Parent, p => p.parts)
  class Child extends Parent {
    hashCode() {
      return super.hashCode()
    }
  }
  const setOf = Class => new Set([1, 2, 3].map(n => new Class([[n]])))
  expect([S.equals(setOf(Parent), setOf(Child)), S.compare(setOf(Parent), setOf(Child))]).toEqual([
    true,
    0,
  ])
  const [a, b] = [Parent, Child].map(Class => {
    const object = new Class([nest(12, v => [v, v])])
    return (object.parts.push(object), object)
  })
  expect([S.equals(a, b), S.hash(a), a.hashCode()]).toEqual([true, S.hash(b), b.hashCode()])
})

test('a hash does not depend on the room that is left on the stack', () => {
  const wrapped = it => nest(6, inner => tupleOf(nullable(inner)), it)
  const node = derive(field(n => n.next, { using: wrapped(lazy(() => node)) }))
  const list = (length, end) => nest(length, next => ({ next: nest(6, v => [v], next) }), end)
  const end = () => ({ next: [null] })
  const below = (frames, run) => (frames > 0 ? below(frames - 1, run) + 0 : run())
  for (const length of [1500, 5000]) {
    const value = list(length, end())
    expect(below(4000, () => node.hash(value))).toBe(node.hash(value))
  }
  expect(node.hash(list(1500, end()))).not.toBe(node.hash(list(1499, end())))
})

test('an error that is caught inside a hash changes no other part of it', () => {
  const failing = nest(1500, v => [v], {
    get x() {
      throw new Error('mine')
    },
  })
  const tolerant = {
    equals: S.equals,
    hash(value) {
      expect(() => S.hash(failing.flat(1000))).toThrow('mine')
      return S.hash(value)
    },
  }
  const plain = { equals: S.equals, hash: value => S.hash(value) }
  const value = [nest(1900, v => [v])]
  expect(arrayOf(tolerant).hash(value)).toBe(arrayOf(plain).hash(value))
})
