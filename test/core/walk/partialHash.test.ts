// A value that is cyclic, or over 2,048 levels high, hashes by what lies near its top.
import { arrayOf, derive, field, lazy, nullable, structural } from 'eqby'
import { describe, expect, test } from 'vitest'
import { countReads, meter } from '../../support/reads.js'
import { compileAfter } from '../../support/tiers.js'
import { chain } from './nodes.js'

const { hash } = structural()

const upTo = (length, make = i => i) => Array.from({ length }, (_, i) => make(i))
const cyclic = value => Object.assign(value, { self: value })

function ring(labels) {
  const nodes = labels.map(label => ({ label }))
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % nodes.length]))
  return nodes[0]
}

/** A chain of arrays can be high enough for the limit, or one level too high. */
const AT_THE_LIMIT = [2048, 2049]

describe('at the limit', () => {
  test('the bottom counts up to 2,048 levels, and not beyond', () => {
    const counts = height => hash(chain(height, 1)) !== hash(chain(height, 2))
    expect(AT_THE_LIMIT.map(counts)).toEqual([true, false])
  })

  test.each(AT_THE_LIMIT)('a shared part counts at its deepest place: %i levels', height => {
    const part = () => [chain(99), [1]]
    const around = (upper, lower) => [upper, chain(height - 101, lower)]
    const shared = part()
    expect(hash(around(shared, shared))).toBe(hash(around(part(), part())))
  })

  test.each(AT_THE_LIMIT)('a hot instance hashes as a cold one: %i levels', height => {
    const value = { v: { items: [{ rest: chain(height - 4) }] } }
    const cold = derive(e => e.v).hash(value)
    compileAfter(0)
    const hot = derive(e => e.v)
    hot.hash({ v: { items: [{ rest: null }] } })
    expect(hot.hash(value)).toBe(cold)
  })
})

describe('a cyclic value', () => {
  test('hashes by its nearest links, and not by those that are far off', () => {
    const markedAt = at => ring(upTo(40, i => i === at))
    const counts = at => hash(markedAt(at)) !== hash(markedAt(-1))
    expect([0, 1, 8, 9, 30].map(counts)).toEqual([true, true, true, false, false])
  })

  test('hashes by all of a large collection that is not cyclic', () => {
    const endingIn = last => cyclic({ items: [...upTo(500, i => [i]), [last]] })
    expect(hash(endingIn(1))).not.toBe(hash(endingIn(2)))
  })

  test.each([
    ['array', items => items],
    ['set', items => new Set(items)],
    ['map', items => new Map(items.entries())],
  ])('hashes by the size of a large %s that is', (_, collect) => {
    function family(size, name) {
      const parent = {}
      return Object.assign(parent, { children: collect(upTo(size, () => ({ name, parent }))) })
    }
    expect(hash(family(200, 'a'))).not.toBe(hash(family(201, 'a')))
    const value = family(200, 'a')
    meter(value)
    countReads(50, () => hash(value))
    expect(hash(family(30, 'a'))).not.toBe(hash(family(30, 'b')))
    expect(hash(family(500, 'a'))).not.toBe(hash(family(501, 'a')))
    expect(hash(family(500, 'a'))).toBe(hash(family(500, 'b')))
    expect(hash(family(100, 'a'))).not.toBe(hash(family(100, 'b')))
  })

  test('hashes by the items of a short array, also at the edge of what counts', () => {
    const holding = items => cyclic({ rest: chain(4, Object.assign(items, { 0: items })) })
    const counts = size => hash(holding(upTo(size))) !== hash(holding(upTo(size, i => -i)))
    expect([32, 33].map(counts)).toEqual([true, false])
  })

  test.each([1, 3, 50])('is found out within a few rounds of a ring of %i', size => {
    const value = ring(upTo(size))
    meter(value)
    expect(countReads(4 * size + 30, () => hash(value))).toBeGreaterThanOrEqual(size)
  })

  test('is read a few times for each link, however dense it is', () => {
    const nodes = upTo(4, label => ({ label }))
    for (const node of nodes) Object.assign(node, { a: nodes[0], b: nodes[1] })
    // The call on which a hash is compiled reads its value for that too.
    hash(nodes[0])
    meter(nodes)
    expect(countReads(150, () => hash(nodes[0]))).toBeGreaterThan(0)
  })
})

test('a value that is made anew at each read has a hash', () => {
  const from = n => ({
    n,
    get next() {
      return from(n + 1)
    },
  })
  expect(hash(from(0))).toBe(hash(from(0)))
  expect(hash(from(0))).not.toBe(hash(from(1)))
})

describe('cacheHash', () => {
  function nodeWith(cacheHash) {
    const node = derive(
      { cacheHash },
      n => n.label,
      field(n => n.next, { using: nullable(lazy(() => node)) }),
    )
    return node
  }

  function list(length, visit = () => {}) {
    let node = null
    for (let i = 0; i < length; i++) visit((node = { label: 0, next: node }))
    return node
  }

  test.each([
    ['a list', () => list(3)],
    ['a ring', () => ring([1, 2])],
  ])('reads %s once', (_, make) => {
    const [cached, value] = [nodeWith(true), make()]
    const first = cached.hash(value)
    meter(value)
    countReads(0, () => expect(cached.hash(value)).toBe(first))
  })

  test('serves an object inside another value, and remembers one that it met there', () => {
    const [cached, value] = [nodeWith(true), list(3)]
    const expected = arrayOf(nodeWith(false)).hash([value])
    expect(arrayOf(cached).hash([value])).toBe(expected)
    meter(value)
    countReads(0, () => expect(arrayOf(cached).hash([value])).toBe(expected))
    countReads(0, () => cached.hash(value))
  })

  test('gives a value around a cyclic object one hash, whichever was hashed first', () => {
    const [cached, value] = [nodeWith(true), ring([1, 2, 3])]
    cached.hash(value)
    expect(arrayOf(cached).hash([value])).toBe(arrayOf(nodeWith(true)).hash([value]))
  })

  test.each([2047, ...AT_THE_LIMIT])(
    'gives a list of %i one hash, whenever its links were hashed',
    length => {
      const [early, late] = [nodeWith(true), nodeWith(true)]
      expect(early.hash(list(length, early.hash))).toBe(late.hash(list(length)))
    },
  )

  test('takes a primitive', () => {
    const get = text => text.length
    expect(derive({ cacheHash: true }, get).hash('abc')).toBe(derive(get).hash('abc'))
  })
})
