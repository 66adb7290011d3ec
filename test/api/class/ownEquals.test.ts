import { transformSync } from '@babel/core'
import { caseClass, CaseClass, HashSet, structural } from 'eqby'
import { runInNewContext } from 'node:vm'
import { describe, expect, test, vi } from 'vitest'

class Undeclared extends CaseClass {
  constructor(public text) {
    super()
  }
}

class Declared extends Undeclared {
  static {
    caseClass(this, it => it.text)
  }
}

const distinct = items => new HashSet(structural(), items).size
const hashesOf = Class => new Set(['a', 'b', 'c'].map(text => new Class(text).hashCode())).size

describe.each([Undeclared, Declared])('a subclass with equals alone, under %o', Parent => {
  class Loose extends Parent {
    equals(other) {
      return super.equals(other) || this.text.toLowerCase() === other.text.toLowerCase()
    }
  }

  test('hashes equal objects alike, cold and hot', () => {
    class Heir extends Loose {}
    for (const Class of [Loose, Heir]) {
      expect(new Class('a').hashCode()).toBe(new Class('A').hashCode())
      const texts = Array.from({ length: 1000 }, (_, i) => 'aAbB'[i % 4])
      expect(distinct(texts.map(text => ({ item: new Class(text) })))).toBe(2)
      const set = (...texts) => new Set(texts.map(text => new Class(text)))
      expect(structural().equals(set('a', 'b'), set('B', 'A'))).toBe(true)
    }
  })

  test('hashes after Babel for ES5', () => {
    const { code } = transformSync(
      'class Strict extends Parent { equals(other) { return super.equals(other) } }',
      { presets: ['@babel/preset-env'], sourceType: 'script' },
    )
    const Strict = runInNewContext(`${code}; Strict`, { Parent })
    expect(distinct([new Strict('a'), new Strict('a'), new Strict('b')])).toBe(2)
  })

  test('gets the hash of its fields by asking for it', () => {
    class Strict extends Parent {
      equals(other) {
        return super.equals(other)
      }
      hashCode() {
        return super.hashCode()
      }
    }
    expect(hashesOf(Strict)).toBe(3)
  })
})

test.each([Undeclared, Declared])(
  'an equals that is an arrow field hashes equal objects alike, under %o',
  Parent => {
    class Loose extends Parent {
      equals = other => this.text.toLowerCase() === other.text.toLowerCase()
    }
    expect(distinct([new Loose('a'), new Loose('A'), new Loose('b')])).toBe(2)
  },
)

describe('a declared class keeps the hash of its fields', () => {
  test('when equals is bound in the constructor', () => {
    class Bound extends Declared {
      constructor(text) {
        super(text)
        this.equals = this.equals.bind(this)
      }
      static {
        caseClass(this)
      }
    }
    class Heir extends Bound {}
    expect([hashesOf(Bound), hashesOf(Heir)]).toEqual([3, 3])
    expect(distinct([new Bound('a'), new Bound('a'), new Bound('b')])).toBe(2)
  })

  test.each([
    ['an arrow', equals => other => equals(other)],
    ['a mock', () => vi.fn(Declared.prototype.equals)],
    ['a proxy', () => new Proxy(Declared.prototype.equals, {})],
  ])('when the equals of one object is wrapped in %s', (_, wrap) => {
    const object = new Declared('a')
    object.equals = wrap(object.equals.bind(object))
    expect(object.hashCode()).toBe(new Declared('a').hashCode())
  })

  test.each([
    ['the prototype', () => Declared.prototype],
    ['one object', object => object],
  ])('when equals is spied on, on %s', (_, target) => {
    class Heir extends Declared {}
    for (const Class of [Declared, Heir]) {
      const set = new HashSet(structural(), [new Class('a')])
      const object = new Class('a')
      const spy = vi.spyOn(target(object), 'equals')
      try {
        expect(set.has(object)).toBe(true)
        expect(object.equals).toBe(spy)
      } finally {
        spy.mockRestore()
      }
    }
  })
})

test('a subclass with its own equals and hashCode may call the hashCode of its parent', () => {
  class Own extends CaseClass {
    n = 1
    equals(other) {
      return this.n === other.n
    }
    hashCode() {
      return super.hashCode()
    }
  }
  expect(new Own().hashCode()).toBe(new Own().hashCode())
})
