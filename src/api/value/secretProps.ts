/** The props of a value class that its errors must not quote. */
import { type FieldData, type Fields, keyReadBy } from '../../core/field/data.js'
import { listOfObject } from '../../core/field/FieldList.js'
import { pathOf } from '../../core/field/names.js'
import { firstStepOf } from '../../core/field/path.js'
import type { Constructor } from './valueClass.js'

export interface SecretProps {
  readonly names: readonly string[]
  /**
   * Whether any secret is computed or read by a getter, in which case it may depend on any prop.
   */
  readonly isComputed: boolean
}

/** The prop that a field reads, if it reads just one. */
function propOf({ get, prop }: FieldData, prototype: object): string | undefined {
  const known = prop ?? keyReadBy(get)
  if (known !== undefined) return known
  const path = pathOf(get)
  const name = path === undefined ? undefined : firstStepOf(path)
  return name === undefined || name in prototype ? undefined : name
}

/**
 * `given` holds the fields from the options. A subclass may declare more, so the fields of the
 * class are included too.
 */
export function secretPropsOf(
  { prototype }: Constructor,
  given: Fields,
  isSecret: (field: FieldData) => boolean,
): SecretProps {
  const fields = [...given, ...listOfObject(prototype)!.fields].filter(isSecret)
  const props = fields.map(field => propOf(field, prototype))
  return { names: props.filter(name => name !== undefined), isComputed: props.includes(undefined) }
}
