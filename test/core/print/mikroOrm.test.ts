// A relation of MikroORM prints what it holds, and nothing of the ORM.
import { derive, field, structural } from 'eqby'
import { diff, diffReport, toCsv } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { DB_PASSWORD, mikroPets } from '../../support/orms.js'
import { isFullRun } from '../../support/runs.js'
import { canCompile } from '../../support/tiers.js'

const { show } = structural()

// MikroORM generates code of its own.
describe.runIf(isFullRun && canCompile)('MikroORM', () => {
  test('a Reference is its entity', async () => {
    const { Pet, fresh } = await mikroPets()
    const pet = await fresh().findOne(Pet, 1, { populate: ['owner'] })
    const owner = show(pet.owner.unwrap())
    expect(owner).toMatch(/^Owner\(name = Ada, prefs = \{dark = true\}.*pets = not loaded\)$/)
    expect(show(pet.owner)).toBe(owner)
    for (const text of [show(pet), toCsv([pet])]) {
      expect(text).toContain(owner)
      expect(text).not.toContain(DB_PASSWORD)
    }
    expect(toCsv([pet.owner])).toBe(toCsv([pet.owner.unwrap()]))
  })

  test('a Collection is its items', async () => {
    const { Owner, fresh } = await mikroPets()
    const { pets } = await fresh().findOne(Owner, 1, { populate: ['pets'] })
    expect(show(pets)).toMatch(/^\[Pet\(name = Puff, .*Pet\(name = Rex, /)
    expect(show(pets).length).toBeLessThan(500)
    expect(toCsv([pets]).split('\n')[0]).toBe('0,1')
  })

  test('a secret behind a Reference stays one', async () => {
    const { Pet, fresh } = await mikroPets()
    const pet = await fresh().findOne(Pet, 1, { populate: ['owner'] })
    const beside = get => derive(p => p.owner, field(get, { show: false })).show(pet)
    expect(beside(p => p.owner.unwrap().name)).not.toContain('Ada')
    expect(beside(p => p.owner.unwrap())).toBe('Pet(owner = (secret))')
    const other = await fresh().findOne(Pet, 1, { populate: ['owner'] })
    other.owner.unwrap().name = 'Ida'
    const using = derive(
      p => p.owner,
      field(p => p.owner.unwrap(), { show: false }),
    )
    expect(diffReport(pet, other, { using })).not.toMatch(/Ada|Ida/)
  })

  test('a diff compares what they hold', async () => {
    const { Pet, fresh } = await mikroPets()
    const [a, b] = await Promise.all(
      [1, 1].map(id => fresh().findOne(Pet, id, { populate: ['owner'] })),
    )
    expect(diff(a, b)).toEqual([])
    b.owner.unwrap().name = 'Ida'
    expect(diff(a, b)).toEqual([{ path: 'owner.name', first: 'Ada', second: 'Ida' }])
    expect(diffReport(a, b).length).toBeLessThan(500)
  })
})

test.runIf(isFullRun && canCompile)(
  'a secret column stays hidden behind the link back from a child row',
  async () => {
    const { Owner, fresh } = await mikroPets()
    const ada = await fresh().findOne(Owner, 1, { populate: ['pets'] })
    const using = derive(
      o => o.pets,
      o => o.pets[0].owner.unwrap(),
      field(o => o.name, { show: false }),
    )
    for (const text of [using.show(ada), toCsv([ada], { using })]) {
      expect(text).toContain('Puff')
      expect(text).not.toContain('Ada')
    }
  },
)
