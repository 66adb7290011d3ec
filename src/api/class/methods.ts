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

/** These call the methods by name, and so follow a class that defines its own. */
const HOOKS: Readonly<Record<PropertyKey, (this: Methods, other: unknown) => unknown>> = {
  [INSPECT]() {
    const text = this.toString()
    // Nothing tells whether a message quotes a secret, and the stack repeats the message.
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

/** The language names the arrow in `equals = other => …` after its field, and gives it no prototype. */
const isArrowField = (equals: unknown): boolean =>
  typeof equals === 'function' &&
  equals.name === 'equals' &&
  !equals.prototype &&
  !classOperationsOf(equals)

/**
 * Whether the class overrides `equals` and not `hashCode`. Only a constant is sure to agree with it.
 * A declaration says what counts, so there any other `equals` that was put on one object, or on the
 * declaring prototype, is taken to wrap ours, as `bind` and a spy do.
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

/** Each object's methods run the operations that `operationsOf` gives for it. `list` is for a declared class. */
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
      // To call the compiled form itself, once there is one, saves a stack frame for each level.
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
  // By these marks a walk knows the methods as ours, and goes on through them at any depth.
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

/** Adds members to a prototype as a class body would, and keeps those that it has. */
export function install(prototype: object, members: object): void {
  for (const key of Reflect.ownKeys(members)) {
    if (Object.hasOwn(prototype, key)) continue
    const value: unknown = Reflect.get(members, key)
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true })
  }
}
