// Infinite values, which are generated on each read, and texts that are exponential in their value.
import { alias, integer, sqliteTable } from 'drizzle-orm/sqlite-core'
import { derive, field, lazy, nullable, structural } from 'eqby'
import { diff, toCsv } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { isFullRun } from '../../support/runs.js'
import { tier } from '../../support/tiers.js'
import { nest } from '../../support/values.js'
import { expectNoWalkLeft } from '../../support/walk.js'

const S = structural()
const LIMIT = /may have no end. The limit for that is 250000 levels/

class Link {
  constructor(
    public n,
    public left = Infinity,
  ) {}
  get next() {
    return this.left > 0 ? new Link(this.n, this.left - 1) : null
  }
}
const link = derive(
  it => it.n,
  field(it => it.next, { using: nullable(lazy(() => link)) }),
)

const stream = n => ({
  n,
  get next() {
    return stream(n)
  },
})

let serial = 0
/** It branches, makes two levels at a time, and differs on each read. */
const tree = () => ({
  id: serial++,
  get children() {
    return [tree(), tree()]
  },
})

const stored = (length, last = 0) => nest(length, next => ({ n: 1, next }), last)

function expectRefusal(call, message = LIMIT) {
  expect(call).toThrow(
    expect.objectContaining({ name: 'RangeError', message: expect.stringMatching(message) }),
  )
  expectNoWalkLeft()
}

test('equals refuses an infinite value', () =>
  expectRefusal(() => link.equals(new Link(1), new Link(1))))

describe.runIf(isFullRun && tier === 'default')('at full size', () => {
  test('equals refuses an infinite value beside a cycle', () => {
    const loop = { n: 1 }
    loop.next = { n: 1, next: loop }
    expectRefusal(() => S.equals(stream(1), loop))
  })

  test("equals refuses a column of Drizzle's alias", () => {
    const users = sqliteTable('users', { id: integer('id'), age: integer('age') })
    expectRefusal(() => S.equals(alias(users, 'a').id, alias(users, 'a').id))
  })

  test('diff refuses infinite values that differ', () => {
    expectRefusal(() => diff(new Link(1), new Link(2), { using: link }))
    expectRefusal(() => diff(tree(), tree()))
  })

  test('a value that is made on each read is compared within the limit', () => {
    expect(link.equals(new Link(1, 110_000), new Link(1, 110_000))).toBe(true)
  })

  test('stored data has no limit: as it is, through temporaries, or beside a view of it', () => {
    const wrapped = derive(field(it => it.next && { next: it.next }, { using: lazy(() => inner) }))
    const inner = nullable(derive(field(it => it.next, { using: lazy(() => wrapped) })))
    const chain = () => nest(300_000, next => ({ next }), { next: null })
    expect(wrapped.equals(chain(), chain())).toBe(true)
    const view = it => ({
      n: it.n,
      get next() {
        return it.next && view(it.next)
      },
    })
    expect(S.equals(stored(300_000), view(stored(300_000)))).toBe(true)
    expect(diff(stored(300_000, 1), stored(300_000, 2))).toHaveLength(1)
  })

  test('a text has a limit on its objects, and the rows of a report have none', () => {
    const doubled = times => nest(times, it => [it, it], 0)
    expectRefusal(() => S.show(doubled(40)), /The limit is 10000000 objects/)
    const row = { part: doubled(20) }
    expect(toCsv(Array(10).fill(row)).split('\n')).toHaveLength(12)
  })
})

test('a cycle far below the top prints as one, and a shared part there in full', () => {
  const shared = [1]
  const bottom = [shared, shared]
  const middle = nest(50, it => [it], bottom)
  const top = nest(100, it => [it], middle)
  bottom.push(middle, top)
  expect(S.show(top)).toBe(`${'['.repeat(151)}[1], [1], [Circular], [Circular]${']'.repeat(151)}`)
})
