// Printers that eqby did not write, on values that hold a secret.
import { CaseClass, caseClass, derive, field, structural } from 'eqby'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { Account } from '../../../report/fixtures.js'

const { show } = structural()

test.each([0, 500])('a secret behind %i other items stays out of any toString', count => {
  const items = [...new Array(count).keys(), new Account()]
  const printedBy = print =>
    show({
      items,
      toString() {
        return print(this.items.at(-1))
      },
    })
  expect(printedBy(JSON.stringify)).toBe('"Account(user = ada, card = …1234)"')
  expect(printedBy(account => account.user)).toBe('ada')
  expect(printedBy(account => account.pin)).toBe('(secret)')
  expect(printedBy(account => Object.values(account).join())).toBe('(secret)')
  expect(printedBy(account => inspect(account, { customInspect: false }))).not.toContain('SECRET')
})

test("a case class's own toString is not trusted with the secrets of others", () => {
  class Order extends CaseClass {
    id = 1
    constructor(public part) {
      super()
    }
    toString() {
      return `Order ${Object.values(this.part)}`
    }
    static {
      caseClass(
        this,
        o => o.id,
        o => o.part,
      )
    }
  }
  expect(show(new Order(new Account()))).toBe(
    'Order(id = 1, part = Account(user = ada, card = …1234))',
  )
  const outer = derive(
    x => x.order,
    field(x => x.order.part.key, { show: false }),
  )
  expect(outer.show({ order: new Order({ key: 'SECRET' }) })).toBe(
    '{order = Order(id = 1, part = {})}',
  )
})

test('a text that quotes a secret number is withheld, and one beside an empty secret is not', () => {
  const it = derive(
    u => `pin ${u.pin}`,
    field(u => u.pin, { show: false }),
  )
  expect([it.show({ pin: 1234 }), it.show({ pin: '' })]).toEqual(['{(secret)}', '{"pin "}'])
})
