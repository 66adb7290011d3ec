import { describe, expect, test } from 'vitest'
import { structural } from 'eqby'
import { csvLines, toCsv } from 'eqby/report'

describe.each([
  [null, structural({ ignoreNull: true })],
  [undefined, structural({ ignoreUndefined: true })],
])('an ignored %s', (nothing, using) => {
  const options = { nullAs: 'NULL', using }

  test('is written as nullAs, and a missing key stays empty', () => {
    const rows = [{ a: nothing, b: 1 }, { b: 2 }, { a: 3, b: nothing }]
    const expected = 'a,b\nNULL,1\n,2\n3,NULL\n'
    expect(toCsv(rows, options)).toBe(expected)
    expect([...csvLines(rows, options)].join('')).toBe(expected)
  })

  test('follows the columns option', () => {
    const rows = [{ a: nothing, b: 1, c: nothing }]
    expect(toCsv(rows, { ...options, columns: ['b', 'a'] })).toBe('b,a\n1,NULL\n')
  })
})
