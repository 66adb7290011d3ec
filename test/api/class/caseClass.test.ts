import { CaseClass, caseClass, field, ignoreCase, structural } from 'eqby'
import { verifyClass } from 'eqby/testing'
import * as S from 'fp-ts/lib/string.js'
import Immutable from 'immutable'
import { format } from 'node:util'
import { describe, expect, test } from 'vitest'
import { Effect3, Effect4 } from '../../support/effect.js'
import { anyValue, ColorPoint, Point, thrownBy, TrackedPoint } from '../../support/values.js'
import fc from 'fast-check'

class Tag extends CaseClass {
  constructor(public label) {
    super()
  }
}

test('a subclass that declares nothing equals its parent, and one that declares a field never does', () => {
  const [point, tracked, color] = [
    new Point(1, 2),
    new TrackedPoint(1, 2),
    new ColorPoint(1, 2, 'red'),
  ]
  expect([
    point.equals(tracked),
    tracked.equals(point),
    point.equals(color),
    color.equals(point),
  ]).toEqual([true, true, false, false])
  expect([
    color.equals(new ColorPoint(9, 2, 'red')),
    color.equals(new ColorPoint(1, 2, 'blue')),
  ]).toEqual([false, false])
  expect([point, tracked, color].map(String)).toEqual([
    'Point(x = 1, y = 2)',
    'TrackedPoint(x = 1, y = 2)',
    'ColorPoint(x = 1, y = 2, color = red)',
  ])
})

test('with no declaration, all fields and the exact class count', () => {
  class Label extends Tag {}
  verifyClass([new Tag('a'), new Tag('b'), new Label('a')])
  expect([new Tag('a'), new Tag('b'), new Label('a')].map(b => new Tag('a').equals(b))).toEqual([
    true,
    false,
    false,
  ])
  expect(String(new Tag('a'))).toBe('Tag(label = a)')
})

test('a first declaration with no fields takes them all', () => {
  class Named extends Tag {
    static {
      caseClass(this, { name: 'N', style: 'compact' })
    }
  }
  class Child extends Named {
    static {
      caseClass(this)
    }
  }
  expect([
    new Named('a').equals(new Named('b')),
    String(new Named('a')),
    String(new Child('a')),
  ]).toEqual([false, 'N(label=a)', 'Child(label=a)'])
})

test('private fields, a private constructor, getters and a foreign parent work', () => {
  class Failure extends Error {
    #code
    private constructor(code) {
      super('failed')
      this.#code = code
    }
    static of(code) {
      return new Failure(code)
    }
    get twice() {
      return this.#code * 2
    }
    static {
      caseClass(
        this,
        f => f.#code,
        f => f.twice,
      )
    }
  }
  verifyClass([Failure.of(1), Failure.of(1), Failure.of(2)])
  expect([Failure.of(1).equals(Failure.of(1)), String(Failure.of(1))]).toEqual([
    true,
    'Failure(code = 1, twice = 2)',
  ])
  expect(Failure.of(1).equals(Object.create(Failure.prototype))).toBe(false)
})

test('a declaration may follow the class, and adds nothing to an object', () => {
  class Plain {
    name = 'a'
  }
  caseClass(
    Plain,
    field(p => p.name, { using: ignoreCase }),
  )
  const object = Object.freeze(new Plain())
  expect([object.equals(Object.assign(new Plain(), { name: 'A' })), object.hashCode()]).toEqual([
    true,
    new Plain().hashCode(),
  ])
  const keys = []
  for (const key in object) keys.push(key)
  expect([keys, Reflect.ownKeys(object)]).toEqual([['name'], ['name']])
  expect(Object.getOwnPropertyDescriptor(Plain.prototype, 'equals')).toMatchObject({
    writable: true,
    configurable: true,
  })
})

test('an object behind a proxy is the same value', () => {
  const [point, proxy] = [new Point([1]), new Proxy(new Point([1]), {})]
  expect([
    point.equals(proxy),
    proxy.equals(point),
    proxy.compareTo(point),
    proxy.hashCode(),
    String(proxy),
  ]).toEqual([true, true, 0, point.hashCode(), String(point)])
})

test('comparing with anything at all is false', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const point = new Point('unique')
  for (const other of [proxy, Point.prototype, { ...point }, { ...point, equals: point.equals }]) {
    expect(point.equals(other)).toBe(false)
  }
  fc.assert(fc.property(anyValue, other => point.equals(other) === false))
})

test('an error from an accessor passes, and compareTo names the class', () => {
  const error = new Error()
  class Faulty extends CaseClass {
    static {
      caseClass(this, () => {
        throw error
      })
    }
  }
  expect(thrownBy(() => new Faulty().equals(new Faulty()))).toBe(error)
  expect(() => new Point(1).compareTo(null)).toThrow(
    'caseClass(Point): compareTo: the other value must be an object',
  )
  expect(() => new Tag(1).compareTo(null)).toThrow('CaseClass: compareTo')
})

test('two classes that refer to each other compare, hash and print', () => {
  class Author extends CaseClass {
    name = 'Ada'
    books = [new Book(this)]
    static {
      caseClass(
        this,
        a => a.name,
        a => a.books,
      )
    }
  }
  class Book extends CaseClass {
    constructor(public author) {
      super()
    }
    static {
      caseClass(this, b => b.author)
    }
  }
  const [a, b] = [new Author(), new Author()]
  expect([a.equals(b), a.compareTo(b), a.hashCode()]).toEqual([true, 0, b.hashCode()])
  expect(String(a)).toBe('Author(name = Ada, books = [Book(author = [Circular])])')
})

