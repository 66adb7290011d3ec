/**
 * MikroORM's `Reference` and `Collection` lead to the ORM's own state, and that to its credentials. So
 * outputs have only what they hold. Equality knows nothing of them.
 */
interface Relation {
  unwrap(): unknown
  isInitialized(): boolean
  getItems(check: false): unknown[]
}

/** They are known by their public methods, since their marks change from one release to the next. */
const REFERENCE = ['unwrap', 'isInitialized', 'loadOrFail']
const COLLECTION = ['getItems', 'isInitialized', 'getIdentifiers']

/** The entity of a `Reference`, the items of a `Collection`, or else the object itself. */
export function relationContentOf(value: object): unknown {
  const prototype = Reflect.getPrototypeOf(value)
  if (!prototype || !('isInitialized' in prototype)) return value
  const relation = value as Relation
  if (REFERENCE.every(method => method in prototype)) return relation.unwrap()
  if (!COLLECTION.every(method => method in prototype)) return value
  return relation.isInitialized() ? relation.getItems(false) : 'not loaded'
}
