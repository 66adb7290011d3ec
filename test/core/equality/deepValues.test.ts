// Equality keeps deep pairs on a worklist, so the limit on depth does not apply to these values.
import { caseClass, eqBy, field, lazy, nullable, structural } from 'eqby'
import { expect, test } from 'vitest'
import { nest } from '../../support/values.js'

test('a chain of instances that eqby made can be longer than the limit on depth', () => {
  const link = eqBy(field(l => l.next, { using: nullable(lazy(() => link)) }))
  const chain = length => nest(length, next => ({ next }), null)
  expect([5000, 5001].map(length => link.equals(chain(5000), chain(length)))).toEqual([true, false])
})

test('a chain of case classes can be longer than the limit on depth', () => {
  class Link {
    constructor(public next) {}
    static {
      caseClass(this, l => l.next)
    }
  }
  const chain = length => nest(length, next => new Link(next), null)
  expect([5000, 5001].map(length => chain(5000).equals(chain(length)))).toEqual([true, false])
})

test.each([
  ['one member', inner => new Set([inner])],
  ['two members', inner => new Set([inner, [1]])],
])('sets with %s can be nested beyond the limit on depth', (_, wrap) => {
  const { equals } = structural()
  const answers = [1, 2].map(core => equals(nest(2500, wrap, 1), nest(2500, wrap, core)))
  expect(answers).toEqual([true, false])
})
