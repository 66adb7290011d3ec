// Objects that a framework manages. copy.test.ts has MobX, Vue and Immer.
import { copy } from 'eqby'
import { createStore } from 'solid-js/store/dist/store.js'
import { proxy, snapshot } from 'valtio/vanilla'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { mikroPets, typeormPets } from '../../support/orms.js'
import { isFullRun } from '../../support/runs.js'
import { canCompile } from '../../support/tiers.js'

// MikroORM generates code.
describe.runIf(isFullRun && canCompile)('an entity', () => {
  test.each([
    ['as it is', it => it],
    ['behind a Vue proxy', reactive],
  ])('of MikroORM, %s, and its row stay as they are', async (_, wrap) => {
    const { Owner, Pet, fresh } = await mikroPets()
    const em = fresh()
    const pet = await em.findOne(Pet, 1)
    const alan = await em.findOne(Owner, 2)
    const draft = copy(wrap(pet), {})
    expect([draft instanceof Pet, draft.name, draft.owner.id]).toEqual([true, 'Puff', 1])
    draft.name = 'Draft'
    draft.owner = alan
    expect(copy(pet, { name: 'Other' }).name).toBe('Other')
    await em.flush()
    expect([draft.name, pet.name, pet.owner.id]).toEqual(['Draft', 'Puff', 1])
    const stored = await fresh().findOne(Pet, 1)
    expect([stored.name, stored.owner.id, await fresh().count(Pet)]).toEqual(['Puff', 1, 2])
  })

  test('of MikroORM that is not loaded yet stays as it is', async () => {
    const { Owner, fresh } = await mikroPets()
    const em = fresh()
    const owner = em.getReference(Owner, 1)
    copy(owner, {}).name = 'Draft'
    await em.flush()
    expect([owner.name, (await fresh().findOne(Owner, 1)).name]).toEqual([undefined, 'Ada'])
  })

  test('of TypeORM loads no lazy relation until the copy is asked for it', async () => {
    const { pet, queries } = await typeormPets()
    const draft = copy(pet, { name: 'Draft' })
    await new Promise(resolve => setTimeout(resolve))
    expect(queries).toEqual([])
    expect([(await draft.owner).name, queries.length]).toEqual(['Ada', 1])
    expect({ ...pet }).toEqual({ id: 1, name: 'Puff' })
  })
})

test('a copy of a row in a Solid store is a new row, as a spread is', () => {
  const [store, setStore] = createStore({ rows: [{ id: 1, tags: ['a'] }] })
  setStore('rows', 1, copy(store.rows[0], { id: 2 }))
  expect(store.rows.map(row => row.id)).toEqual([1, 2])
  setStore('rows', 1, 'id', 3)
  expect(store.rows.map(row => row.id)).toEqual([1, 3])
})

test('a copy of a row in a Valtio store is a new row, as a spread is', () => {
  const store = proxy({ rows: [{ id: 1 }] })
  store.rows.push(copy(store.rows[0], { id: 2 }), copy(snapshot(store).rows[0], { id: 3 }))
  store.rows[1].id = 4
  expect(snapshot(store).rows).toEqual([{ id: 1 }, { id: 4 }, { id: 3 }])
})

describe.each(['previous', Symbol('previous')])('a hidden link of the user under %s', key => {
  const linkBack = (from, to) => Object.defineProperty((from.next = to), key, { value: from })

  test('to another node of a list is copied, beside a getter', () => {
    const first = { n: 1 }
    const second = linkBack(first, {
      n: 2,
      get double() {
        return this.n * 2
      },
    })
    const changed = copy(second, { n: 5 })
    expect([changed[key] === first, changed.double]).toEqual([true, 10])
  })

  test('to an owner of another class is copied', () => {
    const list = new (class List {})()
    expect(copy(linkBack(list, { n: 2 }), {})[key]).toBe(list)
  })
})

test('a hidden getter that reads a property is kept, and does not run past that', () => {
  let loads = 0
  const original = Object.defineProperty({ id: 1 }, 'lazy', {
    get() {
      return this.id + ++loads
    },
    set() {},
  })
  const result = copy(original, { id: 10 })
  expect([loads, result.lazy]).toEqual([0, 11])
})

test.each([true, false])(
  'a store under a hidden symbol is not shared: enumerable %s',
  enumerable => {
    const store = Symbol()
    const original = Object.defineProperties(
      {},
      {
        [store]: { value: { n: 1 } },
        n: {
          enumerable,
          get() {
            return this[store].n
          },
          set(n) {
            this[store].n = n
          },
        },
      },
    )
    expect([Object.assign(copy(original, {}), { n: 2 }).n, original.n]).toEqual([2, 1])
  },
)
