import {
  allFields,
  arrayOf,
  buildCompareTo,
  buildHashCode,
  buildToString,
  derive,
  desc,
  eqBy,
  field,
  fieldsOf,
  ignoreCase,
  isEqual,
  structural,
  withClassCheck,
} from 'eqby'
import { verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as S from 'fp-ts/lib/string.js'
import { describe, expect, test } from 'vitest'
import { Box, Crate, orderedValue, primitive, thrownBy } from '../../support/values.js'

class Point {
  constructor(public x) {}
  equalsBaseClass() {
    return Point
  }
  equals(other) {
    return isEqual(this, other, p => p.x)
  }
  compareTo(other) {
    return buildCompareTo(this, other, p => p.x)
  }
}
class Tracked extends Point {}
class Colored extends Point {
  color = 'red'
  equals(other) {
    return isEqual(
      this,
      other,
      p => p.x,
      p => p.color,
    )
  }
}

test.each([1, 2, 3, 4, 5, 6])(
  'the overrides give the results of the builders, with %i fields',
  count => {
    const accessors = Array.from({ length: count }, (_, i) => box => box.content[i])
    const lists = [
      accessors,
      ...accessors.map((get, i) => accessors.with(i, desc(get))),
      [allFields()],
    ]
    const content = fc.clone(
      fc.array(fc.oneof(primitive, orderedValue), { minLength: count, maxLength: count }),
      2,
    )
    fc.assert(
      fc.property(
        content,
        fc.nat(count),
        primitive,
        fc.constantFrom(...lists),
        ([xs, ys], at, other, fields) => {
          const [a, b, it] = [
            new Box(xs),
            new Box(at < count ? ys.with(at, other) : ys),
            derive(...fields),
          ]
          expect([
            isEqual(a, b, ...fields),
            buildHashCode(a, ...fields),
            buildCompareTo(a, b, ...fields),
            buildToString(a, ...fields),
          ]).toEqual([it.equals(a, b), it.hash(a), it.compare(a, b), it.show(a)])
        },
      ),
    )
  },
)

test('isEqual reads each field once, and settles primitives first', () => {
  const log = []
  const logged = i => box => (log.push(i), box.content[i])
  const deep = () => ({
    get x() {
      return log.push('deep') && 1
    },
  })
  const fields = [0, 1, 2, 3, 4].map(logged)
  expect(isEqual(new Box([0, deep(), 0, 0, 1]), new Box([0, deep(), 0, 0, 2]), ...fields)).toBe(
    false,
  )
  expect(log.join('')).toBe('0011223344')
})

test('an object equals itself', () => {
  const box = new Box(0)
  expect(isEqual(box, box, () => Symbol())).toBe(true)
})

test('isEqual is false for anything of another class, and never throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const hostile = new Proxy(
    {},
    {
      get() {
        throw new Error()
      },
    },
  )
  const point = new Point(1)
  const others = [
    null,
    undefined,
    1,
    'a',
    Symbol(),
    Point,
    Point.prototype,
    { x: 1 },
    { x: 1, equals: point.equals },
    proxy,
    hostile,
  ]
  expect(others.map(other => point.equals(other))).toEqual(others.map(() => false))
  expect(new Point(undefined).equals(Point.prototype)).toBe(false)
})

test('two classes match only if both are flexible, with one base and one equals', () => {
  class Rigid {
    equals(other) {
      return isEqual(this, other, () => 1)
    }
  }
  class Opted extends Rigid {
    equalsBaseClass() {
      return Rigid
    }
  }
  class Vague extends Rigid {
    equalsBaseClass() {
      return {}
    }
  }
  const verdicts = (a, b) => [a.equals(b), b.equals(a)]
  expect(verdicts(new Point(1), new Tracked(1))).toEqual([true, true])
  expect(verdicts(new Point(1), new Colored(1))).toEqual([false, false])
  expect(verdicts(new Rigid(), new (class extends Rigid {})())).toEqual([false, false])
  expect(verdicts(new Rigid(), new Opted())).toEqual([false, false])
  expect(verdicts(new Vague(), new (class extends Vague {})())).toEqual([false, false])
})

test('one compareTo orders a whole hierarchy by its fields, and then by kind', () => {
  expect([new Point(1).compareTo(new Colored(2)), new Colored(1).compareTo(new Point(2))]).toEqual([
    -1, -1,
  ])
  expect([
    new Point(1).compareTo(new Tracked(1)),
    Math.abs(new Point(1).compareTo(new Colored(1))),
  ]).toEqual([0, 1])
  class Logging extends Point {
    compareTo(other) {
      return super.compareTo(other)
    }
  }
  expect(new Point(1).compareTo(new Logging(1))).toBe(0)
})

