import {
  arrayOf,
  contramap,
  eitherOf,
  lazy,
  mapOf,
  optionOf,
  structural,
  sumOf,
  textOrder,
  tupleOf,
} from 'eqby'
import { expect, test } from 'vitest'

const any = structural()

test.each([
  [/^lazy: the argument /, () => lazy(1)],
  [/^mapOf: the instance for keys /, () => mapOf(1, any)],
  [/^mapOf: the instance for values /, () => mapOf(any, 1)],
  [/^tupleOf: argument 2 /, () => tupleOf(any, 1)],
  [/^optionOf: /, () => optionOf(1)],
  [/^eitherOf: the left instance /, () => eitherOf(1, any)],
  [/^eitherOf: the right instance /, () => eitherOf(any, 1)],
  [/^eitherOf: /, () => eitherOf(any, any).hash({ _tag: 'Both' })],
  [/^optionOf: /, () => optionOf(any).hash({ _tag: 'Maybe' })],
  [/^sumOf: the name of the tag /, () => sumOf(1, { a: any })],
  [/^sumOf: the cases /, () => sumOf('type', 1)],
  [/^sumOf: case "a" /, () => sumOf('type', { a: 1 })],
  [/^sumOf: no cases/, () => sumOf('type', {})],
  [/^contramap: the instance /, () => contramap(String)(1)],
  [/^textOrder: the locales /, () => textOrder(1)],
  [/^arrayOf: the argument /, () => arrayOf(1)],
])('the error names the combinator and the argument: %s', (message, call) => {
  expect(call).toThrow(message)
})

test('textOrder takes no locale, or a list of them', () => {
  expect([textOrder().compare('a', 'B'), textOrder(['sv', 'en']).compare('ä', 'z')]).toEqual([
    -1, 1,
  ])
})
