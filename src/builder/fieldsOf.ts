import type { Field } from '../field/data.js'
import { shapeOf } from '../structural/own.js'
import { isObject } from '../typeclass/check.js'
import type { AnyInstance, ValueOf } from '../typeclass/instances.js'
import type { Spec } from './spec.js'

/** The field list behind an instance, if a builder made it. */
export function specBehind(instance: unknown): Spec | undefined {
  const shape = isObject(instance) ? shapeOf(instance) : undefined
  return shape?.kind === 'fields' ? (shape as Spec) : undefined
}

/**
 * The fields that an instance was built from, with their options.
 *
 * @example
 * const manager = derive<Manager>(...fieldsOf(employee), m => m.team)
 */
export function fieldsOf<I extends AnyInstance>(instance: I): Field<ValueOf<I>>[] {
  const spec = specBehind(instance)
  if (spec) return spec.declared.map(field => ({ ...field }))
  throw new TypeError(
    'fieldsOf: this has no field list. Give an instance from eqBy, ordBy, hashBy, showBy or derive.',
  )
}
