import { caseClass, CaseClass, field, ignoreCase } from 'eqby'
import { diff, entries } from 'eqby/report'
import { verifyClass } from 'eqby/testing'
import { transformSync } from 'esbuild'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'

describe('an undeclared case class', () => {
  const SOURCE = `return class Token extends CaseClass {
    #text
    constructor(text) { super(); this.#text = text }
  }`

  test.each([{}, { minify: true }, { target: 'es2017' }])(
    'with only private state is refused: %j',
    options => {
      const { code } = transformSync(`function define(CaseClass) {${SOURCE}}`, options)
      const Token = runInNewContext(`${code}; define`)(CaseClass)
      class Session extends Token {}
      for (const Class of [Token, Session]) {
        const [a, b] = [new Class('a'), new Class('b')]
        for (const call of [() => a.equals(b), () => a.hashCode(), () => a.compareTo(b)]) {
          expect(call).toThrow(/all its state is #private.* Declare it/)
        }
        expect(a.equals(null)).toBe(false)
      }
    },
  )

  test('with no state, or with a property too, is not', () => {
    class Unit extends CaseClass {
      static #count = 0
      #colour() {
        return `${Unit.#count++} #fff`
      }
      paint() {
        return this.#colour()
      }
    }
    class Cached extends CaseClass {
      n = 1
      // eslint-disable-next-line eqby/declare-private-state -- undeclared on purpose
      #text = ''
      get text() {
        return this.#text
      }
    }
    expect([new Unit().equals(new Unit()), new Cached().equals(new Cached())]).toEqual([true, true])
  })
})

test('a parent cannot be declared after its subclass', () => {
  class Base extends CaseClass {}
  class Middle extends Base {}
  class Child extends Middle {}
  caseClass(Child, c => c.n)
  expect(() => caseClass(Base, b => b.id)).toThrow('its subclass Child is declared already')
})

describe('callSuper', () => {
  class Entity {
    constructor(
      public id,
      public name,
    ) {}
    equals(other) {
      return other instanceof Entity && this.id === other.id
    }
    hashCode() {
      return this.id
    }
  }
  class User extends Entity {
    static {
      caseClass(this, { callSuper: true }, u => u.name)
    }
  }

  test("requires the parent's equals, and mixes in its hash", () => {
    const [a, b] = [new User(1, 'a'), new User(2, 'a')]
    expect([new User(1, 'a'), b, new User(1, 'b')].map(other => a.equals(other))).toEqual([
      true,
      false,
      false,
    ])
    expect(a.hashCode()).not.toBe(b.hashCode())
    expect([String(a), entries({ a })[0][1] === a, diff(a, b).length]).toEqual([
      'User(name = a)',
      true,
      1,
    ])
    expect(a.compareTo(new User(0, 'b'))).toBe(-1)
    expect(() => a.compareTo(b)).toThrow("differs by its parent's equals alone")
    verifyClass([a, b, new User(1, 'a'), new User(1, 'b')])
  })

  test("orders by the parent's compareTo first", () => {
    class Ranked extends Entity {
      compareTo(other) {
        return this.id - other.id
      }
    }
    class Player extends Ranked {}
    caseClass(Player, { callSuper: true }, p => p.name)
    expect(
      [new Player(2, 'a'), new Player(1, 'b')].map(it => it.compareTo(new Player(1, 'c'))),
    ).toEqual([1, -1])
  })

  test('brings in the fields of an undeclared parent', () => {
    class Row extends CaseClass {
      constructor(public id) {
        super()
      }
    }
    class Tag extends Row {
      label = 'a'
    }
    caseClass(
      Tag,
      { callSuper: true },
      field(t => t.label, { using: ignoreCase }),
    )
    const upper = Object.assign(new Tag(1), { label: 'A' })
    expect([upper.equals(new Tag(1)), upper.equals(new Tag(2))]).toEqual([true, false])
  })

  test('refuses an undeclared parent with private fields', () => {
    class Row extends CaseClass {
      // eslint-disable-next-line eqby/declare-private-state -- undeclared on purpose
      #id = 1
      get id() {
        return this.#id
      }
    }
    expect(() => caseClass(class extends Row {}, { callSuper: true })).toThrow('Declare the parent')
  })

  test('needs a parent with an equals', () =>
    expect(() => caseClass(class Lone {}, { callSuper: true }, l => l.n)).toThrow(
      'needs a parent class that has an equals',
    ))
})

test('callSuper under a declared parent takes its fields alone, and its order comes first', () => {
  class Base extends CaseClass {}
  caseClass(Base, b => b.id)
  class Child extends Base {}
  caseClass(Child, { callSuper: true, inherit: false }, c => c.n)
  const child = (id, n) => Object.assign(new Child(), { id, n, unlisted: Math.random() })
  expect([child(1, 1).equals(child(1, 1)), child(2, 0).compareTo(child(1, 1))]).toEqual([true, 1])
})

test("callSuper orders by the parent's own compareTo first", () => {
  class Ranked {
    constructor(
      public rank,
      public name,
    ) {}
    equals(other) {
      return this.rank === other.rank
    }
    compareTo(other) {
      return this.rank - other.rank
    }
  }
  class Player extends Ranked {}
  caseClass(Player, { callSuper: true }, p => p.name)
  const players = [new Player(2, 'a'), new Player(1, 'c'), new Player(1, 'b')]
  expect(players.sort((a, b) => a.compareTo(b)).map(p => p.name)).toEqual(['b', 'c', 'a'])
})

test('a parent may be declared after a subclass that inherits no fields', () => {
  class Parent extends CaseClass {
    id = 1
    name = 'Ada'
  }
  class Child extends Parent {}
  caseClass(Child, { inherit: false }, c => c.name)
  caseClass(Parent, p => p.id)
  expect([new Parent(), new Child()].join()).toBe('Parent(id = 1),Child(name = Ada)')
})
