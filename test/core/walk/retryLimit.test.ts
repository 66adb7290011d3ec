// Members with no hash are paired off by trial. In a cycle, the number of retries has a limit.
import { structural } from 'eqby'
import { expect, test } from 'vitest'
import { nest } from '../../support/values.js'

const S = structural()

class Unhashed {
  constructor(public parts) {}
  equals(other) {
    return S.equals(this.parts, other.parts)
  }
}

/** The members share a long tail, which each wrong trial compares before it finds the difference. */
function setsOf(size, endOf) {
  const members = () => {
    const tail = nest(5000, v => [v], endOf())
    return Array.from({ length: size }, (_, n) => new Unhashed([nest(40, v => [v], n), tail]))
  }
  return [new Set(members()), new Set(members().reverse())]
}

function loop() {
  const list = []
  list.push(list)
  return list
}

/** Enough wrong trials for 200,000 retries. */
const MANY = 45

test('a few similar members of cyclic sets are paired off', () => {
  expect(S.equals(...setsOf(5, loop))).toBe(true)
})

test('many of them meet the limit, and the error says what to do', () => {
  expect(() => S.equals(...setsOf(MANY, loop))).toThrow(
    new RangeError(
      'eqby: too many members of cyclic sets look alike. The limit is 200000 retries. Compare them by an id.',
    ),
  )
})

test('as many acyclic ones do not', () => {
  expect(S.equals(...setsOf(MANY, () => 0))).toBe(true)
})
