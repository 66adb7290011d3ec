// The search for secrets runs the user's code. It runs no more of it than it must, and keeps nothing.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { allFields, arrayOf, derive, field, lazy, nullable, structural } from 'eqby'
import { expect, test, vi } from 'vitest'
import { nest } from '../../../../support/values.js'
import { hasSources } from '../../../../support/tiers.js'

const { show } = structural()

test.each([
  ['a list', derive(e => e.city)],
  ['an instance with no show', { equals: Object.is, hash: () => 0, compare: () => 0 }],
])('a field that uses %s with no secret is read once', (_, using) => {
  const home = vi.fn(e => e.home)
  const value = { home: { city: 'Bath' } }
  const text = derive(field(home, { name: 'home', using })).show(value)
  expect(text).toBe('{home = {city = Bath}}')
  // Where it has no source, it is also run on a proxy, for its name.
  const calls = home.mock.calls.filter(([given]) => hasSources || given === value)
  expect(calls.length).toBe(1)
})

test('a type that makes a new instance at each level can be printed', () => {
  const nested = item =>
    derive(
      field(e => e.item, { using: item }),
      field(e => e.next, { using: nullable(lazy(() => nested(arrayOf(item)))) }),
    )
  const value = { item: 1, next: { item: [2], next: null } }
  expect(nested(structural()).show(value)).toBe('{item = 1, next = {item = [2], next = null}}')
})

test('nested toString methods are called a few times each', () => {
  let calls = 0
  class Boxed {
    constructor(public content) {}
    toString() {
      calls++
      return `<${show(this.content)}>`
    }
  }
  expect(show(nest(8, it => new Boxed(it)))).toBe('<<<<<<<<0>>>>>>>>')
  expect(calls).toBeLessThanOrEqual(3 * 8)
})

test.each([
  ['alone', [allFields()]],
  ['beside another field', [e => e.id, allFields()]],
])('allFields() %s does not keep the last value that it printed', async (_, fields) => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc')
  const it = derive(...fields)
  const printed = new WeakRef({ id: 1 })
  expect(it.show(printed.deref())).toBe('{id = 1}')
  // A weak reference holds its object until the current job ends.
  await new Promise(resolve => setTimeout(resolve))
  collectGarbage()
  expect(printed.deref()).toBeUndefined()
  expect(it.show({ id: 2 })).toBe('{id = 2}')
})
