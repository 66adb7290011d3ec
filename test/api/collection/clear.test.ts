import { HashMap, HashSet, structural } from 'eqby'
import { describe, expect, test } from 'vitest'

const numbers = length => Array.from({ length }, (_, i) => i)

describe.each([
  ['distinct', structural()],
  ['colliding', { equals: Object.is, hash: n => n % 3 }],
])('with %s hashes', (_, hash) => {
  test('a cleared map is empty, and can be filled again', () => {
    const map = new HashMap(
      hash,
      numbers(100).map(n => [n, 'old']),
    )
    map.clear()
    expect([map.size, [...map], map.has(0), map.get(0)]).toEqual([0, [], false, undefined])
    const entries = numbers(50).map(n => [n, -n])
    for (const [key, value] of entries) map.set(key, value)
    expect([[...map], map.get(7), map.has(70)]).toEqual([entries, -7, false])
  })

  test('a loop that clears its set goes on as it does on a native one', () => {
    const visit = set => {
      const seen = []
      for (const n of set) {
        seen.push(n)
        if (n !== 2) continue
        set.clear()
        set.add(10).add(11)
      }
      return seen
    }
    expect(visit(new HashSet(hash, numbers(6)))).toEqual(visit(new Set(numbers(6))))
  })
})
