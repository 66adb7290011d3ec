import { allFields } from '../builder/allFields.js'
import { fieldListOf, OPTION_CHECKS, splitArguments } from '../builder/parseArguments.js'
import type { FieldData, Fields } from '../../core/field/data.js'
import {
  type Arguments,
  type FieldList,
  listOfObject,
  type Options,
} from '../../core/field/FieldList.js'
import type { AllFields } from '../../core/field/groups.js'
import type { HashField, HashFieldHint } from '../../core/field/types.js'
import { BOOLEAN, check, CLASS } from '../../core/internal/check.js'
import type { ClassOf } from '../../core/internal/classes.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import { refuseOldRelease } from '../../core/internal/oldRelease.js'
import { DECLARATION, FIELDS, sharedAs } from '../../core/internal/shared.js'
import { showOfList } from '../../core/print/list.js'
import type { Operations } from '../../core/typeclass/instances.js'
import { withParent } from './callSuper.js'
import { install, methodsFor, operationsFor } from './methods.js'
import { privatesOf } from './privateState.js'
import { type Declaration, declarationOf, mayEqual } from './classCheck.js'

/**
 * The options of `caseClass`.
 *
 * @example
 * import type { CaseClassOptions } from 'eqby'
 *
 * const options: CaseClassOptions = { exactClass: true, style: 'compact' }
 */
export interface CaseClassOptions extends Options {
  /** Only objects of exactly the same class can be equal. */
  readonly exactClass?: boolean | undefined
  /** `false` drops the fields of the parent. */
  readonly inherit?: boolean | undefined
  /** Also requires the parent's hand-written `equals`, and mixes in its `hashCode`. */
  readonly callSuper?: boolean | undefined
}

function classFields(where: string, options: Options, fields: Fields): FieldList {
  const declared = fields.length > 0 ? fields : [allFields() as FieldData]
  const list = fieldListOf(where, options, declared, ['equals', 'hash'])
  return Object.assign(list, { admits: mayEqual, show: showOfList(list) })
}

/**
 * Maps a prototype to the name of a declared subclass. That subclass has already copied its
 * inherited fields, and would miss any that were declared later.
 */
const declaredSubclasses = /* @__PURE__ */ sharedAs(
  'heirs',
  /* @__PURE__ */ new WeakMap<object, string>(),
)

/** Returns the prototypes between a class and its nearest declared ancestor, excluding both. */
function undeclaredParentsOf(prototype: object): object[] {
  const parent = Reflect.getPrototypeOf(prototype)
  return parent && !Object.hasOwn(parent, DECLARATION)
    ? [parent, ...undeclaredParentsOf(parent)]
    : []
}

function checkPrototype(where: string, prototype: object): void {
  if (declaredSubclasses.has(prototype)) {
    throw new TypeError(
      `${where}: its subclass ${declaredSubclasses.get(prototype)} is declared already, and would lack these fields. Declare the parent first.`,
    )
  }
  if (Object.hasOwn(prototype, DECLARATION)) {
    throw new TypeError(`${where}: the class is declared already. List all its fields in one call.`)
  }
  if (!Object.isExtensible(prototype)) {
    throw new TypeError(`${where}: the prototype is frozen. Declare the fields before freezing it.`)
  }
  const hasEquals = Object.hasOwn(prototype, 'equals')
  if (hasEquals !== Object.hasOwn(prototype, 'hashCode')) {
    const [has, lacks] = hasEquals ? ['equals', 'hashCode'] : ['hashCode', 'equals']
    throw new TypeError(
      `${where}: the class defines ${has} but not ${lacks}. Define both or neither.`,
    )
  }
}

/**
 * A standard decorator receives a context after the class. A legacy decorator receives only the
 * class.
 */
const isDecoratorContext = (given: unknown): boolean =>
  isObject(given) && 'addInitializer' in given && (given as Props).kind === 'class'

/**
 * Gives a class `equals`, `hashCode`, `compareTo` and `toString` over its parent's fields and
 * these. A subclass that declares nothing equals its parent; one that declares anything never does.
 *
 * @example
 * import { CaseClass, caseClass } from 'eqby'
 *
 * class Point extends CaseClass {
 *   constructor(readonly x: number, readonly y: number) { super() }
 *   static { caseClass(this, p => p.x, p => p.y) }
 * }
 * String(new Point(1, 2)) // => 'Point(x = 1, y = 2)'
 */