test('an object without the private fields of its class is unequal', () => {
  class Secret {
    #n = 1
    equals(other) {
      return isEqual(this, other, s => s.#n)
    }
  }
  expect([
    new Secret().equals(new Secret()),
    new Secret().equals(Object.create(Secret.prototype)),
  ]).toEqual([true, false])
  expect(() => new Proxy(new Secret(), {}).equals(new Secret())).toThrow('private member')
})

test.each([new TypeError('mine'), new Error('a private member'), null])(
  'the error %s from an accessor passes unchanged',
  error => {
    const fail = box => {
      if (box.content) throw error
    }
    expect(thrownBy(() => isEqual(new Box(0), new Box(1), fail))).toBe(error)
  },
)

test('buildToString takes options, and may call the toString of its parent', () => {
  class Parent {
    toString() {
      return buildToString(this, { name: 'P', style: 'positional' }, () => 1)
    }
  }
  class Child extends Parent {
    toString() {
      return buildToString(
        this,
        field(() => super.toString(), { name: 'base', show: String }),
      )
    }
  }
  expect(String(new Child())).toBe('Child(base = P(1))')
})

const box = new Box(1)
test.each([
  [() => isEqual(box, new Box(1)), 'isEqual: no fields'],
  ...[1, 2, 3, 4].map(n => [
    () => isEqual(box, new Box(1), ...new Array(n).fill(b => b), undefined),
    `isEqual: field ${n + 1} is undefined`,
  ]),
  [
    () =>
      isEqual(
        box,
        new Box(1),
        field(b => b, { using: S.Show }),
      ),
    'isEqual: the instance of field 1 has no equals',
  ],
  [() => buildHashCode(box), 'buildHashCode: no fields'],
  [
    () => buildHashCode(box, { cacheHash: true }, b => b),
    'buildHashCode: unknown option "cacheHash"',
  ],
  [
    () =>
      buildHashCode(
        box,
        field(b => b, { using: S.Eq }),
      ),
    'has no hash',
  ],
  [
    () =>
      buildCompareTo(
        box,
        box,
        field(b => b, { using: S.Eq }),
      ),
    'has no compare',
  ],
  [
    () => buildCompareTo(box, null, b => b),
    'buildCompareTo: the other value must be an object, but is null.',
  ],
  [() => buildToString(box), 'buildToString: no fields'],
  [() => withClassCheck(S.Show), 'withClassCheck: the argument must be an Eq'],
])('rejects bad arguments: %#', (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

describe('withClassCheck', () => {
  const it = withClassCheck(derive(p => p.x))
  const withX = object => Object.assign(object, { x: 1 })

  test('adds the class rule to equality and order', () => {
    verifyLaws(it, [
      new Point(1),
      new Tracked(1),
      new Colored(1),
      new Point(2),
      withX(new Box()),
      withX(new Crate()),
      { x: 1 },
      withX(Object.create(null)),
    ])
    expect(
      [new Tracked(1), new Colored(1), { x: 1 }, null].map(b => it.equals(new Point(1), b)),
    ).toEqual([true, false, false, false])
    expect([
      it.equals({ x: 1 }, { x: 1 }),
      it.compare(new Point(1), new Colored(2)),
      it.show(new Point(1)),
    ]).toEqual([true, -1, 'Point(x = 1)'])
  })

  test('keeps the abilities and the fields of the instance', () => {
    expect(Object.keys(withClassCheck(eqBy(p => p.x)))).toEqual(['equals'])
    expect(fieldsOf(it)).toHaveLength(1)
    expect(withClassCheck(arrayOf(ignoreCase)).equals(['a'], ['A'])).toBe(true)
  })

  test('leaves primitives to the instance', () => {
    const text = withClassCheck(derive(field(String, { using: ignoreCase })))
    verifyLaws(text, ['a', 'A', 'b', Object('a'), { toString: () => 'a' }])
    expect([text.equals('a', 'A'), text.equals('a', Object('a'))]).toEqual([true, false])
  })
})

test('plain objects sort before classes in the class rule, which needs an Eq', () => {
  const it = withClassCheck(structural())
  expect([it.equals(new Box(1), new Box(1)), it.compare({}, new Box(1))]).toEqual([true, -1])
  expect(withClassCheck(eqBy(() => 1)).equals(null, null)).toBe(true)
  expect(() => withClassCheck(structural().show)).toThrow(
    'withClassCheck: the argument must be an Eq',
  )
})

test('a one-line compareTo names a field with no order', () => {
  expect(() => buildCompareTo(new Box(Symbol()), new Box(Symbol()), b => b.content)).toThrow(
    'buildCompareTo: field "content" holds a symbol',
  )
})

test('isEqual looks into the fields in the order of the list, and stops at a difference', () => {
  const asked = []
  class Part {
    constructor(public name) {}
    equals() {
      return (asked.push(this.name), this.name !== 'b')
    }
  }
  const make = () => ({ a: new Part('a'), b: new Part('b'), c: new Part('c') })
  expect(
    isEqual(
      make(),
      make(),
      e => e.a,
      e => e.b,
      e => e.c,
    ),
  ).toBe(false)
  expect(asked).toEqual(['a', 'b'])
})

test('isEqual takes an object for equal to itself without reading it, with any number of fields', () => {
  const self = {}
  const unread = () => expect.unreachable()
  for (const count of [1, 7]) expect(isEqual(self, self, ...Array(count).fill(unread))).toBe(true)
})
