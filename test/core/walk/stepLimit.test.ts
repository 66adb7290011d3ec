// Where no linear method exists, a limit on steps gives an error. Acyclic values never meet it.
import { isEqual, structural } from 'eqby'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isFullRun, runs } from '../../support/runs.js'
import { nest } from '../../support/values.js'
import { expectNoWalkLeft } from '../../support/walk.js'

const S = structural()

let reads = 0

/** The first cell of a square board, on which each cell has a set of its neighbours. */
function board(size, living = -1) {
  const cells = Array.from({ length: size * size }, (_, i) => ({
    get alive() {
      if (++reads > 3e7) throw new Error('Too many reads.')
      return i === living
    },
    near: new Set(),
  }))
  const distance = (i, j) =>
    Math.max(
      Math.abs((i % size) - (j % size)),
      Math.abs(Math.floor(i / size) - Math.floor(j / size)),
    )
  cells.forEach((cell, i) =>
    cells.forEach((other, j) => distance(i, j) === 1 && cell.near.add(other)),
  )
  return cells[0]
}

function answerOrLimit(a, b) {
  reads = 0
  try {
    return S.equals(a, b)
  } catch (error) {
    if (!(error instanceof RangeError && /The limit is \d+ retries/.test(error.message)))
      throw error
    return 'limit'
  }
}

test.runIf(isFullRun)('a board with one cell changed is unequal, or meets the limit', () => {
  const property = fc.property(fc.integer({ min: 2, max: 8 }), fc.nat(), (size, cell) => {
    expect([false, 'limit']).toContain(answerOrLimit(board(size), board(size, cell % size ** 2)))
  })
  fc.assert(property, { numRuns: runs(3), endOnFailure: true })
  expect(answerOrLimit(board(10), board(10, 99))).toBe('limit')
  expectNoWalkLeft()
})

test('equal boards are equal', () => {
  expect(
    [board(10), board(10, 99)].map((a, i) => answerOrLimit(a, board(10, i ? 99 : -1))),
  ).toEqual([true, true])
})

test.runIf(isFullRun)('acyclic members with a constant hash are never refused', () => {
  class Unhashed {
    constructor(public parts) {}
    equals(o) {
      return isEqual(this, o, it => it.parts)
    }
  }
  // Each wrong trial withdraws the memos of the deep tail that all members share.
  const members = () => {
    const tail = nest(80, v => [v])
    return Array.from({ length: 200 }, (_, n) => new Unhashed([nest(40, v => [v], n), tail]))
  }
  expect(S.equals(new Set(members()), new Set(members().reverse()))).toBe(true)
})
