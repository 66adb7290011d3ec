/**
 * MikroORM's `Reference` and `Collection` lead to the ORM's own state, and that to its credentials. So
 * outputs have only what they hold. Equality knows nothing of them.
 */
import type { Props } from '../internal/objects.js'

interface Relation {
  unwrap(): unknown
  isInitialized(): boolean
  getItems(check: false): unknown[]
}

/** The entity of a `Reference`, the items of a `Collection`, or else the object itself. */
export function relatedBy(value: object): unknown {
  const prototype = Reflect.getPrototypeOf(value) as Props | null
  const relation = value as Relation
  if (prototype?.__reference === true && 'unwrap' in prototype) return relation.unwrap()
  if (prototype?.__collection !== true || !('getItems' in prototype)) return value
  return relation.isInitialized() ? relation.getItems(false) : 'not loaded'
}
