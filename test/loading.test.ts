// Stryker sees no failure in a test file that cannot load. So this one loads the library in its test.
import { expect, test } from 'vitest'

test('the library loads, and derives all four operations', async () => {
  const { derive } = await import('eqby')
  const it = derive(e => e.tags)
  const [a, b] = [{ tags: ['a'] }, { tags: ['b'] }]
  expect([it.equals(a, { tags: ['a'] }), it.equals(a, b)]).toEqual([true, false])
  expect([it.compare(a, b), it.hash(a) === it.hash(b)]).toEqual([-1, false])
  expect(it.show(a)).toBe('{tags = [a]}')
})
