// Real ORMs, each on a database in memory that lasts until the test ends.
import { onTestFinished } from 'vitest'

export const DB_PASSWORD = 'hunter2'

/** An owner with two pets, in MikroORM. `fresh` gives a manager that has loaded nothing. */
export async function mikroPets() {
  const { EntitySchema, MikroORM } = await import('@mikro-orm/libsql')
  class Owner {}
  class Pet {}
  const common = () => ({ id: { type: 'number', primary: true }, name: { type: 'string' } })
  const pets = { kind: '1:m', entity: () => Pet, mappedBy: 'owner' }
  const owner = { kind: 'm:1', entity: () => Owner, ref: true }
  const orm = await MikroORM.init({
    entities: [
      new EntitySchema({
        class: Owner,
        properties: { ...common(), prefs: { type: 'json' }, pets },
      }),
      new EntitySchema({ class: Pet, properties: { ...common(), owner } }),
    ],
    dbName: ':memory:',
    password: DB_PASSWORD,
    discovery: { checkDuplicateEntities: false },
  })
  onTestFinished(() => orm.close())
  await orm.schema.createSchema()
  const em = orm.em.fork()
  const ada = em.create(Owner, { id: 1, name: 'Ada', prefs: { dark: true } })
  em.create(Owner, { id: 2, name: 'Alan', prefs: {} })
  em.create(Pet, { id: 1, name: 'Puff', owner: ada })
  em.create(Pet, { id: 2, name: 'Rex', owner: ada })
  await em.flush()
  return { Owner, Pet, fresh: () => orm.em.fork() }
}

/** A pet whose owner is a lazy relation, in TypeORM. `queries` has what was run since it was stored. */
export async function typeormPets() {
  const { DataSource, EntitySchema } = await import('typeorm')
  class Owner {}
  class Pet {}
  const columns = { id: { type: Number, primary: true }, name: { type: String } }
  const relations = { owner: { type: 'many-to-one', target: 'Owner', lazy: true } }
  const queries = []
  const ignore = () => {}
  const source = await new DataSource({
    type: 'sqljs',
    synchronize: true,
    entities: [
      new EntitySchema({ name: 'Owner', target: Owner, columns }),
      new EntitySchema({ name: 'Pet', target: Pet, columns, relations }),
    ],
    logger: { logQuery: query => queries.push(query), logSchemaBuild: ignore, log: ignore },
  }).initialize()
  onTestFinished(() => source.destroy())
  await source.query(`insert into owner (id, name) values (1, 'Ada')`)
  await source.query(`insert into pet (id, name, ownerId) values (1, 'Puff', 1)`)
  const pet = await source.manager.findOneBy(Pet, { id: 1 })
  queries.length = 0
  return { pet, queries }
}
