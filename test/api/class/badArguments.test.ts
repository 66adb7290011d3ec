import { CaseClass, copy, field, isEqual, showBy, withClassCheck } from 'eqby'
import { expect, test } from 'vitest'

const printer = showBy(e => e.a)

const secretive = new (class {
  #pin = 1
  pin = () => this.#pin
})()

class Tag extends CaseClass {}

test.each([
  [() => withClassCheck(printer), 'withClassCheck: the argument must be an Eq'],
  [() => isEqual({}, {}, 'a'), /^isEqual: /],
  [
    () =>
      isEqual(
        {},
        {},
        field(e => e.a, { using: printer }),
      ),
    'isEqual: the instance of field "a" has no equals',
  ],
  [() => new Tag().compareTo(null), 'CaseClass: compareTo: the other value must be an object'],
  [() => copy(secretive, {}), 'copy: the object has #private members'],
])('%s is refused: %s', (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})
