import { structural } from 'eqby'
import { describe, expect, test } from 'vitest'
import { Effect3 } from '../../support/effect.js'

const { hash } = structural()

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
