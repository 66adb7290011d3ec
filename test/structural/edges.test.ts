import { buildCompareTo, eqBy, HashMap, HashSet, isEqual, structural, withClassCheck } from 'eqby'
import { entries } from 'eqby/report'
import { expect, test } from 'vitest'
import { Effect3, Effect4 } from '../support/effect.js'
import { Box, nest, Point } from '../support/values.js'

const { equals, hash, compare, show } = structural()

const forever = () => forever()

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
    expect(() => hash(failing(attempt))).toThrow('The limit is')
})

test('a stack that runs out in the class check is not taken for another class', () => {
  const other = new Proxy({}, { getPrototypeOf: forever })
  expect(() => isEqual(new Box(1), other, b => b.content)).toThrow(RangeError)
})

test('printing an object through its own toString is one level', () => {
  expect(
    show(
      nest(
        2040,
        v => [v],
        nest(8, v => new Point(v)),
      ),
    ),
  ).toContain('Point(x = 0')
})

test('a class with an odd constructor has no name', () => {
  for (const constructor of [
    undefined,
    { name: 'A' },
    Object.defineProperty(() => {}, 'name', { value: 5 }),
  ]) {
    expect(show(Object.assign(Object.create({ constructor }), { n: 1 }))).toBe('{n = 1}')
  }
  expect(show(Object.defineProperty(() => {}, 'name', { value: 5 }))).toBe('[Function]')
})

test('a family sorts by the class that owns its method, whichever subclass is met first', () => {
  class A {
    n = 1
    compareTo() {
      return 0
    }
  }
  class M {
    n = 1
    compareTo() {
      return 0
    }
  }
  class Z extends A {}
  expect([compare(new Z(), new M()), compare(new A(), new M())]).toEqual([-1, -1])
})

test('objects that share an equals sort together, whatever their class', () => {
  class A {
    constructor(public n) {}
    equals(o) {
      return this.n === o.n
    }
  }
  class M {
    equals() {
      return false
    }
  }
  class Z extends A {}
  expect([compare(new Z(1), new M()), compare(new A(1), new M())]).toEqual([-1, -1])
})

test('plain objects sort before classes in the class rule, which needs an Eq', () => {
  const it = withClassCheck(structural())
  expect([it.equals(new Box(1), new Box(1)), it.compare({}, new Box(1))]).toEqual([true, -1])
  expect(withClassCheck(eqBy(() => 1)).equals(null, null)).toBe(true)
  expect(() => withClassCheck(structural().show)).toThrow(
    'withClassCheck: the argument must be an Eq',
  )
})

test('a prefix comes first, also among records with an undefined key', () => {
  expect([
    compare({}, { undefined: 1 }),
    compare({ a: 1 }, { a: 1, b: 1 }),
    compare(true, ''),
  ]).toEqual([-1, -1, -1])
})

test('an object that inherits data is no record', () => {
  const defaults = Object.assign(Object.create(null), { a: 1 })
  expect(equals(Object.create(defaults), {})).toBe(false)
})

test('an object with an equality method never equals its data, or one with another protocol', () => {
  const data = { equals: () => true, hashCode: () => 1 }
  const hiding = Object.defineProperty({ equals: data.equals }, 'hashCode', {
    value: data.hashCode,
  })
  expect([
    equals({ equals: data.equals }, hiding),
    equals(hiding, { equals: data.equals }),
  ]).toEqual([false, false])
  const [three, four] = [Effect3, Effect4].map(({ Equal }) => ({ [Equal.symbol]: () => true }))
  expect([equals(three, four), equals(four, three)]).toEqual([false, false])
  const instance = Object.assign(new Box(1), { equals: () => true, hashCode: () => 1 })
  expect([equals(instance, data), equals(data, instance)]).toEqual([false, false])
})

test('a hidden Effect key is no method of a plain object, and a hashCode that is no function is data', () => {
  const hidden = n => Object.defineProperty({ n }, Effect4.Equal.symbol, { value: () => true })
  expect([compare(hidden(1), hidden(2)), hash(hidden(1))]).toEqual([-1, hash({ n: 1 })])
  class Tagged {
    hashCode = 5
    equals() {
      return true
    }
  }
  expect(hash(new Tagged())).toBe(hash(undefined))
})

test('DOM exceptions from two throws are equal by name and message', () => {
  const make = name =>
    Object.setPrototypeOf(
      { name, message: 'm', stack: Math.random() },
      { [Symbol.toStringTag]: 'DOMException', constructor: Error },
    )
  expect([equals(make('A'), make('A')), equals(make('A'), make('B'))]).toEqual([true, false])
})

test('hash collections print under their own names', () => {
  expect(show([new HashSet(structural(), [1]), new HashMap(structural(), [[1, 2]])])).toBe(
    '[HashSet(1), HashMap(1 = 2)]',
  )
})

test('sets stop at the first member with no partner', () => {
  let asked = 0
  class Never {
    equals() {
      asked++
      return false
    }
  }
  const make = () => new Set([new Never(), new Never(), new Never()])
  expect([equals(make(), make()), asked]).toEqual([false, 3])
})

test('a one-line compareTo names a field with no order', () => {
  expect(() => buildCompareTo(new Box(Symbol()), new Box(Symbol()), b => b.content)).toThrow(
    'buildCompareTo: field "content" holds a symbol',
  )
})

test('reports find the fields of a case class, also under structural', () => {
  const tracked = Object.assign(new Point(1), { hits: 1 })
  expect(entries(tracked, { using: structural() })).toEqual([
    ['x', 1],
    ['y', 0],
  ])
  expect(entries(new Box(1))).toEqual([['content', 1]])
})
