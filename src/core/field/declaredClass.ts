/**
 * Finds the field list behind the methods of an object whose class was declared with `caseClass`.
 */
import type { Props } from '../internal/objects.js'
import { classOperationsOf } from '../internal/protocol.js'
import type { Equivalence } from '../typeclass/instances.js'
import type { FieldList } from './FieldList.js'

export interface DeclaredClass {
  readonly list: FieldList
  /** Returns the result of `equals` after an accessor has thrown, or rethrows the error. */
  readonly recover: (error: unknown, self: unknown) => boolean
}

/**
 * The declared classes, keyed by the operations attached to their methods. This map is deliberately
 * not shared with other copies of eqby. Another release may hash the same fields differently, so
 * for a class that it declared, we must call the methods and not compile the fields.
 */
export const declaredClasses = /* @__PURE__ */ new WeakMap<Equivalence, DeclaredClass>()

/** The class of an object whose `equals`, `hashCode` and `compareTo` all come from one `caseClass` call. */
export function declaredClassOf({ equals, hashCode, compareTo }: Props): DeclaredClass | undefined {
  const operations = classOperationsOf(equals)
  const isFromOneCall =
    operations === classOperationsOf(hashCode) && operations === classOperationsOf(compareTo)
  return isFromOneCall ? declaredClasses.get(operations!) : undefined
}
