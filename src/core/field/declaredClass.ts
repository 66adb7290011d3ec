import type { Props } from '../internal/objects.js'
import { classOperationsOf } from '../internal/protocol.js'
import type { Equivalence } from '../typeclass/instances.js'
import type { FieldList } from './FieldList.js'

export interface DeclaredClass {
  readonly list: FieldList
  /** What `equals` returns when an accessor has thrown. It may throw the error again. */
  readonly recover: (error: unknown, self: unknown) => boolean
}

/**
 * The declared classes, by the operations that their methods carry. Other copies of eqby are left out
 * on purpose: another release may hash the same fields differently, so its methods must be called.
 */
export const declaredClasses = /* @__PURE__ */ new WeakMap<Equivalence, DeclaredClass>()

/** The class of an object whose `equals`, `hashCode` and `compareTo` all come from one `caseClass` call. */
export function declaredClassOf({ equals, hashCode, compareTo }: Props): DeclaredClass | undefined {
  const ours = classOperationsOf(equals)
  const isShared = ours === classOperationsOf(hashCode) && ours === classOperationsOf(compareTo)
  return isShared ? declaredClasses.get(ours!) : undefined
}
