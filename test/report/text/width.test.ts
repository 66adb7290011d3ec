import { table } from 'eqby/report'
import { expect, test } from 'vitest'

test('cells are aligned by display width, and control characters are escaped', () => {
  const rows = ['東京', '👩‍💻', 'e\u0301', 'a\nb', '\x1b[1m'].map(v => ({ 名: v }))
  expect(table(rows).split('\n').slice(1, -1)).toEqual([
    '| 名        |',
    '+-----------+',
    '| 東京      |',
    '| 👩‍💻        |',
    '| e\u0301         |',
    '| a\\nb      |',
    '| \\u001b[1m |',
  ])
})
