/** The option `callSuper`: the parent's methods become one more field, which is never printed. */
import { allFields } from '../builder/allFields.js'
import { type FieldData, fieldOf, type Fields } from '../../core/field/data.js'
import { listOfObject } from '../../core/field/FieldList.js'
import type { Props } from '../../core/internal/objects.js'
import { hashIdentity } from '../../core/internal/primitives.js'
import { type Method, classOperationsOf } from '../../core/internal/protocol.js'
import { refuseOrder } from '../../core/order/primitives.js'
import { withShape } from '../../core/shape/Shape.js'
import { type Relations, sign } from '../../core/typeclass/instances.js'
import { privatesOf } from './privateState.js'
import { declarationOf } from './classCheck.js'

const isHandWritten = (method: unknown): method is Method =>
  typeof method === 'function' && classOperationsOf(method) === undefined

function fieldFor(equals: Method, { hashCode, compareTo }: Props): FieldData {
  const using: Relations = {
    equals: (a, b) => Boolean(equals.call(a, b)),
    hash: a => hashIdentity((hashCode as Method).call(a)),
    compare: (a, b) =>
      using.equals(a, b)
        ? 0
        : (isHandWritten(compareTo) && sign(compareTo.call(a, b) as number)) ||
          refuseOrder(a, "differs by its parent's equals alone, and so has no order"),
  }
  const options = {
    name: 'super',
    using: withShape(using, { type: 'leaf' }),
    hash: isHandWritten(hashCode),
  }
  return { ...fieldOf(self => self, options), unprinted: true }
}

/** Returns the fields of a class, extended by whatever its parent compares. */
export function withParent(where: string, prototype: object, fields: Fields): Fields {
  const parent = Reflect.getPrototypeOf(prototype) as Props
  if (isHandWritten(parent.equals)) {
    const field = fieldFor(parent.equals, parent)
    // A parent with no order goes last, so that the other fields can decide.
    return isHandWritten(parent.compareTo) ? [field, ...fields] : [...fields, field]
  }
  if (typeof parent.equals !== 'function') {
    throw new TypeError(`${where}: option "callSuper" needs a parent class that has an equals.`)
  }
  if (declarationOf(parent)) return [...new Set([...listOfObject(parent)!.declared, ...fields])]
  if (privatesOf(parent) !== 'fields') return [allFields() as FieldData, ...fields]
  throw new TypeError(
    `${where}: option "callSuper" cannot see the #private fields of the parent. Declare the parent.`,
  )
}
