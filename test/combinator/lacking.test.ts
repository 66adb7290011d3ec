import { lazy } from 'eqby'
import { expect, test } from 'vitest'

test.each(['equals', 'compare'])('a lazy instance names the %s that its target lacks', ability => {
  const it = lazy(() => ({ show: String }))
  expect(() => it[ability](1, 2)).toThrow(`lazy: its instance has no ${ability}.`)
})
