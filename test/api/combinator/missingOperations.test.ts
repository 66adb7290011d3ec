import { contramap, lazy, structural } from 'eqby'
import { expect, test } from 'vitest'

test.each(['equals', 'compare'])('a lazy instance names the %s that its target lacks', ability => {
  const it = lazy(() => ({ show: String }))
  expect(() => it[ability](1, 2)).toThrow(`lazy: its instance has no ${ability}.`)
})

test('contramap names itself and the part, if that has no order', () => {
  const it = contramap(e => e.cache)(structural())
  const [a, b] = [0, 1].map(() => ({ cache: new WeakMap() }))
  expect(() => it.compare(a, b)).toThrow(
    'contramap: field "cache" holds an instance of WeakMap, which has no order.',
  )
})
