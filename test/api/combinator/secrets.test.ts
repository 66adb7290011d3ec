import {
  arrayOf,
  derive,
  eitherOf,
  field,
  lazy,
  mapOf,
  nullable,
  optionOf,
  recordOf,
  setOf,
  structural,
  tupleOf,
  unordered,
} from 'eqby'
import { expect, test } from 'vitest'

const user = derive(
  u => u.name,
  field(u => u.pin, { show: false }),
)
const any = structural()

test.each([
  ['arrayOf', arrayOf(user), it => [it]],
  ['unordered', unordered(user), it => [it]],
  ['setOf', setOf(user), it => new Set([it])],
  ['mapOf, as a key', mapOf(user, any), it => new Map([[it, 1]])],
  ['mapOf, as a value', mapOf(any, user), it => new Map([[1, it]])],
  ['recordOf', recordOf(user), it => ({ a: it })],
  ['tupleOf', tupleOf(any, user), it => [1, it]],
  ['nullable', nullable(user), it => it],
  ['optionOf', optionOf(user), value => ({ _tag: 'Some', value })],
  ['eitherOf', eitherOf(any, user), right => ({ _tag: 'Right', right })],
  ['lazy', lazy(() => user), it => it],
])('a secret inside %s stays hidden when another field leads to it', (_, using, wrap) => {
  const ada = { name: 'Ada', pin: 'p1815' }
  const team = derive(
    t => t.lead,
    field(t => t.members, { using }),
  )
  const text = team.show({ lead: ada, members: wrap(ada) })
  expect(text).toMatch(/^\{lead = \{name = Ada\}, members = .*Ada/)
  expect(text).not.toContain('p1815')
})
