/** Among objects that have an `equals` method, only those of a case class with a `name` can be encoded. */
import { declarationOf } from '../api/class/classCheck.js'
import { type FieldList, listOfObject } from '../core/field/FieldList.js'
import type { Props } from '../core/internal/objects.js'
import { classOperationsOf } from '../core/internal/protocol.js'

/**
 * Returns the field list of the object's class, or the reason for refusing it, as part of an error
 * message.
 */
export function storedListOf(value: Props): FieldList | string {
  const list = listOfObject(value)
  const declaration = declarationOf(value)
  if (!list || !classOperationsOf(value.equals)) {
    return 'has a hand-written equals. Give the field a using that lists its fields'
  }
  if (typeof value.equalsBaseClass === 'function') {
    return 'has equalsBaseClass. Give the field a using that lists its fields'
  }
  if (!declaration || list.options.name === undefined) {
    return 'has no name option, and a minifier changes its own. Declare it with { name }'
  }
  if (declaration.exactClass && Reflect.getPrototypeOf(value) !== declaration.owner.prototype) {
    return 'is of a subclass under exactClass. Declare that subclass, with { name }'
  }
  return list
}
