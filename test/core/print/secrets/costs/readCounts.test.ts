// The work for secrets is linear: four times the rows take about four times the reads.
import { arrayOf, caseClass, CaseClass, derive, field, lazy, nullable, structural } from 'eqby'
import { table, toCsv } from 'eqby/report'
import { Value } from 'eqby/schema'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { countReads, meter } from '../../../../support/reads.js'
import { isFullRun } from '../../../../support/runs.js'

const hide = get => field(get, { show: false })
const listOf = (length, make) => Array.from({ length }, (_, i) => make(i))

/** `readsFor` does the job at one size, and gives its count. Quadratic work would make it 16 times more. */
function expectLinear(readsFor, size = 250) {
  expect(readsFor(size)).toBeGreaterThan(0)
  expect(readsFor(4 * size) / readsFor(size)).toBeLessThan(7)
}

/** The calls of a built-in method during a job. */
function callsOf(owner, name, job) {
  const real = owner[name]
  let calls = 0
  owner[name] = function (...args) {
    calls++
    return real.apply(this, args)
  }
  try {
    job()
  } finally {
    owner[name] = real
  }
  return calls
}

class Dept {
  #code = 'R'
  name = 'R&D'
  staff = []
  get code() {
    return this.#code
  }
}

test.each([
  ['an instance', 'name', 'R&D'],
  ['a class', 'name', 'R&D'],
  ['an instance', 'code', '(secret)'],
  ['a class', 'code', '(secret)'],
])(
  'a CSV of staff with a secret from %s, and a format of the %s of their department',
  (from, key, text) =>
    expectLinear(size => {
      let reads = 0
      const fields = [e => e.id, field(e => e.dept, { format: d => d[key] }), hide(e => e.pin)]
      class Employee extends CaseClass {}
      caseClass(Employee, ...fields)
      const dept = new Dept()
      const staff = listOf(size, id =>
        Object.assign(from === 'a class' ? new Employee() : {}, { id, dept, pin: 'p' }),
      )
      dept.staff = new Proxy(staff, { get: (all, at) => (reads++, all[at]) })
      const csv = toCsv(staff, { using: derive(...fields) })
      expect(csv.split('\n').at(-2)).toBe(`${size - 1},${text}`)
      return reads
    }),
)

test('objects with a secret, and a getter that copies a #private array', () => {
  class Account {
    #tags = ['a']
    constructor(public pin) {}
    get tags() {
      return [...this.#tags]
    }
  }
  const { show } = arrayOf(
    derive(
      a => a.tags,
      hide(a => a.pin),
    ),
  )
  expect(show([new Account('p')])).toBe('[Account(tags = [a])]')
  expectLinear(size => callsOf(Object, 'is', () => show(listOf(size, i => new Account(`p${i}`)))))
})

test.each([
  ['Zod', z.object({ items: z.array(z.number()), pin: z.string().optional() })],
  ['Valibot', v.object({ items: v.array(v.number()), pin: v.optional(v.string()) })],
])('many bad items in %s, where the secret prop is absent', (_, schema) => {
  class Order extends Value(schema, { fields: { pin: { show: false } } }) {}
  expectLinear(size => {
    const decode = vi.fn(() => Order.decode({ items: listOf(size, i => `item ${i}`) }))
    const calls = callsOf(Array.prototype, 'every', decode)
    expect(decode.mock.results[0].value.left).toHaveLength(size)
    return calls
  })
})

test.runIf(isFullRun)('the search for secrets refuses a value that has no end', () => {
  const make = () => ({
    pin: 1,
    get next() {
      return make()
    },
  })
  const link = derive(
    hide(l => l.pin),
    field(l => l.next, { using: lazy(() => link) }),
  )
  expect(() => link.show(make())).toThrow(/may have no end/)
  expect(() => structural().show(make())).toThrow(RangeError)
})

const HIDDEN = { show: false }

test('rows that lie along one chain are searched in linear time, if it could have a secret', () => {
  const link = derive(
    field(l => l.next, { using: nullable(lazy(() => link)) }),
    field(l => l.logins, { using: nullable(arrayOf(derive(field(l => l.pin, HIDDEN)))) }),
  )
  const rows = []
  while (rows.length < 100) rows.unshift({ next: rows[0] })
  meter(rows[0])
  const using = derive(field(row => row, { name: 'link', using: link, format: () => 'x' }))
  expect(countReads(1500, () => table(rows, { using }))).toBeGreaterThan(0)
})
