/**
 * MikroORM's `Reference` and `Collection` link to the ORM's own state, which includes the database
 * credentials. Outputs therefore show only the entities inside these two wrappers. Equality does
 * not treat the wrappers specially.
 */
interface Relation {
  unwrap(): unknown
  isInitialized(): boolean
  getItems(check: false): unknown[]
}

/**
 * Both types are recognized by their public methods, because their brands change between releases.
 */
const REFERENCE = ['unwrap', 'isInitialized', 'loadOrFail']
const COLLECTION = ['getItems', 'isInitialized', 'getIdentifiers']

/**
 * The entity of a `Reference`, the items of a `Collection`, or else the object itself. A
 * `Collection` that is not loaded becomes the text `not loaded`.
 */
export function relationContentOf(value: object): unknown {
  const prototype = Reflect.getPrototypeOf(value)
  if (!prototype || !('isInitialized' in prototype)) return value
  const relation = value as Relation
  if (REFERENCE.every(method => method in prototype)) return relation.unwrap()
  if (!COLLECTION.every(method => method in prototype)) return value
  return relation.isInitialized() ? relation.getItems(false) : 'not loaded'
}
