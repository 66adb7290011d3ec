// The recipes of docs/recipes/database.md, on real ORMs.
import { contramap, derive, field, fieldsOf, hashBy, keyedBy } from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { changes, diff } from 'eqby/report'
import { expect, test } from 'vitest'
import { mikroPets, ORDERS } from '../support/orms.js'
import { isFullRun } from '../support/runs.js'
import { canCompile } from '../support/tiers.js'

// MikroORM generates code of its own.
test.runIf(isFullRun && canCompile)(
  'a dirty check and a diff for a MikroORM entity with child rows',
  async () => {
    const { Owner, fresh } = await mikroPets()
    const pets = keyedBy(
      p => p.id,
      derive(
        p => p.id,
        p => p.name,
      ),
    )
    const using = derive(
      o => o.id,
      // To MikroORM, a column is a getter, and each child row leads back to it.
      field(o => o.name, { show: false }),
      field(o => o.pets, { using: contramap(it => it.getItems())(pets) }),
    )
    const stateOf = fingerprint(using)
    const load = em => em.findOne(Owner, 1, { populate: ['pets'] })

    const em = fresh()
    const [ada, untouched] = [await load(em), await load(fresh())]
    const state = stateOf(ada)
    expect(stateOf(untouched)).toBe(state)

    ada.pets[1].name = 'Max'
    await em.flush()
    expect(stateOf(ada)).not.toBe(state)
    expect(stateOf(await load(fresh()))).toBe(stateOf(ada))

    const change = [{ path: 'pets[2].name', first: 'Rex', second: 'Max' }]
    expect(diff(untouched, ada, { using })).toEqual(change)
  },
)

test.runIf(isFullRun && canCompile).each(Object.keys(ORDERS))(
  'an audit trail in %s has every listed change, and no secret or unlisted column',
  async orm => {
    const { load, loadAgain, save } = await ORDERS[orm]()
    const line = derive(
      l => l.id,
      l => l.sku,
      l => l.qty,
    )
    const listOf = item =>
      derive(
        o => o.id,
        field(o => o.pin, { show: false }),
        field(o => [...o.lines], { name: 'lines', using: keyedBy(l => l.id, item) }),
      )
    const using = listOf(line)
    const [order, before] = [await load(), await loadAgain()]
    expect(order.lines[0].order.hash).toBe('unlisted hash')
    expect(changes(before, order, { using })).toEqual([])

    order.pin = '1912'
    order.hash = 'another unlisted hash'
    order.lines[0].qty = 3
    await save(order, { sku: 'oat', qty: 1, cost: 'unlisted cost' })

    const oat = { id: 3, sku: 'oat', qty: 1 }
    const trail = [
      { kind: 'changed', path: ['pin'] },
      { kind: 'changed', path: ['lines', { key: 1 }, 'qty'], before: 2, after: 3 },
      { kind: 'added', path: ['lines', { key: 3 }], after: oat },
    ]
    expect(changes(before, order, { using })).toStrictEqual(trail)
    expect(changes(before, await loadAgain(), { using })).toStrictEqual(trail)

    // A back link that is listed has only the fields of its own list.
    const linked = hashBy(
      ...fieldsOf(line),
      field(l => l.order, { using: hashBy(o => o.id) }),
    )
    expect(changes(before, order, { using: listOf(linked) })).toStrictEqual(
      trail.with(2, { ...trail[2], after: { ...oat, order: { id: 7 } } }),
    )
  },
)
