// The recipes of docs/recipes-database.md, on an ORM that changes its entities in place.
import { contramap, derive, field, keyedBy, structural } from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { diff, toPlain } from 'eqby/report'
import { expect, test } from 'vitest'
import { mikroPets } from '../support/orms.js'
import { isFullRun } from '../support/runs.js'
import { canCompile } from '../support/tiers.js'

// MikroORM generates code of its own.
test.runIf(isFullRun && canCompile)(
  'a dirty check and an audit trail for a MikroORM entity with child rows',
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
    const [state, before] = [stateOf(ada), toPlain(ada, { using })]
    expect(stateOf(untouched)).toBe(state)

    ada.pets[1].name = 'Max'
    await em.flush()
    expect(stateOf(ada)).not.toBe(state)
    expect(stateOf(await load(fresh()))).toBe(stateOf(ada))

    const change = [{ path: 'pets[2].name', first: 'Rex', second: 'Max' }]
    expect(diff(untouched, ada, { using })).toEqual(change)
    expect(before).toEqual({
      id: 1,
      pets: [
        { id: 1, name: 'Puff' },
        { id: 2, name: 'Rex' },
      ],
    })
    const stored = derive(
      o => o.id,
      field(o => o.pets, { using: keyedBy(p => p.id, structural()) }),
    )
    expect(diff(before, toPlain(ada, { using }), { using: stored })).toEqual(change)
  },
)
