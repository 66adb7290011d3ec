import { CaseClass, copy, structural } from 'eqby'
import { Data, Value } from 'eqby/io-ts'
import { produce } from 'immer'
import * as t from 'io-ts'
import { autorun, isObservable, makeAutoObservable, observable, runInAction } from 'mobx'
import { expect, test } from 'vitest'
import { reactive, ref } from 'vue'
import { Effect3 } from '../../support/effect.js'
import { ColorPoint } from '../../support/values.js'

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

test.each([
  ['a property', '_tags', true],
  ['a hidden property', '_tags', false],
  ['a hidden symbol', Symbol(), false],
])('keeps a getter and setter that work through this, on %s', (_, key, enumerable) => {
  const original = {
    get tags() {
      return this[key]
    },
    set tags(tags) {
      this[key] = [...tags].sort()
    },
    get count() {
      return this[key].length
    },
  }
  Object.defineProperty(original, key, { value: ['a'], writable: true, enumerable })
  const result = copy(original, {})
  expect(result.tags).toBe(original.tags)
  result.tags = ['c', 'b']
  expect([result[key], result.count, original.tags]).toEqual([['b', 'c'], 2, ['a']])
})

test('a getter and setter over a closure become a property', () => {
  let n = 1
  const original = Object.defineProperty({}, 'n', { get: () => n, set: it => (n = it) })
  const result = copy(original, {})
  expect([result.n, (result.n = 2), result.n, original.n]).toEqual([1, 2, 2, 1])
  expect(Object.keys(result)).toEqual([])
})

test('leaves the original alone when a getter fills a cache, or throws', () => {
  const original = {
    get lazy() {
      return (this.cache ??= 1)
    },
    set lazy(it) {
      this.cache = it
    },
    get strict() {
      return this.missing.n
    },
    set strict(n) {
      this.missing = { n }
    },
  }
  expect(Object.assign(copy(original, {}), { strict: 2 }).missing).toEqual({ n: 2 })
  expect(Object.keys(original)).toEqual(['lazy', 'strict'])
})

class Todo {
  done = false
  title = 'a'
  constructor() {
    makeAutoObservable(this)
  }
  get label() {
    return this.title.toUpperCase()
  }
}

test.each([
  ['a MobX object', () => observable({ done: false, title: 'a' })],
  ['a MobX class', () => new Todo()],
  ['a Vue object', () => reactive({ done: ref(false), title: 'a' })],
])('assigning to a copy of %s leaves the original', (_, make) => {
  const original = make()
  const result = copy(original, { title: 'b' })
  expect({ ...result }).toEqual({ done: false, title: 'b' })
  result.done = true
  expect([result.done, original.done, original.title]).toEqual([true, false, 'a'])
  expect(isObservable(result)).toBe(false)
})

test('a computed of a MobX class follows the copy', () =>
  expect(copy(new Todo(), { title: 'b' }).label).toBe('B'))

test('MobX tracks a copy that is put in a store', () => {
  const store = observable({ todo: { done: false } })
  const seen = []
  const stop = autorun(() => seen.push(store.todo.done))
  runInAction(() => (store.todo = copy(store.todo, {})))
  runInAction(() => (store.todo.done = true))
  stop()
  expect(seen).toEqual([false, false, true])
})

test('in an Immer recipe, it does what a spread does', () => {
  const base = { shelf: { label: 'a', stock: { jars: 1 } } }
  Object.defineProperty(base.shelf, 'hidden', { value: { n: 1 } })
  const next = produce(base, draft => {
    draft.shelf = copy(draft.shelf, { label: 'b' })
    draft.shelf.stock.jars = 7
  })
  expect(base).toEqual({ shelf: { label: 'a', stock: { jars: 1 } } })
  expect(next).toEqual({ shelf: { label: 'b', stock: { jars: 7 } } })
  expect(next.shelf.hidden.n).toBe(1)
})

test.each([new Date(0), new Map(), new Set(), new Error('No.'), new WeakMap(), Promise.resolve()])(
  'a built-in is refused, since a copy would lack its state: %s',
  value => expect(() => copy(value, {})).toThrow(/^copy: the state of .* is not in its properties/),
)

test('bad arguments are named', () => {
  expect(() => copy(1, {})).toThrow(/^copy: the first argument /)
  expect(() => copy({}, 1)).toThrow(/^copy: the changes /)
})

test('a new property is an ordinary one, and a hidden property of the changes is no change', () => {
  const changes = Object.defineProperty({ b: 2 }, 'a', { value: 9 })
  expect(Object.getOwnPropertyDescriptors(copy({ a: 1 }, changes))).toEqual(
    Object.getOwnPropertyDescriptors({ a: 1, b: 2 }),
  )
})

test.each([Date, Map, Set, Error])('a subclass of %o with an equals is refused too', BuiltIn => {
  class Mine extends BuiltIn {
    equals = () => true
  }
  expect(() => copy(new Mine(), {})).toThrow('copy: the state of Mine is not in its properties')
})

test('an accessor over a hidden property of the object stays an accessor', () => {
  const box = {
    get width() {
      return this.size.width
    },
    set width(width) {
      this.size = { width }
    },
  }
  Object.defineProperty(box, 'size', { value: { width: 1 }, writable: true })
  const wider = copy(box, { size: { width: 2 } })
  expect([wider.width, wider.size, box.width]).toEqual([2, { width: 2 }, 1])
})

test("copy keeps a property of the user's under Effect 3's key for the hash", () => {
  const key = Effect3.Hash.symbol
  const hash = () => 7
  class Keyed {
    [key] = hash
  }
  const record = Object.defineProperty({}, key, { value: hash })
  expect([copy(new Keyed(), {})[key], copy(record, {})[key]]).toEqual([hash, hash])
})