export function caseClass<A extends object>(
  Class: ClassOf<A>,
  ...fields: Arguments<HashField<NoInfer<A>, HashFieldHint>, CaseClassOptions>
): void {
  check('caseClass', 'the first argument', Class, CLASS)
  const where = `caseClass(${Class.name || 'anonymous class'})`
  const checks = { ...OPTION_CHECKS, exactClass: BOOLEAN, inherit: BOOLEAN, callSuper: BOOLEAN }
  const [given, added] = splitArguments(where, isDecoratorContext(fields[0]) ? [] : fields, checks)
  const {
    exactClass = false,
    inherit = true,
    callSuper = false,
    ...options
  }: CaseClassOptions = given
  checkPrototype(where, Class.prototype)
  if (!inherit && !callSuper && added.length === 0) {
    throw new TypeError(`${where}: { inherit: false } leaves no fields. List at least one.`)
  }
  const skipped = inherit ? undeclaredParentsOf(Class.prototype) : []
  // `callSuper` uses a parent only through its methods, which works with a parent from any release.
  if (!callSuper)
    for (const it of skipped) refuseOldRelease(`${where}: its parent`, it, 'declaration')
  const parent = declarationOf(Class.prototype) && listOfObject(Class.prototype)
  const listed = [...((inherit && parent?.declared) || []), ...added]
  const all = callSuper ? withParent(where, Class.prototype, listed) : listed
  const list = classFields(
    where,
    { ...options, style: options.style ?? parent?.options.style },
    all,
  )
  for (const it of skipped) declaredSubclasses.set(it, Class.name)
  const declaration: Declaration = { owner: Class, exactClass }
  const operations = operationsFor(list)
  install(Class.prototype, {
    ...methodsFor(where, () => operations, list),
    [DECLARATION]: declaration,
    [FIELDS]: list,
  })
}

const byConstructor = /* @__PURE__ */ new WeakMap<object, Operations>()

/**
 * For a class with `#private` fields. It refuses objects that have no visible property, because
 * `allFields()` would find them all equal.
 */
function refusingHiddenState(name: string, list: FieldList): Operations {
  const operations = operationsFor(list)
  const hasNoProperties = (it: unknown): boolean =>
    (list.fields[0] as AllFields).automatic.namesIn!(it).length === 0
  function checked(self: unknown, other = self): unknown {
    if (!hasNoProperties(self) || !hasNoProperties(other)) return self
    throw new TypeError(
      `${name}: all its state is #private, which CaseClass cannot see. Declare it: static { caseClass(this, it => it.#field) }.`,
    )
  }
  return {
    equals: (a, b, walk) => mayEqual(a, b) && operations.equals(checked(a, b), b, walk),
    hash: (a, walk) => operations.hash(checked(a), walk),
    compare: (a, b) => operations.compare(checked(a, b), b),
    show: operations.show,
  }
}

/**
 * All undeclared classes follow the same rules, but each has its own operations, specialized for
 * its keys.
 */
function undeclaredOperations(self: object): Operations {
  const Class = typeof self.constructor === 'function' ? self.constructor : CaseClass
  let operations = byConstructor.get(Class)
  if (!operations) {
    const list = classFields('CaseClass', {}, [])
    operations =
      privatesOf(Class.prototype as object) === 'fields'
        ? refusingHiddenState(Class.name, list)
        : operationsFor(list)
    byConstructor.set(Class, operations)
  }
  return operations
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `install` adds them */
export interface CaseClass {
  equals(other: unknown): boolean
  hashCode(): number
  compareTo(other: CaseClass): number
  toString(): string
}

/**
 * Supplies the types of the methods that `caseClass` installs. A subclass with no declaration
 * uses `allFields()` and its exact class.
 *
 * @example
 * import { CaseClass } from 'eqby'
 *
 * class Tag extends CaseClass { constructor(readonly label: string) { super() } }
 * new Tag('a').equals(new Tag('a')) // => true
 */
export abstract class CaseClass {}

// This is not a static block, because React Native's Babel preset cannot compile one.
install(CaseClass.prototype, {
  ...methodsFor('CaseClass', undeclaredOperations),
  [FIELDS]: classFields('CaseClass', {}, []),
})
