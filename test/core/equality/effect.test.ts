// Values that reach the less trodden branches of structural equality.
import { derive, structural } from 'eqby'
import { describe, expect, test } from 'vitest'
import { Effect3 } from '../../support/effect.js'
import { compileAfter } from '../../support/tiers.js'

const { equals, hash } = structural()

test('a field that has learnt dates goes by their time', () => {
  compileAfter(0)
  const it = derive(e => e.at)
  const equalTo = time => it.equals({ at: new Date(5) }, { at: new Date(time) })
  expect([5, 6, NaN].map(equalTo)).toEqual([true, false, false])
})

test('a Map equals one of a subclass whose get gives something else', () => {
  class Doubling extends Map {
    get(key) {
      return 2 * super.get(key)
    }
  }
  const [plain, doubling] = [Map, Doubling].map(Class => new Class([['a', 1]]))
  expect([equals(plain, doubling), equals(doubling, plain)]).toEqual([true, true])
})

describe('a frozen value of Effect 3', () => {
  const frozenWith = hashOf =>
    Object.freeze(
      new (class {
        [Effect3.Equal.symbol](other) {
          return this === other
        }
        [Effect3.Hash.symbol]() {
          return Effect3.Hash.cached(this, hashOf(this))
        }
      })(),
    )

  test('that hashes by identity keeps its hash', () => {
    const value = frozenWith(Effect3.Hash.random)
    expect(hash(value)).toBe(hash(value))
  })

  test('that also writes to a hidden frozen part still has a hash', () => {
    const [a, b] = [1, 2].map(n => {
      const hidden = Object.freeze({})
      return frozenWith(() => Effect3.Hash.cached(hidden, n))
    })
    expect(hash(a)).toBe(hash(b))
  })

  test('passes on an error that only its copy meets', () => {
    const value = frozenWith(self => (Object.isFrozen(self) ? 0 : JSON.parse('{')))
    expect(() => hash(value)).toThrow(SyntaxError)
  })
})
