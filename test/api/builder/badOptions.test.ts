import { allFields, configure, field } from 'eqby'
import { expect, test } from 'vitest'
import { isJitOn, useSettings } from '../../support/tiers.js'

test.each([
  [/^configure: .*jit/, () => configure({ jit: 'no' })],
  [/^allFields: .*exclude/, () => allFields({ exclude: ['a', 1] })],
  [/^field: .*rank/, () => field(e => e.a, { rank: '1' })],
  [
    /^field: it has both "show" and "format"/,
    () => field(e => e.a, { show: false, format: String }),
  ],
])('the error names the option: %s', (message, call) => {
  expect(call).toThrow(message)
})

test('configure turns compiling off and on, and leaves alone what it is not given', () => {
  useSettings({ jit: true })
  const after = options => (configure(options), isJitOn())
  const steps = [{}, { jit: false }, {}, { jit: true }]
  expect(steps.map(after)).toEqual([true, false, false, true])
})
