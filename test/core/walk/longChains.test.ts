// Around 2,048 levels, a hash stops reading all of a value. Every route must agree on where.
import { derive, field, structural } from 'eqby'
import { expect, test } from 'vitest'
import { compileAfter } from '../../support/tiers.js'
import { chain, Hashed } from './nodes.js'

const { hash } = structural()

const NEAR_THE_LIMIT = [2043, 2044, 2045, 2046, 2047, 2048, 2049]

test('an instance that is specialized for its records hashes as one that is not', () => {
  const orderOf = route => ({ customer: { address: { route } } })
  const hashesAfter = calls => {
    compileAfter(calls)
    return NEAR_THE_LIMIT.map(levels => {
      const it = derive(e => e.customer)
      for (let i = 0; i < 5; i++) it.hash(orderOf(new Set()))
      return it.hash(orderOf(chain(levels)))
    })
  }
  expect(hashesAfter(2)).toEqual(hashesAfter(1000))
})

test('a part whose hash is cached takes up as many levels as one whose hash is not', () => {
  const hashesOf = isWarm =>
    NEAR_THE_LIMIT.map(levels => {
      const it = derive({ cacheHash: true }, e => e.tail)
      const part = { tail: chain(40) }
      const hashed = new Hashed(() => it.hash(part))
      if (isWarm) hash(chain(7, hashed))
      return hash(chain(levels - 43, hashed))
    })
  expect(hashesOf(true)).toEqual(hashesOf(false))
})

test('a field that caches its hash is not read again for the values that share it', () => {
  let reads = 0
  const cached = derive({ cacheHash: true }, e => (reads++, e.name))
  const it = derive(field(e => e.owner, { using: cached }))
  const owner = { name: 'Ada' }
  it.hash({ owner })
  reads = 0
  hash([1, 2, 3].map(() => new Hashed(() => it.hash({ owner }))))
  expect(reads).toBe(0)
})

test('a hashCode that catches an error leaves the rest of the hash as it was', () => {
  const failing = chain(20, new Hashed(() => JSON.parse('{')))
  const catching = new Hashed(() => {
    try {
      return hash(failing)
    } catch {
      return 7
    }
  })
  const hashesOf = part => NEAR_THE_LIMIT.map(levels => hash([part, chain(levels)]))
  expect(hashesOf(catching)).toEqual(hashesOf(new Hashed(() => 7)))
})

test('a long chain before a hashCode still counts its levels', () => {
  const plain = new Hashed(() => hash([1]))
  const pairOf = () => [chain(1000), plain]
  const shared = pairOf()
  expect(hash([shared, chain(1500, shared)])).toBe(hash([pairOf(), chain(1500, pairOf())]))
})

test('an error far down is passed on after a few tries', () => {
  let tries = 0
  const failing = new Hashed(() => {
    throw new Error(`try ${++tries}`)
  })
  expect(() => hash(chain(500, failing))).toThrow(/^try \d$/)
})

test('a chain that many places share is read once', () => {
  let reads = 0
  const shared = chain(20, new Hashed(() => ++reads))
  hash([shared, shared, shared])
  expect(reads).toBe(1)
})
