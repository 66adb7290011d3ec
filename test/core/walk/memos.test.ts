// One call remembers what it has found of large parts. That must never change an answer.
import { derive, HashSet, structural } from 'eqby'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { nest } from '../../support/values.js'

const S = structural()

/** It has no hash, so the members of a set that hold one must be paired off by trial. */
class Tag {
  constructor(public name) {}
  equals(other) {
    return this.name === other.name
  }
}

/** Equal if any of its parts is. So it goes on to ask eqby after an answer of "unequal". */
class AnyOf {
  constructor(public parts) {}
  equals(other) {
    return this.parts.some((part, i) => S.equals(part, other.parts[i]))
  }
}

const rows = () => Array.from({ length: 400 }, (_, id) => ({ id }))
const deep = (leaf, levels = 50) => nest(levels, v => ({ v }), leaf)

const PARTS = {
  wide: name => ({ rows: rows(), tag: new Tag(name) }),
  deep: name => deep(new Tag(name)),
  'wide and deep': name => ({ rows: rows(), rest: deep(new Tag(name)) }),
  'wide and cyclic'(name) {
    const part = { rows: rows() }
    return Object.assign(part, { self: part, tag: new Tag(name) })
  },
}

const PLACES = {
  'as it is': part => part,
  'in a record': part => ({ part }),
  'far down': part => deep(part),
}

describe.each(Object.entries(PARTS))('a %s part', (_, partOf) => {
  describe.each(Object.entries(PLACES))('%s', (_, place) => {
    const thrice = part => new AnyOf([place(part), place(part), place(part)])

    test('stays unequal when it is compared again', () => {
      expect(S.equals(thrice(partOf('a')), thrice(partOf('b')))).toBe(false)
      expect(S.equals(deep(thrice(partOf('a'))), deep(thrice(partOf('b'))))).toBe(false)
    })

    test('is equal to its copy, after it has proved unequal to another', () => {
      const [a, copy, b] = ['a', 'a', 'b'].map(partOf)
      expect(S.equals(thrice(a), new AnyOf([b, b, copy].map(place)))).toBe(true)
    })
  })

  test('that has proved unequal stays so in any other place', () => {
    const everywhere = part => new AnyOf(Object.values(PLACES).map(place => place(part)))
    expect(S.equals(everywhere(partOf('a')), everywhere(partOf('b')))).toBe(false)
  })

  test('that all members of a set share makes the sets unequal', () => {
    const setOf = part => new Set([{ part }, { part }, { part }])
    expect(S.equals(setOf(partOf('a')), setOf(partOf('b')))).toBe(false)
  })
})

function spyOnTags() {
  const spy = vi.spyOn(Tag.prototype, 'equals')
  onTestFinished(() => spy.mockRestore())
  return spy
}

/** Only what is costly is remembered, so the tag lies inside the long list. */
const long = name => [...rows(), new Tag(name)]

test.each([
  ['long', long],
  ['deep', PARTS.deep],
])('a %s part is compared once with each of its copies', (_, partOf) => {
  const [a, b, c, d] = ['a', 'a', 'a', 'a'].map(partOf)
  const asked = spyOnTags()
  S.equals([a, a, a, a, a, a], [b, c, d, b, c, d])
  expect(asked).toHaveBeenCalledTimes(3)
})

test('a long part that has proved unequal is not compared again', () => {
  const [a, b] = ['a', 'b'].map(long)
  const thrice = part => new AnyOf([part, part, part])
  const asked = spyOnTags()
  S.equals(thrice(a), thrice(b))
  expect(asked).toHaveBeenCalledTimes(1)
})

test('what is found under one rule does not hold under another', () => {
  const byRows = derive(e => e.rows)
  class Both {
    constructor(public part) {}
    equals(other) {
      return byRows.equals(this.part, other.part) && S.equals(this.part, other.part)
    }
  }
  expect(S.equals(new Both(PARTS.wide('a')), new Both(PARTS.wide('b')))).toBe(false)
})

test('a child is not equal on the strength of a parent that then proves unequal', () => {
  class Child {
    constructor(public parent) {}
    equals(other) {
      return S.equals({ rows: rows(), of: this.parent }, { rows: rows(), of: other.parent })
    }
  }
  const familyOf = name => {
    const parent = { children: [] }
    const child = new Child(parent)
    parent.children.push(child)
    Object.assign(parent, { rest: deep(new Tag(name), 100) })
    return new AnyOf([parent, child, parent.children])
  }
  expect(S.equals(familyOf('a'), familyOf('b'))).toBe(false)
  expect(S.equals(familyOf('a'), familyOf('a'))).toBe(true)
})

test('the index that reduce and map pass on does no harm', () => {
  const [a, b] = [deep(1, 3), deep(1, 3)]
  expect([a, b].reduce(S.equals)).toBe(true)
  expect([a, b, a].map(S.hash)).toEqual(Array(3).fill(S.hash(a)))
})

describe('a hashCode that looks into a HashSet', () => {
  const ring = name => {
    const node = { name, rows: rows().slice(0, 3) }
    return Object.assign(node, { next: node })
  }

  test.each([
    ['a tree', it => ({ it })],
    ['a cycle', it => Object.assign(ring('outer'), { it })],
  ])('finds its keys from inside %s', (_, place) => {
    const keys = () => [ring('a'), deep(1, 5), { rows: rows() }]
    const known = new HashSet(S, keys())
    const found = new Set()
    class Asking {
      equals() {
        return true
      }
      hashCode() {
        for (const key of keys()) found.add(known.has(key))
        return 1
      }
    }
    const value = () => ({ before: place(new Asking()), after: deep(2, 4) })
    expect(S.hash(value())).toBe(S.hash(value()))
    expect([...found]).toEqual([true])
  })
})

test.each(['before', 'after'])(
  'a part of a child is not equal on the strength of a parent that differs %s the child',
  place => {
    class Child {
      constructor(public home) {}
      equals(other) {
        return S.equals([this.home], [other.home])
      }
    }
    const familyOf = name => {
      const parent = []
      const home = { rows: rows(), parent }
      parent.push(new Child(home))
      parent[place === 'before' ? 'unshift' : 'push'](deep(new Tag(name)))
      return new AnyOf([deep(parent), home])
    }
    expect(S.equals(familyOf('a'), familyOf('b'))).toBe(false)
  },
)
