import type { FieldList } from '../../core/field/FieldList.js'
import type { Field } from '../../core/field/types.js'
import { isObject } from '../../core/internal/objects.js'
import { shapeOf } from '../../core/shape/Shape.js'
import type { AnyInstance, ValueOf } from '../../core/typeclass/instances.js'

/** The field list behind an instance, if a builder made it. */
export function fieldListIn(instance: unknown): FieldList | undefined {
  const shape = isObject(instance) ? shapeOf(instance) : undefined
  return shape?.type === 'fields' ? shape : undefined
}

/**
 * The fields that an instance was built from, with their options.
 *
 * @example
 * import { derive, fieldsOf } from 'eqby'
 *
 * interface Person { name: string }
 * const person = derive<Person>(p => p.name)
 * const manager = derive<Person & { team: string }>(...fieldsOf(person), m => m.team)
 * manager.show({ name: 'Ada', team: 'A' }) // => '{name = Ada, team = A}'
 */
/* @__NO_SIDE_EFFECTS__ */
export function fieldsOf<I extends AnyInstance>(instance: I): Field<ValueOf<I>>[] {
  const list = fieldListIn(instance)
  if (list) return list.declared.map(field => ({ ...field }))
  throw new TypeError(
    'fieldsOf: this has no field list. Give an instance from eqBy, ordBy, hashBy, showBy or derive.',
  )
}
