// How many hashes and comparisons it takes to match the members of two unordered collections.
import { keyedBy, setOf, unordered } from 'eqby'
import { describe, expect, test, vi } from 'vitest'

const rows = length => Array.from({ length }, (_, id) => ({ id, qty: id }))
const sameQuantity = () => vi.fn((a, b) => a.qty === b.qty)

test('a single member is compared without being hashed', () => {
  const hash = vi.fn(row => row.qty)
  const { equals } = setOf({ equals: sameQuantity(), hash })
  const one = qty => new Set([{ qty }])
  expect([equals(one(1), one(1)), equals(one(1), one(2))]).toEqual([true, false])
  expect(hash).not.toHaveBeenCalled()
})

test('members that their first hash tells apart are hashed once each', () => {
  const hash = vi.fn(row => row.qty)
  expect(unordered({ equals: sameQuantity(), hash }).equals(rows(9), rows(9).reverse())).toBe(true)
  expect(hash).toHaveBeenCalledTimes(2 * 9)
})

test('members that all hash alike match on the first try if they are in the same order', () => {
  const equals = sameQuantity()
  expect(unordered({ equals, hash: () => 0 }).equals(rows(9), rows(9))).toBe(true)
  expect(equals).toHaveBeenCalledTimes(9)
})

test('a member whose hash no other has is not compared', () => {
  const equals = sameQuantity()
  const others = rows(3).with(0, { qty: -1 })
  expect(unordered({ equals, hash: row => row.qty }).equals(rows(3), others)).toBe(false)
  expect(equals).not.toHaveBeenCalled()
})

describe('keyedBy', () => {
  const readsKeys = (item, a, b = a) => {
    const keyOf = vi.fn(row => row.id)
    keyedBy(keyOf, item).equals(rows(a), rows(b))
    return keyOf.mock.calls.length > 0
  }

  test('reads keys only to align two long lists of one length whose items have no hash', () => {
    const unhashed = { equals: sameQuantity() }
    expect([16, 17].map(length => readsKeys(unhashed, length))).toEqual([false, true])
    expect(readsKeys(unhashed, 17, 18)).toBe(false)
    expect(readsKeys({ ...unhashed, hash: row => row.qty }, 17)).toBe(false)
  })

  test('keeps the items whose keys have changed in their order', () => {
    const equals = sameQuantity()
    const [kept, renamed] = [rows(40).slice(0, 20), rows(40).slice(20)]
    const other = [...kept.reverse(), ...renamed.map(row => ({ ...row, id: row.id + 100 }))]
    expect(keyedBy(row => row.id, { equals }).equals(rows(40), other)).toBe(true)
    expect(equals).toHaveBeenCalledTimes(40)
  })
})
