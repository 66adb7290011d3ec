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

const CREATE_ORDERS = [
  'create table orders (id integer primary key, pin text, hash text)',
  'create table lines (id integer primary key, sku text, qty integer, cost text, orderId integer)',
  `insert into orders values (7, '1815', 'unlisted hash')`,
  `insert into lines values (1, 'tea', 2, 'unlisted cost', 7), (2, 'jam', 1, 'unlisted cost', 7)`,
]

const columnsOf = (text, number) => ({
  order: { id: number(true), pin: text(), hash: text() },
  line: { id: number(true), sku: text(), qty: number(false), cost: text() },
})

async function drizzleOrders() {
  const { eq } = await import('drizzle-orm')
  const { drizzle } = await import('drizzle-orm/sql-js')
  const { integer, sqliteTable, text } = await import('drizzle-orm/sqlite-core')
  const { default: initSqlJs } = await import('sql.js')
  const columns = columnsOf(text, primary => (primary ? integer().primaryKey() : integer()))
  const orders = sqliteTable('orders', columns.order)
  const lines = sqliteTable('lines', { ...columns.line, orderId: integer() })
  const client = new (await initSqlJs()).Database()
  onTestFinished(() => client.close())
  const db = drizzle(client)
  for (const sql of CREATE_ORDERS) db.run(sql)
  function load() {
    const order = db.select().from(orders).get()
    order.lines = db
      .select()
      .from(lines)
      .all()
      .map(line => ({ ...line, order }))
    return order
  }
  return {
    load,
    loadAgain: load,
    async save(order, newLine) {
      db.update(orders).set({ pin: order.pin, hash: order.hash }).run()
      for (const { id, qty } of order.lines)
        db.update(lines).set({ qty }).where(eq(lines.id, id)).run()
      const added = db
        .insert(lines)
        .values({ ...newLine, orderId: order.id })
        .returning()
        .get()
      order.lines.push({ ...added, order })
    },
  }
}

async function typeormOrders() {
  const { DataSource, EntitySchema } = await import('typeorm')
  class Order {}
  class Line {}
  const columns = columnsOf(
    () => ({ type: String }),
    primary => ({ type: Number, primary, generated: primary }),
  )
  const lines = { type: 'one-to-many', target: 'Line', inverseSide: 'order', cascade: true }
  const order = { type: 'many-to-one', target: 'Order', inverseSide: 'lines' }
  const source = await new DataSource({
    type: 'sqljs',
    entities: [
      new EntitySchema({
        name: 'Order',
        tableName: 'orders',
        target: Order,
        columns: columns.order,
        relations: { lines },
      }),
      new EntitySchema({
        name: 'Line',
        tableName: 'lines',
        target: Line,
        columns: columns.line,
        relations: { order },
      }),
    ],
  }).initialize()
  onTestFinished(() => source.destroy())
  for (const sql of CREATE_ORDERS) await source.query(sql)
  const load = () =>
    source.manager.findOne(Order, { where: { id: 7 }, relations: { lines: { order: true } } })
  return {
    load,
    loadAgain: load,
    async save(order, newLine) {
      order.lines.push(Object.assign(new Line(), newLine, { order }))
      await source.manager.save(order)
    },
  }
}

async function mikroOrders() {
  const { EntitySchema, MikroORM } = await import('@mikro-orm/libsql')
  class Order {}
  class Line {}
  const columns = columnsOf(
    () => ({ type: 'string' }),
    primary => ({ type: 'number', primary }),
  )
  const lines = { kind: '1:m', entity: () => Line, mappedBy: 'order' }
  const order = { kind: 'm:1', entity: () => Order, fieldName: 'orderId' }
  const orm = await MikroORM.init({
    entities: [
      new EntitySchema({
        class: Order,
        tableName: 'orders',
        properties: { ...columns.order, lines },
      }),
      new EntitySchema({ class: Line, tableName: 'lines', properties: { ...columns.line, order } }),
    ],
    dbName: ':memory:',
    password: DB_PASSWORD,
    discovery: { checkDuplicateEntities: false },
  })
  onTestFinished(() => orm.close())
  const em = orm.em.fork()
  for (const sql of CREATE_ORDERS) await em.execute(sql)
  const loadBy = manager => manager.findOne(Order, 7, { populate: ['lines'] })
  return {
    load: () => loadBy(em),
    loadAgain: () => loadBy(em.fork()),
    async save(order, newLine) {
      order.lines.add(em.create(Line, { ...newLine, order }))
      await em.flush()
    },
  }
}

/**
 * An order with two lines that link back to it, in each ORM. `loadAgain` gives a second object for the
 * same row. `save` adds a line, and stores the edited order.
 */
export const ORDERS = { Drizzle: drizzleOrders, TypeORM: typeormOrders, MikroORM: mikroOrders }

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
