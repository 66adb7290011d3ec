/** The methods that a case class gets. */
import { compareOfList, equalsOfList, hashOfList } from '../builder/operations.js'
import { compileHash } from '../../core/compile/compile.js'
import { compiledFor, tiered } from '../../core/compile/tiered.js'
import { declaredClasses } from '../../core/field/declaredClass.js'
import type { FieldList } from '../../core/field/FieldList.js'
import { ownValueOf, type Props, tagOf } from '../../core/internal/objects.js'
import {
  EQUAL_3,
  EQUAL_4,
  HASH_3,
  HASH_4,
  INSPECT,
  classOperationsOf,
} from '../../core/internal/protocol.js'
import { OPERATIONS } from '../../core/internal/shared.js'
import { containsSecret } from '../../core/print/secrets/index.js'
import type { Equality, Hashing, Operations } from '../../core/typeclass/instances.js'
import { countSteps } from '../../core/walk/context.js'
import {
  compareBases,
  compareGroups,
  compileWithSameClass,
  declarationOf,
  falseIfPrivateIsMissing,
  mayEqualWhenHot,
  withSameClass,
} from './classCheck.js'

export interface Methods {
  equals(other: unknown): boolean
  hashCode(): number
  compareTo(other: unknown): number
  toString(): string
}

/**
 * The hooks of Node's console and of Effect. They call the methods by name, so they respect a
 * class's own overrides.
 */
const HOOKS: Readonly<Record<PropertyKey, (this: Methods, other: unknown) => unknown>> = {
  [INSPECT]() {
    const text = this.toString()
    // An error's message may quote a secret, and its stack repeats the message, so both are then left out.
    if (tagOf(this) !== 'Error' || containsSecret(this)) return text
    const { message, stack = '' } = this as Error & Methods
    return [text, stack.includes(message) ? '' : message, stack].filter(Boolean).join('\n')
  },
  [EQUAL_3]: effectEquals,
  [EQUAL_4]: effectEquals,
  [HASH_3]: effectHash,
  [HASH_4]: effectHash,
}

function effectEquals(this: Methods, other: unknown): boolean {
  return this.equals(other)
}

function effectHash(this: Methods): number {
  return this.hashCode()
}

/** The four operations on the objects of a class. */
export function operationsFor(list: FieldList): Operations {
  const sameFields = equalsOfList(list)
  const hashOfFields = hashOfList(list)
  const sameObjects = tiered(withSameClass(sameFields), sample =>
    compileWithSameClass(compiledFor(sameFields, sample)),
  )
  return {
    equals(a, b, walk) {
      // A walk counts a step for each property, so that it knows which objects deserve a memo.
      if (walk) countSteps(list.fields.length)
      try {
        return sameObjects(a, b, walk)
      } catch (error) {
        return falseIfPrivateIsMissing(error, a, list.fields)
      }
    },
    hash: tiered(unlessOverridden(hashOfFields), sample =>
      compileUnlessOverridden(compiledFor(hashOfFields, sample)),
    ),
    compare: compareOfList(list),
    show: list.show!,
  }
}

/**
 * Recognizes `equals = other => …`. JavaScript names such an arrow function after its field, and
 * gives it no prototype.
 */
const isArrowField = (equals: unknown): boolean =>
  typeof equals === 'function' &&
  equals.name === 'equals' &&
  !equals.prototype &&
  !classOperationsOf(equals)

/**
 * Whether the class overrides `equals` but not `hashCode`. Only a constant hash is then sure to agree with it.
 * In a declared class, an `equals` that was assigned to one object or to the declaring prototype does not
 * count as an override. It is assumed to wrap ours, as `bind` and a test's spy do.
 */
function overridesEqualsAlone(self: object): boolean {
  const { equals, hashCode } = Reflect.getPrototypeOf(self) as Props
  const declaring = declarationOf(self)?.owner.prototype as Props | undefined
  const overrides = equals !== declaring?.equals || isArrowField(ownValueOf(self, 'equals'))
  return overrides && classOperationsOf(hashCode) !== undefined
}

const unlessOverridden =
  (hash: Hashing): Hashing =>
  (a, walk) =>
    !classOperationsOf((a as Props).equals) && overridesEqualsAlone(a as object) ? 0 : hash(a, walk)

const compileUnlessOverridden = (hash: Hashing): Hashing =>
  compileHash(
    { hash, overridesEqualsAlone, OPERATIONS },
    `return !a.equals?.[OPERATIONS] && overridesEqualsAlone(a) ? 0 : hash(a, walk)`,
  )

/**
 * Makes the methods of a case class. They run the operations that `operationsOf` returns for their
 * object. Only a declared class has a `list`.
 */
export function methodsFor(
  className: string,
  operationsOf: (self: object) => Operations,
  list?: FieldList,
): Methods {
  const where = `${className}: compareTo`
  const equals: Equality = (a, b, walk) => operationsOf(a as object).equals(a, b, walk)
  const hash: Hashing = (a, walk) => operationsOf(a as object).hash(a, walk)
  const admits = mayEqualWhenHot()
  const methods: Methods = {
    ...HOOKS,
    equals(other) {
      return equals(this, other)
    },
    hashCode() {
      return operationsOf(this).hash(this)
    },
    compareTo(other) {
      // Calling the compiled form directly, once there is one, saves a stack frame for each level.
      if (admits(this, other)) return compiledFor(operationsOf(this).compare)(this, other)
      return (
        compareGroups(where, this, other) ||
        operationsOf(this).compare(this, other) ||
        compareBases(this, other)
      )
    },
    toString() {
      return operationsOf(this).show(this)
    },
  }
  // Each method carries these operations. A walk calls them in place of the method, and so has no limit on depth.
  const value = { equals, hash }
  if (list) {
    const recover = (error: unknown, self: unknown): boolean =>
      falseIfPrivateIsMissing(error, self, list.fields)
    declaredClasses.set(value, { list, recover })
  }
  for (const name of ['equals', 'hashCode', 'compareTo', 'toString']) {
    Object.defineProperty(Reflect.get(methods, name), OPERATIONS, { value })
  }
  return methods
}

/** Adds members to a prototype as a class body would. It keeps any member that the prototype already has. */
export function install(prototype: object, members: object): void {
  for (const key of Reflect.ownKeys(members)) {
    if (Object.hasOwn(prototype, key)) continue
    const value: unknown = Reflect.get(members, key)
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true })
  }
}
