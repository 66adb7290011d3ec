export const COUNT = 1000

export const copy = value => JSON.parse(JSON.stringify(value))

/** Two arrays of distinct objects. Those of the second are equal to the first's, or else changed. */
export function pairsOf(make, change = value => value) {
  const values = Array.from({ length: COUNT }, (_, i) => make(i))
  return [copy(values), copy(values.map(change))]
}

export const flat = i => ({ id: i, name: `n${i}`, age: i % 90, city: `c${i % 50}` })

export const nested = i => ({
  id: i,
  name: `n${i}`,
  home: { city: `c${i % 50}`, zip: i * 7 },
  tags: [`a${i % 9}`, `b${i % 7}`, `c${i % 5}`],
})

export const wide = i =>
  Object.fromEntries([...'abcdefghijkl'].map((key, n) => [key, n % 2 ? `${key}${i}` : i + n]))