test('a secret is in neither toString nor console.log', () => {
  class Login extends CaseClass {
    user = 'ada'
    password = 'hunter2'
    static {
      caseClass(
        this,
        l => l.user,
        field(l => l.password, { show: false }),
      )
    }
  }
  expect([String(new Login()), format({ in: [new Login()] })]).toEqual([
    'Login(user = ada)',
    '{ in: [ Login(user = ada) ] }',
  ])
})

test('methods that the class defines are kept, and the hooks follow them', () => {
  class Own extends Tag {
    equals() {
      return true
    }
    hashCode() {
      return 7
    }
    toString() {
      return 'own'
    }
    static {
      caseClass(this, o => o.label)
    }
  }
  const [a, b] = [new Own(1), new Own(2)]
  expect([
    Effect3.Equal.equals(a, b),
    Effect4.Equal.equals(a, b),
    format(a),
    a.compareTo(b),
  ]).toEqual([true, true, 'own', -1])
})

test('a subclass that writes its own equals never equals its parent', () => {
  class Strict extends Point {
    equals(other) {
      return super.equals(other) && other instanceof Strict
    }
  }
  expect([
    new Point(1).equals(new Strict(1)),
    new Strict(1).equals(new Point(1)),
    new Strict(1).equals(new Strict(1)),
  ]).toEqual([false, false, true])
})

test('cacheHash reads once', () => {
  let reads = 0
  class Cached extends CaseClass {
    static {
      caseClass(this, { cacheHash: true }, () => ++reads)
    }
  }
  // Where operations compile at once, that reads the first object once more.
  new Cached().hashCode()
  reads = 0
  const object = new Cached()
  expect([object.hashCode(), reads]).toEqual([object.hashCode(), 1])
})

describe('other libraries deduplicate', () => {
  const points = [Point, TrackedPoint].flatMap(Class =>
    Array.from({ length: 50 }, (_, i) => new Class(i)),
  )
  const entries = points.map((point, i) => [point, i])

  test('Immutable.js', () => {
    expect([Immutable.Set(points).size, Immutable.Map(entries).get(new Point(7))]).toEqual([50, 57])
    expect(structural().equals(Immutable.Set(points), Immutable.Set(points.slice(50)))).toBe(true)
  })

  test.each([
    [3, Effect3],
    [4, Effect4],
  ])('Effect %i', (_, { Equal, Hash, HashMap, HashSet, MutableHashSet }) => {
    expect([
      HashSet.size(HashSet.fromIterable(points)),
      MutableHashSet.size(MutableHashSet.fromIterable(points)),
    ]).toEqual([50, 50])
    expect(HashMap.get(HashMap.fromIterable(entries), new Point(7)).value).toBe(57)
    expect([
      Equal.equals(points[1], points[2]),
      Hash.hash(points[1]) === Hash.hash(points[2]),
    ]).toEqual([false, false])
  })
})

test.each([
  [
    () =>
      caseClass(
        class A {
          equals() {}
        },
        a => a,
      ),
    'caseClass(A): the class defines equals but not hashCode. Define both or neither.',
  ],
  [
    () =>
      caseClass(
        class A {
          hashCode() {}
        },
        a => a,
      ),
    'caseClass(A): the class defines hashCode but not equals.',
  ],
  [() => caseClass(Point, p => p.x), 'caseClass(Point): the class is declared already'],
  [() => caseClass(class A {}, 'x'), 'caseClass(A): field 1 is a string'],
  [
    () => caseClass(class {}, { exact: true }),
    'caseClass(anonymous class): unknown option "exact"',
  ],
  [
    () => caseClass(class A {}, { inherit: false }),
    'caseClass(A): { inherit: false } leaves no fields',
  ],
  [
    () =>
      caseClass(
        class A {},
        field(a => a.x, { using: S.Eq }),
      ),
    'caseClass(A): the instance of field "x" has no hash',
  ],
  [
    () =>
      caseClass(
        class A {},
        field(a => a.x, { using: S.Show, hash: false }),
      ),
    'has no equals',
  ],
  [
    () =>
      caseClass(
        class A {
          static {
            Object.freeze(this.prototype)
          }
        },
      ),
    'caseClass(A): the prototype is frozen',
  ],
  [() => caseClass(p => p.x), 'caseClass: the first argument must be a class, but is a function.'],
  [() => caseClass({ prototype: {} }), 'the first argument must be a class'],
])('rejects a wrong declaration: %#', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})

test('only an error has its message and stack logged after its text', () => {
  class Commit extends CaseClass {
    message = 'Fix it'
    stack = 'main'
  }
  expect(format(new Commit())).toBe('Commit(message = Fix it, stack = main)')
})

test('an undeclared class may have a property that is named constructor', () => {
  class Car extends CaseClass {}
  const [a, b, c] = [null, null, 'Ferrari'].map(constructor =>
    Object.assign(new Car(), { constructor }),
  )
  expect([a.equals(b), a.equals(c), a.hashCode()]).toEqual([true, false, b.hashCode()])
})
